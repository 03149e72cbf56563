"""Counts that come in parts, and zeros that a file leaves out."""

import duckdb
import numpy as np
import pyarrow as pa

from idou.inputs.formats.cube import Cube
from idou.inputs.problems import Note
from idou.inputs.queries import Queries
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.tables import Column, Table
from idou.inputs.words.ages import age_bounds
from idou.messages import say
from idou.sql_text import identifier

sql = Queries(__file__)
PART = Column("part")
# In these, a row that is absent may be a zero. In flows it always is.
SPARSE_TABLES = ("population", "births", "deaths", "moves", "international", "nationality_changes")


def added_up(facts: pa.Table, known: Knowledge, reading: Reading) -> pa.Table:
    """Each count from its parts, unless it is given whole. With a part missing, the sum is not known."""
    if PART.name not in facts.column_names:
        return facts
    keys = [name for name in facts.column_names if name not in ("value", "cell", "source_line", PART.name)]
    areas = facts["area"].unique().to_pylist() if "area" in keys else []
    regions = [
        a
        for a in areas
        if a
        and (known.home.code_of_name(a) or known.home.standard_codes([a]).get(a) in known.home.built_in())
    ]
    given = {"is_absent_zero": known.terms.absent == "zero", "regions": regions}
    with duckdb.connect() as connection:
        connection.register("facts", facts)
        query = sql(
            "add_parts", keys=", ".join(map(identifier, keys)), area="area" if "area" in keys else "''"
        )
        summed = connection.sql(query, params=given).to_arrow_table()
    reading.enter("read", summed["value"].null_count - facts["value"].null_count + len(facts) - len(summed))
    return summed


def with_zeros(rows: pa.Table, table: Table, cube: Cube, terms: Survey, reading: Reading) -> pa.Table:
    """With `absent: zero`, a row of zeros for each cell that has none. Without it, a note where that may be meant."""
    if table.name not in SPARSE_TABLES or terms.absent == "missing" or not len(rows):
        return rows
    age = table.ages[0]
    if terms.absent is None and not _may_be_sparse(rows, table, cube, terms):
        return rows
    values = [name for name in table.values if rows[name].null_count < len(rows)]
    others = [name for name in table.keys if name not in ("area", "year", "month", "sex", age)]
    names = {
        "age": age,
        "others": ", ".join(map(identifier, others)) or "1 as nothing",
        "joined": ", ".join(map(identifier, others)) or "nothing",
    }
    with duckdb.connect() as connection:
        connection.register(
            "given",
            rows if "month" in table.keys else rows.append_column("month", pa.nulls(len(rows), pa.int32())),
        )
        absent = connection.sql(sql("absent", **names)).to_arrow_table()
    if terms.absent is None:
        absent = absent.filter(absent["is_within"])
        if len(absent):
            example = {
                key: absent[name][0].as_py()
                for key, name in (("area", "area"), ("year", "year"), ("age", age))
            }
            message = say(
                "inputs.absent_cells",
                source=cube.source,
                count=len(absent),
                side=terms.path(cube.source),
                **example,
            )
            reading.notes.append(Note("note", message))
        return rows
    reading.details.append(say("inputs.absent_is_zero", count=len(absent)))
    zeros = [
        absent[field.name].cast(pa.string()).dictionary_encode().cast(field.type) if pa.types.is_dictionary(field.type) and field.name in absent.column_names
        else absent[field.name].cast(field.type) if field.name in absent.column_names
        else pa.repeat(0.0, len(absent)) if field.name in values else pa.nulls(len(absent), field.type)
        for field in rows.schema
    ]  # fmt: skip
    return pa.concat_tables([rows, pa.table(zeros, schema=rows.schema)])


def _may_be_sparse(rows: pa.Table, table: Table, cube: Cube, terms: Survey) -> bool:
    """Nearly every file has as many rows for each of its ages, and needs no closer look."""
    ages = rows[table.ages[0]].combine_chunks()
    if (
        (terms.dash is not None and terms.name)
        or not pa.types.is_dictionary(ages.type)
        or len(rows) > 1_000_000
    ):
        return False
    is_age = np.array([age_bounds(label)[0] is not None for label in ages.dictionary.to_pylist()], dtype=bool)
    counts = np.bincount(ages.indices.to_numpy(), minlength=len(is_age))[is_age]
    return len(set(counts.tolist()) - {0}) > 1

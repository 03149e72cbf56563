"""Counts that come in parts, and zeros that a file leaves out."""

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs.formats.cube import Cube
from idou.inputs.problems import Note
from idou.inputs.queries import Queries
from idou.inputs.spec.country import Country
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.tables import Column, Table
from idou.inputs.words.ages import age_bounds
from idou.messages import say
from idou.sql_text import identifier, literal

sql = Queries(__file__)
PART = Column("part")
MOST_ROWS_TO_SEARCH = 1_000_000
# In these, a row that is absent may be a zero. In flows it always is.
SPARSE_TABLES = ("population", "births", "deaths", "moves", "international", "nationality_changes")


def added_up(facts: pa.Table, cube: Cube, known: Knowledge, reading: Reading) -> pa.Table:
    """Each count from its parts, unless it is given whole. With a part missing, the sum is not known."""
    if PART.name not in facts.column_names:
        return facts
    keys = [name for name in facts.column_names if name not in ("value", "cell", "source_line", PART.name)]
    given = cube.constants.get("area", "")
    areas = filter(None, facts["area"].unique().to_pylist() if "area" in keys else [given])
    regions = [area for area in areas if _is_region(area, known.home)]
    query = sql(
        "add_parts", keys=", ".join(map(identifier, keys)), area="area" if "area" in keys else literal(given)
    )
    with duckdb.connect() as connection:
        connection.register("facts", facts)
        settings = {"is_absent_zero": known.terms.absent == "zero", "regions": regions}
        summed = connection.sql(query, params=settings).to_arrow_table()
    reading.enter("read", summed["value"].null_count - facts["value"].null_count + len(facts) - len(summed))
    if known.terms.absent is None and (count := pc.sum(summed["lacks_rows"]).as_py()):
        reading.warn(cube.source, say("inputs.absent_cells.parts", count=count, **known.about(cube.source)))
    if pc.any(summed["lacks_a_part"]).as_py():
        reading.warn(cube.source, say("inputs.columns_ignored.part", **known.about(cube.source)))
    return summed.drop_columns(["lacks_rows", "lacks_a_part"])


def _is_region(area: str, country: Country) -> bool:
    return bool(country.code_of_name(area)) or country.standard_codes([area]).get(area) in country.built_in()


def with_zeros(rows: pa.Table, table: Table, cube: Cube, terms: Survey, reading: Reading) -> pa.Table:
    """With `absent: zero`, a row of zeros for each cell that has none. Without it, a note where that fits."""
    if table.name not in SPARSE_TABLES or terms.absent == "missing" or not len(rows):
        return rows
    if terms.absent is None:
        if _may_be_sparse(rows, table, terms):
            _propose_zeros(_absent(rows, table), table, cube, terms, reading)
        return rows
    absent = _absent(rows, table)
    reading.details.append(say("inputs.absent_is_zero", count=len(absent)))

    def cells(column: pa.Field) -> pa.Array | pa.ChunkedArray:
        if column.name in absent.column_names:
            keys = absent[column.name]
            keys = keys.cast(pa.string()).dictionary_encode() if pa.types.is_dictionary(column.type) else keys
            return keys.cast(column.type)
        is_counted = column.name in table.values and rows[column.name].null_count < len(rows)
        return pa.repeat(0.0, len(absent)) if is_counted else pa.nulls(len(absent), column.type)

    return pa.concat_tables([rows, pa.table(list(map(cells, rows.schema)), schema=rows.schema)])


def _absent(rows: pa.Table, table: Table) -> pa.Table:
    """The keys that have no row."""
    age = table.ages[0]
    others = ", ".join(
        identifier(key) for key in table.keys if key not in ("area", "year", "month", "sex", age)
    )
    if "month" not in table.keys:
        rows = rows.append_column("month", pa.nulls(len(rows), pa.int32()))
    query = sql("absent", age=age, others=others or "1 as nothing", joined=others or "nothing")
    with duckdb.connect() as connection:
        connection.register("given", rows)
        return connection.sql(query).to_arrow_table()


def _propose_zeros(absent: pa.Table, table: Table, cube: Cube, terms: Survey, reading: Reading) -> None:
    absent = absent.filter(absent["is_within"])
    for row in absent[:1].to_pylist():
        example = {"area": row["area"], "year": row["year"], "age": row[table.ages[0]]}
        about = {"source": cube.source, "side": terms.path(cube.source), "count": len(absent)}
        reading.notes.append(Note("note", say("inputs.absent_cells", **example, **about)))


def _may_be_sparse(rows: pa.Table, table: Table, terms: Survey) -> bool:
    """Nearly every file has as many rows for each of its ages, and needs no closer look."""
    ages = rows[table.ages[0]].combine_chunks()
    is_official = terms.dash is not None and terms.name
    if is_official or not pa.types.is_dictionary(ages.type) or len(rows) > MOST_ROWS_TO_SEARCH:
        return False
    is_age = np.array([age_bounds(label)[0] is not None for label in ages.dictionary.to_pylist()], dtype=bool)
    counts = np.bincount(ages.indices.to_numpy(), minlength=len(is_age))[is_age]
    return len(set(counts.tolist()) - {0}) > 1

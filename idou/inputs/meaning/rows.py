"""From facts to the rows of one input table."""

from collections.abc import Iterable

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs.formats.cube import Cube
from idou.inputs.meaning.values import Parser, constant, without
from idou.inputs.problems import refusal
from idou.inputs.queries import Queries
from idou.inputs.spec.office import Survey
from idou.inputs.spec.tables import Table
from idou.inputs.words.ages import age_bounds
from idou.inputs.words.text import plain
from idou.messages import say
from idou.sql_text import identifier

sql = Queries(__file__)


def spread(facts: pa.Table, columns: dict[str, str]) -> pa.Table:
    """The facts of some measures, each in the column that `columns` gives it."""
    keys = [name for name in facts.column_names if name not in ("measure", "value", "cell", "source_line")]
    found = [measure for measure in facts["measure"].unique().to_pylist() if measure in columns]
    facts = facts.select([*keys, "source_line", "measure", "value"])
    facts = facts.filter(pc.field("measure").isin(list(columns)))
    if len(found) < 2:
        return facts.drop_columns("measure").rename_columns({"value": columns[(found or list(columns))[0]]})
    values = [sql("measure", measure=measure, column=identifier(columns[measure])) for measure in found]
    with duckdb.connect() as connection:
        connection.register("facts", facts)
        query = sql("spread", keys=", ".join(map(identifier, keys)), values=", ".join(values))
        return connection.sql(query).to_arrow_table()


def completed(rows: pa.Table, table: Table, constants: dict[str, str], parser: Parser) -> pa.Table:
    """With just the table's stored columns. One that the rows lack is its constant, or else its default."""
    stored = {"source_line": rows["source_line"]}
    lines, is_bad = rows["source_line"].to_numpy(), np.zeros(len(rows), dtype=bool)
    for column in table.columns:
        name = column.name
        # A label does not say whose age it is.
        if given := [each for each in (name, name.removeprefix("mother_")) if each in rows.column_names]:
            cells = rows[given[0]]
        else:
            cells, bad = parser.parse(column, constant(name, constants.get(name, ""), len(rows)), lines)
            is_bad |= bad
        if column.sql_type == "varchar":
            cells = pa.chunked_array(cells).combine_chunks().dictionary_encode()
        stored[name] = cells
        if column.cells == "age":
            bounds = [age_bounds(label) for label in cells.dictionary.to_pylist()]
            for place, end in enumerate((f"{name}_from", f"{name}_to")):
                stored[end] = pa.array([each[place] for each in bounds], pa.int32()).take(cells.indices)
    return without(pa.table(stored), is_bad)


def known_values(rows: pa.Table, columns: Iterable[str] = ("value",)) -> int:
    """How many parsed values are numbers."""
    numbers = (rows[name] for name in columns if name in rows.column_names)
    return sum(len(values) - values.null_count for values in numbers if values.type == pa.float64())


def with_kinds(rows: pa.Table, cube: Cube, terms: Survey) -> pa.Table:
    if "kind" in cube.constants:
        return rows
    if terms.census_every is None:
        raise refusal(cube.source, None, say("inputs.no_kind", side=terms.path(cube.source)))
    is_estimate = pa.array(rows["year"].to_numpy() % terms.census_every > 0)
    return rows.append_column("kind", pc.if_else(is_estimate, "estimate", "census"))


def projection_name(cube: Cube, terms: Survey) -> str:
    if "name" in terms.constants:
        return terms.constants["name"]
    edition = next((name for name, years in terms.editions.items() if years == cube.span), None)
    if edition is None:
        message = say("inputs.no_edition", survey=terms.name, side=terms.path(cube.source))
        raise refusal(cube.source, None, message)
    # The publisher's name for the file is in ASCII. The user's own words in it say nothing.
    said = plain(cube.title) + " " + cube.source.rpartition("/")[2].encode("ascii", "ignore").decode()
    said = cube.constants.get("variant", said)
    return edition + "".join({ending: None for words, ending in terms.variants.items() if words in said})

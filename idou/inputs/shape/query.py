"""The side file's `query`: the user's own SQL over a table `cells`, with no way to anything else."""

from dataclasses import replace

import duckdb
import numpy as np
import pyarrow as pa

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sealed import SEALED, fetch
from idou.inputs.formats.sheet import Sheet, from_table
from idou.inputs.problems import refusal
from idou.inputs.shape.block import check_widths
from idou.inputs.shape.body import block_under
from idou.inputs.shape.header import find_header
from idou.inputs.spec.side_file import SideFile
from idou.inputs.spec.tables import TABLES
from idou.messages import say

LINE = "line"


def queried(opened: Sheet | Cube, side: SideFile) -> Sheet:
    """The query's result, as a sheet whose first row names the columns."""
    cells = _cube_cells(opened) if isinstance(opened, Cube) else _sheet_cells(opened, side)
    result = _run(str(side.query), cells, side.path(opened.source))
    lines = np.arange(1, len(result) + 1, dtype=np.int32)
    given = list(zip(result.column_names, result.columns, strict=True))
    for name, column in given:
        if name == LINE and pa.types.is_integer(column.type):
            lines = column.fill_null(0).to_numpy().astype(np.int32)
    kept = [place for place, name in enumerate(result.column_names) if name != LINE]
    try:
        sheet = replace(from_table(opened.source, result.select(kept)), lines=np.insert(lines, 0, 0))
    except pa.ArrowException as error:
        message = say("inputs.query_failed", cause=str(error), columns=cells.column_names)
        raise refusal(side.path(opened.source), None, message) from error
    # Counts that the query passes on as text are still written as the file writes them.
    numbers = {name for table in TABLES.values() for name in table.values}
    types = [column.type for name, column in given if name in numbers]
    sheet = replace(sheet, name=opened.name, form=opened.form) if isinstance(opened, Sheet) else sheet
    sheet.is_typed = opened.is_typed or (bool(types) and pa.string() not in types)
    sheet.delimiter = opened.delimiter
    return sheet


def _run(query: str, cells: pa.Table, side_file: str) -> pa.Table:
    with duckdb.connect(config=SEALED) as connection:
        connection.register("cells", cells)
        try:
            statements = connection.extract_statements(query)
            if [statement.type for statement in statements] != [duckdb.StatementType.SELECT]:
                raise refusal(side_file, None, say("inputs.query_not_select"))
            return fetch(connection, query, side_file)
        except (duckdb.Error, pa.ArrowException, OSError) as error:
            message = say("inputs.query_failed", cause=str(error).split("\n")[0], columns=cells.column_names)
            raise refusal(side_file, None, message) from error


def _sheet_cells(sheet: Sheet, side: SideFile) -> pa.Table:
    """The query is given every row under the header, as it may have its own use for any of them."""
    header = find_header(sheet, side)
    block, _ = block_under(sheet, replace(header, field=[]))
    check_widths(block)
    names = [" ".join(stack) for stack in block.stacks]
    return _table(names, block.body.columns, block.body.lines)


def _cube_cells(cube: Cube) -> pa.Table:
    cube = cube.unpivoted()
    columns = [pa.array([label[-1] for label in axis.labels]).take(axis.indices) for axis in cube.down]
    return _table([*(axis.name for axis in cube.down), "value"], [*columns, *cube.values], cube.lines)


def _table(names: list[str], columns: list[pa.ChunkedArray], lines: np.ndarray) -> pa.Table:
    """A column with no name of its own is called by its number."""
    named, taken = {LINE: pa.array(lines)}, {"", LINE}
    for number, (name, column) in enumerate(zip(names, columns, strict=True), start=1):
        named[f"column{number}" if name.lower() in taken else name] = column
        taken.add(name.lower())
    return pa.table(named)

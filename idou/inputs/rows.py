"""From columns of text to typed rows of an input table."""

import numpy as np
import pyarrow as pa

from idou.inputs import cells
from idou.inputs.formats.sheet import Lines, encode
from idou.inputs.numerals import Numerals
from idou.inputs.problems import Problem, quoted
from idou.inputs.schema import Column, Table

ARROW_TYPES = {"varchar": pa.string(), "integer": pa.int32(), "double": pa.float64()}


def typed_rows(
    source: str, table: Table, texts: dict[str, pa.Array], lines: Lines, numerals: Numerals, unit: int = 1
) -> tuple[pa.Table, list[Problem]]:
    """Rows with a bad cell become problems, and the rest go on to be checked."""
    typed = {"source_line": pa.array(lines, pa.int32())}
    problems = []
    is_bad = np.zeros(len(lines), dtype=bool)
    for column in table.columns:
        # A column has far fewer distinct cells than rows, so each is parsed once.
        distinct, indices = encode(texts[column.name]) if column.name in texts else _blank(len(lines))
        values, errors = _parse_cells(column, distinct, numerals, unit if table.counts(column) else 1)
        typed[column.name] = _expanded(pa.array(values, ARROW_TYPES[column.sql_type]), indices)
        if column.is_age:
            bounds = [cells.age_bounds(str(value)) for value in values]
            typed[f"{column.name}_from"] = pa.array([first for first, _ in bounds], pa.int32()).take(indices)
            typed[f"{column.name}_to"] = pa.array([last for _, last in bounds], pa.int32()).take(indices)
        if errors:
            is_bad |= np.isin(indices, list(errors))
            for index, row, repeats in zip(*np.unique(indices, True, return_counts=True), strict=True):
                if error := errors.get(index):
                    what = f"{column.name} {quoted(distinct[index])} {error.what}"
                    problems.append(Problem(source, int(lines[row]), what, error.remedy, int(repeats)))
    rows = pa.table(typed)
    return rows.filter(pa.array(~is_bad)) if is_bad.any() else rows, problems


def _expanded(values: pa.Array, indices: Lines) -> pa.Array:
    """Text stays a dictionary, which takes a fraction of the memory."""
    if values.type != pa.string():
        return values.take(indices)
    words = values.dictionary_encode()
    return pa.DictionaryArray.from_arrays(words.indices.take(indices), words.dictionary)


def _blank(rows: int) -> tuple[list[str], Lines]:
    return [""], np.zeros(rows, np.int32)


def _parse_cells(
    column: Column, distinct: list[str], numerals: Numerals, unit: int
) -> tuple[list[object], dict[int, cells.CellError]]:
    values: list[object] = [None] * len(distinct)
    errors = {}
    for index, cell in enumerate(distinct):
        text = cell.strip() or column.default
        try:
            if text is not None and column.sql_type == "double":
                text = numerals.read(text)
            if text is not None:
                value = column.parse(text)
                values[index] = round(value * unit, 6) if unit != 1 and isinstance(value, float) else value
            elif column.required and column.is_key:
                raise cells.CellError("is empty", "Fill it in.")
        except cells.CellError as error:
            errors[index] = error
    return values, errors

"""Read a sheet whose columns are those of an input table."""

import difflib
from collections import Counter
from pathlib import PurePosixPath

import numpy as np
import pyarrow as pa

from idou.inputs import cells
from idou.inputs.batch import Batch, Reading
from idou.inputs.files import Sheet
from idou.inputs.problems import InputError, Note, Problem
from idou.inputs.schema import Column, Table
from idou.inputs.tables import TABLES

ARROW_TYPES = {"varchar": pa.string(), "integer": pa.int32(), "double": pa.float64()}


def read_tidy(file: str, sheet: Sheet) -> Reading:
    header = [_column_name(cell) for cell in sheet.header]
    table = _table_for(file, header)
    known = [column.name for column in table.columns]
    ignored = [name for name in header if name not in known]
    reading = Reading(problems=_header_problems(file, table, header, ignored))
    if reading.problems:
        return reading
    if ignored:
        message = f"data/{file}: not columns of {table.name}, so not read: {', '.join(map(repr, ignored))}."
        reading.notes.append(Note("warning", "columns_ignored", message))
    rows = typed_rows(file, table, dict(zip(header, sheet.columns, strict=True)), sheet.lines, reading)
    reading.batches.append(Batch(table.name, rows, ignored_columns=ignored))
    return reading


def typed_rows(
    file: str, table: Table, texts: dict[str, pa.Array], lines: pa.Array, reading: Reading
) -> pa.Table:
    """Parse columns of text. Rows with a bad cell become problems, and the rest go on to be checked."""
    typed = {"source_line": lines}
    is_bad = np.zeros(len(lines), dtype=bool)
    blank = pa.nulls(len(lines), pa.string())
    for column in table.columns:
        # A column has far fewer distinct cells than rows, so each is parsed once.
        encoded = texts.get(column.name, blank).fill_null("").dictionary_encode()
        indices = encoded.indices.to_numpy()
        distinct = encoded.dictionary.to_pylist()
        values, errors = _parse_cells(column, distinct)
        typed[column.name] = pa.array(values, ARROW_TYPES[column.sql_type]).take(indices)
        if column.is_age:
            bounds = [cells.age_bounds(str(value)) for value in values]
            typed[f"{column.name}_from"] = pa.array([first for first, _ in bounds], pa.int32()).take(indices)
            typed[f"{column.name}_to"] = pa.array([last for _, last in bounds], pa.int32()).take(indices)
        if errors:
            is_bad |= np.isin(indices, list(errors))
            _, first_rows, repeats = np.unique(indices, return_index=True, return_counts=True)
            for index, error in errors.items():
                what = f"{column.name} {distinct[index]!r} {error.what}"
                line = lines[first_rows[index]].as_py()
                reading.problems.append(Problem(file, line, what, error.remedy, int(repeats[index])))
    rows = pa.table(typed)
    return rows.filter(pa.array(~is_bad)) if is_bad.any() else rows


def _parse_cells(column: Column, distinct: list[str]) -> tuple[list[object], dict[int, cells.CellError]]:
    values: list[object] = [None] * len(distinct)
    errors = {}
    for index, cell in enumerate(distinct):
        text = cell.strip() or column.default
        try:
            if text is not None:
                values[index] = column.parse(text)
            elif column.required and column.is_key:
                raise cells.CellError("is empty", "Fill it in.")
        except cells.CellError as error:
            errors[index] = error
    return values, errors


def _column_name(cell: str) -> str:
    # In a life table, the letter case alone tells Lx from lx.
    return "person_years" if cell.strip() in ("Lx", "nLx") else cell.strip().lower()


def _missing_columns(table: Table, header: list[str]) -> list[str]:
    missing = [column.name for column in table.columns if column.required and column.name not in header]
    if table.alternatives and not any(set(names) <= set(header) for names in table.alternatives):
        missing.append(", or ".join(" with ".join(names) for names in table.alternatives))
    return missing


def _table_for(file: str, header: list[str]) -> Table:
    stem = PurePosixPath(file).stem.lower()
    named = [name for name in TABLES if stem.startswith(name)]
    if named:
        return TABLES[max(named, key=len)]
    fitting = [
        table
        for table in TABLES.values()
        if not _missing_columns(table, header) and set(header) <= {column.name for column in table.columns}
    ]
    if len(fitting) == 1:
        return fitting[0]
    what = "its columns fit several tables" if fitting else "its name and columns fit no input table"
    choices = ", ".join(sorted(table.name for table in fitting or TABLES.values()))
    raise InputError([Problem(file, 1, what, f"Start the file's name with one of: {choices}.")])


def _header_problems(file: str, table: Table, header: list[str], ignored: list[str]) -> list[Problem]:
    found = f"Add it to the header, which now has: {', '.join(header)}."
    problems = [
        Problem(file, 1, f"{table.name} needs the column {name}", found)
        for name in _missing_columns(table, header)
    ]
    problems += [
        Problem(file, 1, f"the column {name!r} occurs {times} times", "Keep one of them.")
        for name, times in Counter(header).items()
        if times > 1 and name not in ignored
    ]
    # Ignoring a misspelt dimension would pass parts off as totals.
    absent = [column.name for column in table.columns if column.name not in header]
    problems += [
        Problem(file, 1, f"{table.name} has no column {name!r}", f"Rename it to {meant}, or remove it.")
        for name in ignored
        for meant in difflib.get_close_matches(name, absent, n=1, cutoff=0.8)
    ]
    return problems

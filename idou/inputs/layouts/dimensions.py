"""A download from a statistical database: a column for each variable, then one of values or many."""

import re
from dataclasses import replace

import numpy as np
import pyarrow as pa

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.sheet import Row, Sheet, encode
from idou.inputs.layouts.blocks import body_under
from idou.inputs.layouts.header import named_row
from idou.inputs.spec.office import WORLD, Office
from idou.inputs.spec.side_file import SideFile
from idou.inputs.words.labels import read_label
from idou.inputs.words.numerals import is_marker, is_numeral
from idou.inputs.words.spelling import plain

# This many distinct cells show whether a column has words or numbers.
SAMPLE = 50


def dimensions_cube(sheet: Sheet, office: Office, side: SideFile) -> Cube | None:
    """The axes have the names of their headers, and no roles yet. None if there is no table of numbers."""
    first = named_row(sheet, side) if side.header_line else _first_row(sheet.head)
    if first is None:
        return None
    last = _last_row(sheet.head, first, office)
    header = _spanned(sheet.head[first : last + 1])
    body = body_under(sheet, last, last + 1)
    names = [" ".join(dict.fromkeys(filter(None, labels))) for labels in zip(*header, strict=True)]
    renamed = {plain(old): new for old, new in side.columns.items()}
    meant = [renamed.get(plain(name), name) for name in names]
    filled = [c for c, name in enumerate(names) if name or any(_sample(body.columns[c]))]
    counts = [column for column in filled if office.role_of(meant[column]) == "value"]
    values = counts if len(counts) == 1 else _value_columns(body, filled, meant, office)
    if not values or len(values) == len(filled) or not len(body):
        return None
    down = [Axis.of_columns(names[c], [body.columns[c]]) for c in filled if c not in values]
    # SDMX has a column for each variable's labels, even where it has none.
    down = [axis for axis in down if axis.labels != [("",)]]
    across = [Axis.of_labels("", [(row[column],) for column in values]) for row in header]
    if len(counts) == 1:
        across = []
    else:
        down[:-1] = map(_filled_down, down[:-1])
    cube = Cube(
        sheet.source, "download ({survey})", down, across, [body.columns[c] for c in values], body.lines
    )
    cube.title = "\n".join(", ".join(filter(None, row)) for row in sheet.head[:first])
    cube.heading, cube.office = sheet.name, WORLD
    cube.is_typed, cube.delimiter = sheet.is_typed, sheet.delimiter
    return cube


def _first_row(rows: list[Row]) -> int | None:
    filled = [sum(map(bool, row)) for row in rows]
    wide = (n for n, count in enumerate(filled) if count > 1 and (2 * count > max(filled) or not rows[n][0]))
    return next(wide, None)


def _last_row(rows: list[Row], first: int, office: Office) -> int:
    """A header of several rows has its corner blank, but for the variables' names."""
    last = first
    for row in rows[first + 1 :]:
        is_named = not rows[last][0] and office.role_of(row[0]) and not any(map(is_numeral, row))
        if row[0] and not is_named:
            break
        last += 1
    return last


def _spanned(header: list[Row]) -> list[Row]:
    """In all but the lowest row, a label also stands for the blanks to its right."""
    rows = [list(row) for row in header]
    for row in rows[:-1]:
        for column in range(2, len(row)):
            if not row[column] and header[-1][column - 1] and header[-1][column]:
                row[column] = row[column - 1]
    return rows


def _sample(column: pa.ChunkedArray) -> list[str]:
    return [cell.strip() for cell in encode(column[: 100 * SAMPLE])[0][:SAMPLE]]


def _value_columns(body: Sheet, columns: list[int], names: list[str], office: Office) -> list[int]:
    """Numbers are codes, years or ages where their header says so, or where they stand before words."""

    def has_words(column: int) -> bool:
        cells = [cell for cell in _sample(body.columns[column]) if cell and not is_marker(cell)]
        return 2 * sum(map(is_numeral, cells)) < len(cells)

    worded = set(filter(has_words, columns))
    understood = [c for c in columns if c not in worded and names[c] and read_label(names[c]) is not None]
    stubs = [c for c in worded if c < min(understood, default=len(names))]
    values = [c for c in columns if c > max(stubs, default=-1) and c not in worded]
    while values and values[0] not in understood and _names_a_variable(names[values[0]], office):
        del values[0]
    return values


def _names_a_variable(name: str, office: Office) -> bool:
    is_area = any(re.search(words, name, re.IGNORECASE) for words in office.end_labels.values())
    return not name or bool(office.role_of(name) and not is_area)


def _filled_down(axis: Axis) -> Axis:
    """Sheets for the eye give an outer label only where it changes."""
    is_blank = axis.where(not cell for (cell,) in axis.labels)
    if is_blank[0] or not is_blank.any():
        return axis
    indices = axis.indices[np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(is_blank))))]
    used, places = np.unique(indices, return_inverse=True)
    return replace(axis, labels=[axis.labels[label] for label in used], indices=places.astype(np.int32))

"""The account of a file's figures: each is read, or left out for a reason that `idou check` states.

Figures are counted on both sides of each stage, so a new layout or rule needs nothing to be in the account.
A figure is a cell with a number that is no label, as years, ages and codes are.
"""

import re
from itertools import pairwise

import numpy as np

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Row, Sheet
from idou.inputs.meaning.figures import figures, figures_in
from idou.inputs.meaning.totals import gaps_across
from idou.inputs.problems import Note
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import file_of
from idou.inputs.words.numerals import is_numeral
from idou.inputs.words.spelling import plain
from idou.inputs.words.vocabulary import TOTAL_AREAS
from idou.messages import Message, say

# In the order in which they are stated. Their words are `inputs.account.<reason>`.
REASONS = ("read", "totals", "areas", "labels", "unplaced", "rules", "columns", "rows", "margins", "sheets")
# This many rows tell which of a sheet's columns a cube has.
SAMPLE = 60
_YEAR = re.compile(r"(18|19|20|21)\d\d")


def enter(reading: Reading, reason: str, count: int) -> None:
    if count > 0:
        reading.account[reason] = reading.account.get(reason, 0) + count


def statement(reading: Reading) -> list[Message]:
    """The account in one line, if the file has figures and could be read."""
    counts = reading.account
    if reading.problems or not counts:
        return []
    total = sum(counts.values())
    if total == counts.get("read"):
        return [say("inputs.account.all_read", count=total)]
    parts = [say(f"inputs.account.{reason}", count=counts[reason]) for reason in REASONS if reason in counts]
    return [say("inputs.account", count=total, parts=parts)]


def enter_rest(sheet: Sheet, cubes: list[Cube], reading: Reading) -> None:
    """The figures of a sheet that are in none of its cubes."""
    if not cubes:
        enter(reading, "sheets", figures_in(sheet.columns))
        return
    first = cubes[0]
    # A tidy table under a single header row has nothing else.
    if first.layout == "tidy" and (len(sheet), len(sheet.columns)) == (
        len(first.lines) + 1,
        len(first.down) + len(first.values),
    ):
        return
    blocks: dict[tuple[int, int], list[Cube]] = {}
    is_in_cube = np.zeros(int(sheet.lines.max(initial=0)) + 1, dtype=bool)
    for cube in (cube for cube in cubes if len(cube.lines)):
        blocks.setdefault((int(cube.lines[0]), len(cube.lines)), []).append(cube)
        is_in_cube[cube.lines] = True
    value_columns: set[int] = set()
    for block in blocks.values():
        values, others = _columns_of(sheet, block)
        value_columns.update(values)
        if others:
            _enter_columns(sheet, block, others, reading)
    if len(outside := np.flatnonzero(~is_in_cube[sheet.lines])):
        # Nearly always they are the top rows, which need no pass over the sheet.
        rest = sheet.select(slice(len(outside)) if outside[-1] < len(outside) else ~is_in_cube[sheet.lines])
        _enter_rows(rest, cubes, sorted(value_columns), reading)


def _enter_columns(sheet: Sheet, cubes: list[Cube], columns: list[int], reading: Reading) -> None:
    cube = cubes[0]
    body = sheet.select(np.isin(sheet.lines, cube.lines))
    header = sheet.head[: np.searchsorted(sheet.lines, cube.lines[0])]
    totals = [c for c in columns if cube.table and any(plain(row[c]) in TOTAL_AREAS for row in header)]
    enter(reading, "totals", figures_in(body.columns[column] for column in totals))
    enter(reading, "columns", figures_in(body.columns[column] for column in columns if column not in totals))
    if len(totals) == len(cubes) == 1:
        reading.notes += gaps_across(cube, body.columns[totals[0]])


def _enter_rows(rest: Sheet, cubes: list[Cube], value_columns: list[int], reading: Reading) -> None:
    """Rows outside the cubes are titles, headers and notes, unless they have figures under most headers."""
    counts = np.array([figures(cells) for cells in rest.columns])
    labels = {part for cube in cubes for axis in cube.across for label in axis.labels for part in label}
    lost = [
        row
        for row in np.flatnonzero(2 * counts[value_columns].sum(axis=0) > max(len(value_columns), 2)).tolist()
        if not _is_header(rest.rows(row, row + 1)[0], value_columns, labels)
    ]
    enter(reading, "rows", int(counts[:, lost].sum()))
    counts[:, lost] = False
    margins = (rest.rows(row, row + 1)[0] for row in np.flatnonzero(counts.any(axis=0)).tolist())
    stray = [cell for row in margins for cell in row if is_numeral(cell) and not _is_label(cell, labels)]
    enter(reading, "margins", len(stray))
    if lost:
        start = " ".join(filter(None, rest.rows(lost[0], lost[0] + 1)[0]))
        about = {"source": rest.source, "count": len(lost), "line": int(rest.lines[lost[0]]), "start": start}
        reading.notes.append(
            Note("warning", say("inputs.rows_not_read", **about), cause=file_of(rest.source))
        )


def _columns_of(sheet: Sheet, cubes: list[Cube]) -> tuple[list[int], list[int]]:
    """For cubes of the same rows: the sheet's columns with their values, and those that are not read."""
    places = np.searchsorted(sheet.lines, cubes[0].lines[:SAMPLE])
    top = sheet.select(slice(int(places.max()) + 1))
    samples = [tuple(cells.take(places).to_pylist()) for cells in top.columns]
    free = dict(enumerate(samples))
    values = []
    for sample in (tuple(cells[:SAMPLE].to_pylist()) for cube in cubes for cells in cube.values):
        if (column := next((c for c in reversed(free) if free[c] == sample), None)) is not None:
            values.append(column)
            del free[column]
    # Whatever stands before the first values describes the rows, unless headers have named the columns.
    first = 0 if cubes[0].table else min(values, default=len(samples))
    down = [axis for cube in cubes for axis in cube.down]
    labels = [
        {part for axis in down for part in axis.labels[axis.indices[row]]} for row in range(len(places))
    ]
    return values, [
        column
        for column, sample in free.items()
        if column >= first
        and not (
            any(sample) and all(c.strip() in own or not c for c, own in zip(sample, labels, strict=True))
        )
    ]


def _is_label(cell: str, labels: set[str]) -> bool:
    return cell in labels or bool(_YEAR.fullmatch(cell))


def _is_header(row: Row, columns: list[int], labels: set[str]) -> bool:
    """A header's numbers are labels, or years, or they repeat or count up as codes do."""
    cells = [row[column].replace(" ", "") for column in columns if is_numeral(row[column])]
    if all(_is_label(cell, labels) for cell in cells):
        return True
    if not all(cell.isdecimal() for cell in cells):
        return False
    steps = [int(after) - int(before) for before, after in pairwise(cells)]
    return 2 * len(set(cells)) <= len(cells) or 4 * sum(step < 0 for step in steps) < len(steps)

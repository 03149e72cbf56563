"""What all layouts share: a header of several rows, and the rows under it without their footnotes."""

import re

import numpy as np

from idou.inputs.formats.sheet import Row, Sheet, blanks
from idou.inputs.problems import EXAMPLES_PER_KIND, InputError, Problem
from idou.inputs.words.numerals import is_numeral
from idou.inputs.words.spelling import plain
from idou.messages import say

FOOTNOTE = re.compile(r"[(【]?(注|※|資料|出典|出所|備考|単位|\*|#|\d\)|(sources?|notes?|unit)\b)")
_UNIT_REMARK = re.compile(r"\(?(単位[:は]|unit:)")
# More rows than this with one cell are not remarks.
MOST_REMARKS = 1000


def stacked_labels(rows: list[Row], columns: list[int]) -> dict[int, list[str]]:
    """Each column's labels, top first. A label spans the blanks to its right, within the label above it."""
    stacks: dict[int, list[str]] = {}
    before = [""] * len(rows)
    for column in columns:
        labels, is_new_group = [], not any(row[column] for row in rows)
        for row, left in zip(rows, before, strict=True):
            label = row[column] or ("" if is_new_group else left)
            is_new_group |= label != left
            labels.append(label)
        stacks[column] = [label for label in dict.fromkeys(labels) if label]
        before = labels
    return stacks


def title_of(sheet: Sheet, titles: list[str], header: list[Row]) -> str:
    """The unit is also put beside the header, or under the table."""
    around = [*header, *sheet.rows(max(len(sheet) - 5, 0), len(sheet))]
    return " ".join([*titles, *(cell for row in around for cell in row if _UNIT_REMARK.match(plain(cell)))])


def is_data(body: Sheet, width: int, label_columns: int = 0) -> np.ndarray:
    """Which rows are no footnotes, under a header of `width` cells. Labels with no values are notes too."""
    filled = np.zeros(len(body), np.int16)
    has_values = np.full(len(body), not label_columns)
    for column in reversed(range(len(body.columns))):
        is_filled = ~blanks(body.columns[column])
        filled += is_filled
        if column >= label_columns:
            has_values |= is_filled
        if has_values.all() and (filled > 1).all():
            break
    for row in np.flatnonzero(filled == 1)[:MOST_REMARKS]:
        has_values[row] &= not FOOTNOTE.match(plain("".join(body.rows(row, row + 1)[0])))
    for row in reversed(range(len(body))):
        cells = [cell for cell in body.rows(row, row + 1)[0] if cell]
        is_prose = len(cells) == 1 and width > 2 and (" " in cells[0] or len(cells[0]) > 9)
        if any(map(is_numeral, cells[1:])) or not cells or not (is_prose or FOOTNOTE.match(plain(cells[0]))):
            break
        has_values[row] = False
    return has_values


def body_under(sheet: Sheet, header_row: int, start: int, label_columns: int = 0) -> Sheet:
    """The rows of data from `start` on, each of which must have as many cells as the header."""
    body = sheet.select(slice(start, None))
    kept = is_data(body, sum(map(bool, sheet.head[header_row])), label_columns)
    body = body if kept.all() else body.select(kept)
    if sheet.widths is None or body.widths is None or not len(body):
        return body
    widths, width = body.widths, int(sheet.widths[header_row])
    header = sheet.head[header_row:start]
    named = max((column + 1 for row in header for column, cell in enumerate(row) if cell), default=width)
    # Some programs end every row, or only the header, with a delimiter.
    if widths.min() == widths.max() >= named and all(blanks(column).all() for column in body.columns[named:]):
        return body
    if problems := [
        Problem(body.source, int(body.lines[row]), say("inputs.ragged", cells=int(widths[row]), width=width))
        for row in np.flatnonzero(widths != width)[: 50 * EXAMPLES_PER_KIND]
    ]:
        raise InputError(problems)
    return body

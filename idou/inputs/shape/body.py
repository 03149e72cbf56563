"""The rows under a header: those with figures, the headings that govern them, and the notes after them."""

import re
from itertools import takewhile

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from idou.inputs.formats.cube import Axis, Label
from idou.inputs.formats.sheet import Row, Sheet, blanks, encode
from idou.inputs.problems import EXAMPLES_PER_KIND
from idou.inputs.shape.block import Block
from idou.inputs.shape.figures import Kind, kind_of, kinds
from idou.inputs.shape.header import YEAR, Header, are_labels
from idou.inputs.words.labels import read_label
from idou.inputs.words.text import plain

FOOTNOTE = re.compile(r"[(【〔]?(注|※|資料|出典|出所|備考|単位|©|\*|#|[a-z\d]\)|(sources?|notes?|unit)\b)")
_NUMBERING = re.compile(r"^[(（]\d+[)）]\s*")
# More rows than this with no figures are not remarks.
MOST_REMARKS = 5000
Mask = NDArray[np.bool_]


def block_under(sheet: Sheet, header: Header) -> tuple[Block, int]:
    """The block, and how many rows it takes up to the next header's titles."""
    rows = sheet.select(slice(header.stop, None))
    top = sheet.head[header.first : header.stop]
    has_figures = _has_figures(rows, header, top)
    places = np.flatnonzero(~has_figures)
    places = places if len(places) <= MOST_REMARKS else places[-MOST_REMARKS // 5 :]
    others = dict(zip(places.tolist(), rows.take(places), strict=True))
    if (end := _next_header(others, has_figures, header, top)) is not None:
        rows, has_figures = rows.select(slice(end)), has_figures[:end]
        others = {place: row for place, row in others.items() if place < end}
    notes = _notes(others, len(rows), sum(map(bool, top[-1])))
    notes |= _appendix(others, rows, header.is_named)
    lone = {place: row for place, row in others.items() if place not in notes}
    headings = _headings(rows, lone, has_figures, header)
    kept = np.ones(len(rows), dtype=bool)
    kept[[*notes, *headings]] = False
    last = int(np.flatnonzero(has_figures).max(initial=-1))
    block = Block(
        above=[row for number, row in enumerate(sheet.head[: header.first]) if number not in header.strays],
        header=top,
        body=rows if kept.all() else rows.select(kept),
        below=[row for place, row in others.items() if place in notes or (header.field and place > last)],
        lines=sheet.lines[header.first : header.stop].tolist(),
        is_figures=header.is_figures,
        has_figures=has_figures[kept],
        headings=_governing(headings, len(rows)).take(kept) if headings else None,
        strays=[(int(sheet.lines[row]), sheet.head[row]) for row in header.strays],
    )
    if sheet.widths is not None:
        block.ragged = _ragged(block, int(sheet.widths[header.first : header.stop].max()))
    return block, header.stop + len(rows)


def _has_figures(rows: Sheet, header: Header, top: list[Row]) -> Mask:
    """Nearly every row has one in its last column, and so few need a second look."""
    found = np.zeros(len(rows), dtype=bool)
    if not header.field:
        return found
    for columns in ([header.field[-1]], header.field[:-1]):
        if columns and not found.all():
            cells = [rows.columns[c].filter(~found) if found.any() else rows.columns[c] for c in columns]
            found[~found] = (kinds(cells) >= Kind.MARKER).any(axis=1)
    # A header that comes again, or a heading, may have years where the others have figures.
    corner = rows.columns[header.stubs[0]]
    is_like = blanks(corner)
    for cell in {row[header.stubs[0]] for row in top} - {""}:
        is_like |= np.asarray(pc.equal(corner, cell), dtype=bool)
    places = np.flatnonzero(is_like & found)[:MOST_REMARKS]
    for place, row in zip(places, rows.take(places), strict=True):
        cells = [row[column] for column in header.field if kind_of(row[column]) == Kind.FIGURE]
        is_header = bool(cells) and are_labels(cells) and _is_corner_of(row, top, header)
        found[place] = not (
            is_header and (any(row[c] for c in header.stubs) or all(map(YEAR.fullmatch, cells)))
        )
    return found


def _is_corner_of(row: Row, top: list[Row], header: Header) -> bool:
    """Whether its corner is that of one of the header's rows, or it is a cell alone."""
    corner = [row[column] for column in header.stubs]
    return sum(map(bool, row)) == 1 or any(corner == [each[c] for c in header.stubs] for each in top)


def _next_header(others: dict[int, Row], has_figures: Mask, header: Header, top: list[Row]) -> int | None:
    """Where its titles start. A lone row of words is one of bad cells, unless it has the header's corner."""
    last = int(np.flatnonzero(has_figures).max(initial=-1))
    for place, row in others.items():
        labels = sum(bool(row[column]) for column in header.field)
        is_apart = place - 1 in others or place + 1 in others
        is_header = 2 * labels > len(header.field) and (
            _is_corner_of(row, top, header) or (labels > 1 and is_apart and not header.is_named)
        )
        if is_header and place < last and has_figures[:place].any():
            while place - 1 in others and not (
                _is_footnote(others[place - 1]) and "単位" not in "".join(others[place - 1])
            ):
                place -= 1
            return place
    return None


def _is_footnote(row: Row) -> bool:
    text = plain("".join(row))
    return bool(FOOTNOTE.match(text)) and not (
        _NUMBERING.match(text) and read_label(_NUMBERING.sub("", text))
    )


def _notes(others: dict[int, Row], count: int, width: int) -> set[int]:
    """Marked notes anywhere, and prose after the last row."""
    notes = {place for place, row in others.items() if sum(map(bool, row)) == 1 and _is_footnote(row)}
    last = list(takewhile(others.__contains__, reversed(range(count))))
    # A note goes on to the end, however its lines begin.
    start = min((place for place in last if _is_footnote(others[place])), default=count)
    for place in last:
        cells = [cell for cell in others[place] if cell]
        is_prose = (
            len(cells) == 1 and width > 2 and (" " in cells[0] or len(cells[0]) > 9 or "。" in cells[0])
        )
        if not (is_prose or (place >= start and (len(cells) == 1 or _is_footnote(cells)))):
            break
        notes.add(place)
    return notes


def _appendix(others: dict[int, Row], rows: Sheet, needs_a_gap: bool) -> set[int]:
    """In a text file, all after the last figures from a short line on, as "Footnotes:" and a list of them."""
    last = sorted(takewhile(others.__contains__, reversed(range(len(rows)))))
    # A single one may be where a download broke off.
    for place in last[:-1]:
        is_short = rows.widths is not None and 2 * rows.widths[place] <= rows.widths[0]
        if is_short and (not needs_a_gap or rows.lines[place] > rows.lines[place - 1] + 1):
            return set(range(place, len(rows)))
    return set()


def _headings(rows: Sheet, others: dict[int, Row], has_figures: Mask, header: Header) -> dict[int, str]:
    """A row of one label may only lack its figures. It is a heading where the other rows need one."""
    last = int(np.flatnonzero(has_figures).max(initial=-1))
    lone = {place: _label(row) for place, row in others.items() if place < last and _label(row)}
    if not lone:
        return {}
    is_outside = not all(any(others[place][column] for column in header.stubs) for place in lone)
    is_understood = all(set(read_label(label) or ()) - {"age", "year"} for label in lone.values())
    sizes = np.diff([*lone, len(rows)]) - 1
    heads_all = 0 in lone and len(lone) > 1 and sizes.min() > 1
    is_year = 0 in lone and all("year" in (read_label(label) or ()) for label in lone.values())
    labels = [encode(rows.columns[column])[1][has_figures] for column in header.stubs]
    is_needed = not header.is_named and len(np.unique(np.column_stack(labels), axis=0)) < has_figures.sum()
    return lone if is_outside or is_understood or heads_all or is_year or is_needed else {}


def _label(row: Row) -> str:
    """Of a row with one label, which may be repeated in the margin or translated."""
    cells = list(dict.fromkeys(filter(None, row)))
    own = [cell for cell in cells if not cell.isascii()] or cells
    return _NUMBERING.sub("", own[0]) if len(own) == 1 and len(cells) <= 2 else ""


def _governing(headings: dict[int, str], count: int) -> Axis:
    """Of headings one under another, the outer ones hold until as many follow one another again."""
    labels: list[Label] = [()]
    starts = np.zeros(count, np.int32)
    run: list[str] = []
    for place, label in headings.items():
        run.append(label)
        if place + 1 not in headings:
            labels.append((*labels[-1][: -len(run)], *run))
            starts[place], run = len(labels) - 1, []
    labels[0] = ("",)
    governing = Axis.of_labels("", labels)
    return governing.take(np.maximum.accumulate(starts))


def _ragged(block: Block, width: int) -> list[tuple[int, int, int]]:
    body, widths = block.body, block.body.widths
    if widths is None or not len(body):
        return []
    named = max(
        (column + 1 for row in block.header for column, cell in enumerate(row) if cell), default=width
    )
    # Some programs end every row, or only the header, with a delimiter.
    if widths.min() == widths.max() >= named and all(blanks(column).all() for column in body.columns[named:]):
        return []
    rows = np.flatnonzero(widths != width)[: 50 * EXAMPLES_PER_KIND]
    return [(int(body.lines[row]), int(widths[row]), width) for row in rows]

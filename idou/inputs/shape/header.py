"""Find a table's header: the rows just above its figures, up to its titles."""

import re
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np
from numpy.typing import NDArray

from idou.inputs.formats.sheet import HEAD_ROWS, Row, Sheet
from idou.inputs.problems import refusal
from idou.inputs.shape.block import spanned
from idou.inputs.shape.figures import Kind, kinds
from idou.inputs.spec.side_file import SideFile
from idou.inputs.spec.tables import DERIVED, HEADERS
from idou.inputs.words.labels import is_translation, read_label
from idou.inputs.words.languages import roles_named
from idou.inputs.words.text import IDEOGRAPH, plain
from idou.messages import say

# So many rows show which columns have figures.
SAMPLE_ROWS = 2 * HEAD_ROWS
# A label is shorter than these.
TITLE_WORDS, TITLE_IDEOGRAPHS = 5, 9
_DAY_AND_MONTH = re.compile(r"^\d\d?\.\d\d?\.")
YEAR = re.compile(r"(18|19|20|21)\d\d")


@dataclass
class Header:
    first: int
    stop: int
    is_figures: list[bool]
    # The longest run of columns with figures, and the columns that describe the rows to the left of it.
    field: list[int]
    stubs: list[int]
    # The rows above it that have figures in the field.
    strays: list[int]
    # Whether it has the names of input columns, so that no word under it is taken for another header.
    is_named: bool


def is_title(row: Row) -> bool:
    return any(
        len(IDEOGRAPH.findall(cell)) >= TITLE_IDEOGRAPHS
        or len(re.findall(r"[^\W\d]{2,}", cell)) >= TITLE_WORDS
        for cell in row
    )


def axis_named(cell: str) -> str | None:
    """The role that a corner's cell names, whatever footnotes follow it."""
    roles = [] if is_title([cell]) else roles_named(re.sub(r"( \d+)+$", "", cell))
    return next((role for role in roles if role in ("area", "sex", "age", "time")), None)


def find_header(sheet: Sheet, side: SideFile) -> Header:
    rows = sheet.head
    given = _given_row(sheet, side)
    grid = kinds([column[:SAMPLE_ROWS] for column in sheet.columns])
    named = _named_row(rows, side) if given is None else given
    stop = 0 if named is None else named + 1
    # Numbers in the header blur the columns, so they are looked at again without it.
    for _ in range(2):
        is_figures, is_filled = _columns(grid[stop:] if stop < len(grid) else grid)
        field = _longest_run(is_figures, is_filled)
        stubs = [column for column in range(field[0] if field else len(is_filled)) if is_filled[column]]
        scan = _Scan(rows, grid, field, stubs or field[:1] or [0])
        anchor = scan.first_covering() if named is None else named
        # What a side file calls the headers must not change where the figures start.
        is_named = named is not None and (
            named == given or not field or named == _named_row(rows, SideFile())
        )
        stop, before = scan.stop_after(anchor, is_named), stop
        if stop == before:
            break
    first = given if given is not None else scan.first_before(stop, named)
    strays = [row for row in range(first) if scan.has_counts(row)]
    return Header(first, stop, is_figures, field, scan.stubs, strays, is_named and stop - 1 == named)


def _given_row(sheet: Sheet, side: SideFile) -> int | None:
    lines = sheet.lines[:HEAD_ROWS].tolist()
    if side.header_line and side.header_line not in lines:
        message = say("inputs.no_such_line", line=side.header_line, source=sheet.source)
        raise refusal(side.path(sheet.source), None, message)
    return lines.index(side.header_line) if side.header_line else None


def _named_row(rows: list[Row], side: SideFile) -> int | None:
    """The first with mostly names of input columns. A table with no figures has nothing else to go by."""
    names = HEADERS | set(map(plain, side.columns))
    for number, row in enumerate(rows):
        cells = [plain(cell) for cell in row if cell]
        known = len(names.intersection(cells))
        if known >= min(2, len(row)) and 2 * known >= len(cells):
            return number
        if number and sum(cell.isdigit() and not YEAR.fullmatch(cell) for cell in cells) > 1:
            return None
    return None


def _columns(grid: NDArray[np.int8]) -> tuple[list[bool], list[bool]]:
    """Which have figures, and which have anything, in the rows that have figures."""
    counts = (grid >= Kind.MARKER).sum(axis=1)
    # Numbered footnotes may be more rows than the table has, but not more figures.
    body = grid[2 * counts >= np.median(np.repeat(counts, counts))] if counts.any() else grid
    values, texts = (body >= Kind.MARKER).sum(axis=0), (body == Kind.TEXT).sum(axis=0)
    # A column of labels may have a dash for those that do not apply, and one of remarks a star.
    has_numbers = (body == Kind.FIGURE).any(axis=0) | ((texts <= 1) & (2 * values > len(body)))
    is_figures = has_numbers & (values >= texts)
    fullest = grid[counts >= 0.75 * np.quantile(counts, 0.9, method="higher")]
    is_filled = (fullest[len(fullest) // 2 :] != Kind.BLANK).any(axis=0)
    return is_figures.tolist(), (is_figures | is_filled).tolist()


def _longest_run(is_figures: list[bool], is_filled: list[bool]) -> list[int]:
    filled = (column for column, has_cells in enumerate(is_filled) if has_cells)
    runs = [list(run) for has_figures, run in groupby(filled, is_figures.__getitem__) if has_figures]
    return max(reversed(runs), key=len, default=[])


def are_labels(cells: list[str]) -> bool:
    """A header's numbers are years, or they repeat or count up as ages and codes do."""
    digits = [cell.replace(" ", "") for cell in cells]
    if not all(cell.isdecimal() for cell in digits):
        return are_years(digits)
    falls = sum(int(after) < int(before) for before, after in pairwise(digits))
    return are_years(digits) or 2 * len(set(digits)) <= len(digits) or 4 * falls < max(len(digits) - 1, 1)


def are_years(cells: list[str]) -> bool:
    return all(YEAR.fullmatch(_DAY_AND_MONTH.sub("", cell)) for cell in cells)


@dataclass
class _Scan:
    rows: list[Row]
    grid: NDArray[np.int8]
    field: list[int]
    stubs: list[int]

    def cells(self, row: int, kind: Kind) -> list[str]:
        return [self.rows[row][column] for column in self.field if self.grid[row, column] == kind]

    def covers(self, row: int) -> bool:
        return 2 * sum(bool(self.rows[row][column]) for column in self.field) > len(self.field)

    def is_words(self, row: int) -> bool:
        return len(self.cells(row, Kind.TEXT)) > len(self.cells(row, Kind.FIGURE))

    def has_counts(self, row: int) -> bool:
        return self.covers(row) and not self.is_words(row) and not are_labels(self.cells(row, Kind.FIGURE))

    def corner(self, row: int) -> list[str]:
        return [self.rows[row][column] for column in self.stubs]

    def shares_corner(self, row: int, others: range) -> bool:
        """Whether its corner is blank, or repeats the header's as a merged cell does."""
        corners = list(map(self.corner, others))
        return all(not cell or any(cell == c[n] for c in corners) for n, cell in enumerate(self.corner(row)))

    def distinct(self, rows: range) -> int:
        """How many of the field's columns these rows tell apart."""
        header = spanned([self.rows[row] for row in rows])
        return len({tuple(row[column] for row in header) for column in self.field})

    def first_covering(self) -> int:
        numbers = range(len(self.rows))
        widest = max(sum(map(bool, row)) for row in self.rows)
        wide = [row for row in numbers if sum(map(bool, self.rows[row])) >= min(2, widest)]
        covering = [row for row in wide if self.covers(row)]
        first = (covering or wide)[0]
        return next(filter(self.is_words, covering[:3]), first) if self.has_counts(first) else first

    def stop_after(self, anchor: int, is_named: bool) -> int:
        """The row after the header's last."""
        stop = anchor + 1
        for row in range(anchor + 1, len(self.rows)):
            above = range(anchor, stop)
            if is_named and stop == anchor + 1 and not self._goes_on_from_names(row, anchor):
                break
            figures, words = self.cells(row, Kind.FIGURE), self.cells(row, Kind.TEXT)
            is_cornered = self.shares_corner(row, above)
            if figures and not self.is_words(row):
                # Years in a second spelling or calendar have a corner of their own.
                is_dated = are_years(figures) and (
                    len(set(figures)) > 2 or len(figures) > 3 or self._is_words_next(row)
                )
                if not (are_labels(figures) and (is_cornered or is_dated)):
                    break
            elif not is_cornered and (self._has_codes(row) or (not words and self.cells(row, Kind.MARKER))):
                break
            elif (len(set(filter(None, self.rows[row]))) == 1 and not self._is_lone_label(row, above)) or (
                not words and not is_cornered and any(any(self.corner(each)) for each in above)
            ):
                continue
            stop = row + 1
        return stop

    def _goes_on_from_names(self, row: int, names: int) -> bool:
        """Under the names of input columns, a row is data unless it can only be more labels."""
        cells = [cell for column, cell in enumerate(self.rows[row]) if cell and column not in self.stubs]
        if not self.field or not cells:
            return False
        if self.cells(row, Kind.FIGURE) and not self.is_words(row):
            return self.shares_corner(row, range(names, row)) and not self.covers(names)
        is_named = len(cells) > 1 and 2 * len((HEADERS | DERIVED).intersection(map(plain, cells))) >= len(
            cells
        )
        return bool(self.cells(row, Kind.TEXT)) and (self.shares_corner(row, range(names, row)) or is_named)

    def _has_codes(self, row: int) -> bool:
        return bool((self.grid[row, self.stubs] == Kind.FIGURE).sum() > 1)

    def _is_words_next(self, row: int) -> bool:
        return row + 1 < len(self.rows) and self.covers(row + 1) and self.is_words(row + 1)

    def _is_lone_label(self, row: int, above: range) -> bool:
        """A row of one cell names the corner or heads a column, unless it is the first heading."""
        column = next(column for column, cell in enumerate(self.rows[row]) if cell)
        later = (cells for cells in self.rows[row + 2 :] if cells[column] and len(set(cells) - {""}) == 1)
        is_repeated = any(len(cells[column]) <= 2 * len(self.rows[row][column]) + 4 for cells in later)
        is_named = column in self.stubs and any(self.rows[each][column] for each in above)
        is_heading = column in self.stubs and bool(
            {"year", "sex"} & set(read_label(self.rows[row][column]) or ())
        )
        return not (is_repeated or is_named or is_heading) and (len(self.field) > 1 or column in self.stubs)

    def first_before(self, stop: int, named: int | None) -> int:
        """The header's first row."""
        covering = [row for row in range(stop) if self.covers(row)]
        first = named if named is not None else max(covering, default=stop - 1)
        for row in reversed(range(first)):
            below = range(first, stop)
            is_bilingual = any(map(IDEOGRAPH.search, self.rows[row]))
            over = self.rows[row][self.stubs[-1] + 1 :] if self.field else []
            over = [cell for cell in over if cell and not (is_bilingual and is_translation(cell))]
            is_needed = bool(over) and self.distinct(range(row, stop)) > self.distinct(below)
            is_caption = is_title(over) or (len(over) < 3 and not self._heads_all(row))
            is_of_labels = all(map(read_label, over)) and (len(over) > 1 or self.shares_corner(row, below))
            if is_caption and self._is_folded(below) and not is_of_labels:
                break
            # Over the names of input columns, words that are not understood only group them.
            is_wanted = is_needed or named is None or stop > named + 1 or any(map(read_label, over))
            if (
                over
                and is_wanted
                and not self.has_counts(row)
                and (is_needed or self._is_more_labels(row, below, over))
            ):
                first = row
            elif first - row > 3 or self.has_counts(row) or is_title(over or self.rows[row][:1]):
                break
        return first

    def _is_folded(self, rows: range) -> bool:
        """Whether its corner comes again further right, so that its labels repeat whatever is above them."""
        corners = ((self.rows[row][self.stubs[0]], self.rows[row][self.stubs[0] + 1 :]) for row in rows)
        # Beside itself it is a merged cell, and at the far end it heads the margin.
        return any(corner and corner in rest[:-1] and corner != rest[0] for corner, rest in corners)

    def _is_more_labels(self, row: int, below: range, over: list[str]) -> bool:
        """Of a row above that the columns do not need to be told apart."""
        cells = [cell for cell in self.rows[row] if cell]
        # A title that is not in quotes falls apart at its commas.
        is_prose = len(cells) > 1 and " " in cells[0] and cells[1][0].islower()
        if is_prose:
            return False
        is_named = (
            len(cells) == 2 and axis_named(self.rows[row][0]) and cells[1] == self.rows[row][self.field[0]]
        )
        if is_named or (self.covers(row) and len(self.field) > 1):
            return True
        is_corner_named = any(any(self.corner(each)) for each in below)
        if is_title(over) or (
            is_corner_named and not self.shares_corner(row, below) and not self._heads_all(row)
        ):
            return False
        labels = set(filter(None, over))
        said = read_label(min(labels)) or {}
        return len(labels) > 1 or self._heads_all(row) or bool({"sex", "nationality", "measure"} & set(said))

    def _heads_all(self, row: int) -> bool:
        """Whether it starts where the labels under it do, as one that spans them all."""
        start = next((c for c in self.field if self.rows[row + 1][c] and c not in self.stubs), None)
        first = next((c for c, cell in enumerate(self.rows[row]) if cell and c > self.stubs[-1]), None)
        return first == start and (first != 1 or not self.rows[row][0] or not self.rows[row + 1][0])

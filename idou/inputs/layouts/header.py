"""Find a header among a sheet's titles, by the columns that it names."""

from dataclasses import dataclass
from functools import cache

from idou.inputs.formats.sheet import Sheet
from idou.inputs.layouts.blocks import stacked_labels, title_of
from idou.inputs.problems import refusal
from idou.inputs.spec.side_file import SideFile
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.labels import read_label
from idou.inputs.words.numerals import is_numeral
from idou.inputs.words.spelling import plain, read_date
from idou.inputs.words.vocabulary import AREA_COLUMNS, COLUMNS
from idou.messages import say


@dataclass
class Header:
    title: str
    line: int
    # Each column's labels: in the row that names the columns, and above and below it.
    stacks: dict[int, list[str]]
    row: int
    first_body_row: int

    def label(self, column: int) -> str:
        return " ".join(self.stacks[column])


@cache
def _names(of_keys: bool) -> frozenset[str]:
    own = {
        plain(column.name)
        for table in TABLES.values()
        for column in table.columns
        if column.is_key or not of_keys
    }
    return frozenset(own.union(AREA_COLUMNS, *COLUMNS.values()))


def find_header(sheet: Sheet, side: SideFile) -> Header:
    if not len(sheet) or not sheet.columns:
        raise refusal(sheet.source, None, say("inputs.empty_sheet"))
    rows = sheet.head
    main = named_row(sheet, side) if side.header_line else _likeliest_row(rows, side)
    keys = [column for column, cell in enumerate(rows[main]) if plain(cell) in _names(of_keys=True)]
    first, last = main, main
    while first > 0 and not side.header_line and _continues(rows[first - 1], rows[main], keys or [0]):
        first -= 1
    while last + 1 < len(rows) and _continues(rows[last + 1], rows[main], keys or [0], is_below=True):
        last += 1
    columns = list(range(len(sheet.columns)))
    stacks = stacked_labels(rows[first : last + 1], [column for column in columns if column not in keys])
    stacks |= {column: [rows[main][column]] for column in keys}
    title = title_of(sheet, [cell for row in rows[:first] for cell in row if cell], [rows[main]])
    return Header(title, int(sheet.lines[main]), stacks, main, last + 1)


def named_row(sheet: Sheet, side: SideFile) -> int:
    lines = sheet.lines[: len(sheet.head)].tolist()
    if side.header_line not in lines:
        message = say("inputs.no_such_line", line=side.header_line, source=sheet.source)
        raise refusal(side.path(sheet.source), None, message)
    return int(lines.index(side.header_line))


def _likeliest_row(rows: list[list[str]], side: SideFile) -> int:
    """The first row that names most columns. A matrix's header may name none."""
    names = _names(of_keys=False) | set(map(plain, side.columns))
    widest = max(sum(map(bool, row)) for row in rows)
    wide = [index for index, row in enumerate(rows) if sum(map(bool, row)) >= min(2, widest)]
    scores = {index: len(names.intersection(map(plain, rows[index]))) for index in wide}
    best = max(wide, key=lambda index: (scores[index], sum(map(bool, rows[index]))))
    return best if scores[best] else next((index for index in wide if _are_years(rows[index])), wide[0])


def _are_years(row: list[str]) -> bool:
    """An empty corner, and years in their order."""
    cells = [cell for cell in row if cell]
    return not row[0] and len(cells) > 2 and cells == sorted(set(cells)) and all(map(read_date, cells))


def _continues(row: list[str], main: list[str], keys: list[int], is_below: bool = False) -> bool:
    """Whether a row next to the main one holds more labels, and neither a title nor data."""
    if any(row[column] not in ("", main[column]) for column in keys):
        return False
    labels = {column: cell for column, cell in enumerate(row) if cell and column not in keys}
    facets = [read_label(cell) for cell in labels.values()]
    if not any(facets):
        return False
    if is_below:
        # A merged header repeats its keys. So does a scenario called "scenario", but beside other words.
        is_tidy = _names(of_keys=False).issuperset(map(plain, main))
        words = [cell for column, cell in labels.items() if cell != main[column] and read_label(cell) is None]
        if is_tidy and words and any(row[column] for column in keys):
            return False
        # Bare numbers are a first row of data, unless a label above spans them.
        return not any(map(is_numeral, labels.values())) or (
            None not in facets and not all(main[max(keys) :])
        )
    # A lone label above the last columns is a remark, such as the unit.
    return len(labels) > 1 or min(labels) == max(keys) + 1

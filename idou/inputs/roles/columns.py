"""A block's columns: which have labels and which have figures."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import pyarrow as pa

from idou.inputs.formats.sheet import Row, blanks, encode
from idou.inputs.shape.block import Block, spanned
from idou.inputs.shape.figures import numbers
from idou.inputs.shape.header import YEAR
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import Role
from idou.inputs.spec.side_file import IGNORE
from idou.inputs.spec.tables import DERIVED, HEADERS, Table
from idou.inputs.words.ages import OLDEST_AGE, age_bounds
from idou.inputs.words.labels import Facets, combine, is_translation, read_label, untranslated
from idou.inputs.words.languages import roles_named, says
from idou.inputs.words.text import IDEOGRAPH, plain
from idou.inputs.words.vocabulary import COLUMNS, UNIT_HEADERS

LONG_RUN = 4
LONG_TABLE = 40
_SURVIVAL = re.compile(r"n?([lL]) ?(x|\( ?[xX](, ?[nN])? ?\))")


@dataclass(eq=False)
class Column:
    # As a side file names it.
    name: str
    # Its label in each row of the header, as it is meant.
    labels: list[str]
    cells: pa.ChunkedArray
    has_figures: bool
    is_renamed: bool = False
    # The input column that it is, where the header names one.
    key: str | None = None

    @property
    def stack(self) -> list[str]:
        return [label for label in dict.fromkeys(self.labels) if label]

    @property
    def facets(self) -> Facets | None:
        return combine(map(read_label, self.stack))

    def renamed(self, new: str) -> "Column":
        return replace(self, labels=[*[""] * (len(self.labels) - 1), new], is_renamed=True)


def column_named(table: Table, stack: list[str]) -> str | None:
    """By the lowest label that names one, unless the others make it a column of some age or year."""
    for label in reversed(stack):
        written = _of_a_life_table(label) if table.derived else plain(label)
        exact = (column.name for column in table.columns if plain(column.name) == written)
        other = (column.name for column in table.columns if written in COLUMNS.get(column.name, ()))
        if name := next(exact, None) or next(other, None):
            others = (read_label(each) for each in stack if each != label)
            return name if name in table.values or not any(others) else None
    return None


def _of_a_life_table(label: str) -> str:
    """The letter case alone tells Lx from lx."""
    if symbol := _SURVIVAL.fullmatch(label):
        return "lx" if symbol[1] == "l" else "person years"
    is_age = plain(label) == "x" or (roles_named(label)[:1] == ["age"] and len(label.split()) <= 3)
    return "age" if is_age else plain(label)


def columns_of(block: Block, known: Knowledge) -> list[Column]:
    renamed = {plain(old): new for old, new in known.terms.columns.items()}
    written = block.stacks
    header = spanned(_with_single_ages(_untranslated(block.header)), block.worded)
    columns = []
    for place, cells in enumerate(block.body.columns):
        name = " ".join(written[place]) or f"#{place + 1}"
        labels = [row[place] for row in header]
        column = Column(
            name, [renamed.get(plain(each), each) for each in labels], cells, block.is_figures[place]
        )
        column.is_renamed = column.labels != labels
        if new := renamed.get(plain(name), IGNORE if IGNORE in column.labels and column.is_renamed else None):
            column = column.renamed(new)
        elif name.startswith("#") and known.office.role_of(name) == "ignored":
            column = column.renamed(IGNORE)
        if written[place] or column.is_renamed or not blanks(cells).all():
            columns.append(column)
    return columns


def _untranslated(header: list[Row]) -> list[Row]:
    """A second language adds nothing."""
    has_own = [bool(IDEOGRAPH.search("".join(column))) for column in zip(*spanned(header), strict=True)]

    def kept(cell: str, place: int) -> str:
        is_name = plain(cell) in HEADERS or plain(cell) in DERIVED or cell.startswith("/")
        return "" if has_own[place] and is_translation(cell) and not is_name else untranslated(cell)

    return (
        [[kept(cell, place) for place, cell in enumerate(row)] for row in header] if any(has_own) else header
    )


def _with_single_ages(header: list[Row]) -> list[Row]:
    """The ages 0 to 4 may stand as bare numbers beside their group, a row lower."""
    header = [list(row) for row in header]
    for above, below in pairwise(header):
        within = range(0)
        for column, label in enumerate(above):
            if label:
                first, last = age_bounds((read_label(label) or {}).get("age", ""))
                within = range(first or 0, (last or -1) + 1)
            elif below[column].isdecimal() and int(below[column]) in within:
                above[column], below[column] = f"{below[column]} years", ""
    return header


def role_of(column: Column, known: Knowledge) -> Role | None:
    return next(filter(None, map(known.office.role_of, reversed(column.stack))), None)


def value_columns(columns: list[Column], known: Knowledge) -> list[Column]:
    """Numbers are codes, years or ages where their header says so, or where they stand before words."""
    if known.tables:
        return _own_value_columns(columns, known)
    # e-Stat has a column between the two, for the names of the header's rows.
    for place, column in enumerate(columns):
        if column.stack and all(label.startswith("/") for label in column.stack):
            return [each for each in columns[place + 1 :] if each.stack]
    if len(counts := [column for column in columns if role_of(column, known) == "value"]) == 1:
        is_alone = not any(each.has_figures and each.facets for each in columns if each not in counts)
        if is_alone or (len(counts[0].stack) == 1 and not counts[0].is_renamed):
            return counts
    figures = [each for each in columns if each.has_figures and each.stack and not _is_key(each, known)]
    understood = [each for each in figures if each.facets is not None or known.is_place(each.stack[0])]
    start = columns.index(understood[0]) if understood else len(columns)
    # Words after a long run of figures are remarks, or the labels again.
    runs = (n for n in range(start - LONG_RUN + 1) if set(columns[n : n + LONG_RUN]) <= set(figures))
    last_stub = max((n for n in range(next(runs, start)) if not columns[n].has_figures), default=-1)
    values = [each for each in columns[last_stub + 1 :] if each.stack and (each.has_figures or each.facets)]
    while values and values[0] not in understood and (_is_key(values[0], known) or values[0] is columns[0]):
        del values[0]
    return [c for c in values if not (role_of(c, known) == "time" and c.facets is None and _has_years(c))]


def _own_value_columns(columns: list[Column], known: Knowledge) -> list[Column]:
    names = {name for table in known.tables for name in table.values}
    # Figures before a column of labels describe the rows.
    last = max(
        (n for n, c in enumerate(columns) if c.key and c.key not in names and not c.has_figures), default=-1
    )

    def has_values(place: int, column: Column) -> bool:
        if column.key or not column.stack or plain(column.stack[-1]) in UNIT_HEADERS:
            return column.key in names
        is_counts = column.has_figures and (place > last or column.facets == {})
        return bool(column.facets or is_counts or blanks(column.cells).all())

    return [column for place, column in enumerate(columns) if has_values(place, column)]


def _is_key(column: Column, known: Knowledge) -> bool:
    """Whether its header names an axis, and not one of an axis's labels."""
    lowest = column.stack[-1]
    is_under_a_name = len(column.stack) == 2 and column.facets == {}
    role = known.office.role_of(lowest) or (role_of(column, known) if is_under_a_name else None)
    # The households are a count, and the father's age is not.
    if role == "others" and not _has_years(column) and _largest(column) > OLDEST_AGE:
        return False
    is_named = role not in (None, "value") or bool(says("codes", lowest))
    if column.facets is not None:
        return is_named and not column.facets and plain(lowest) in HEADERS
    is_area = known.is_place(lowest) or says("origin_label", lowest) or says("destination_label", lowest)
    return (is_named and not is_area) or _has_years(column) or (not is_area and _goes_round(column))


def _goes_round(column: Column) -> bool:
    """In a long table, each of a variable's codes has as many rows. Counts never do."""
    if len(column.cells) < LONG_TABLE:
        return False
    times = np.bincount(encode(column.cells)[1])
    return bool(
        times.min() == times.max() > 1
        and column.cells[0].as_py().isdecimal()
        and (len(times) > 1 or _largest(column))
    )


def _largest(column: Column) -> float:
    return float(np.nanmax(numbers([column.cells[:100]]), initial=0))


def _has_years(column: Column) -> bool:
    return all(YEAR.fullmatch(cell) for cell in column.cells[:100].to_pylist() if cell)

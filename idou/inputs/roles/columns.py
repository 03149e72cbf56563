"""A block's columns: which have labels and which have figures."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from idou.inputs.formats.cube import HEADINGS, Axis, Cube
from idou.inputs.formats.sheet import Row, blanks, encode
from idou.inputs.problems import NoTableError, Problem
from idou.inputs.shape.block import Block, check_widths, spanned
from idou.inputs.shape.figures import figures_in, numbers
from idou.inputs.shape.header import YEAR, axis_named
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES, Role
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import IGNORE
from idou.inputs.spec.tables import DERIVED, HEADERS, TABLES, Table
from idou.inputs.words.ages import OLDEST_AGE, age_bounds
from idou.inputs.words.labels import Facets, combine, is_translation, read_label, untranslated
from idou.inputs.words.languages import roles_named, says
from idou.inputs.words.text import IDEOGRAPH, plain
from idou.inputs.words.vocabulary import COLUMNS, UNIT_HEADERS
from idou.messages import say

_ROLES: dict[str, Role] = {"year": "time", "sex": "sex", "age": "age", "mother_age": "age"}
_ROLES |= {role: role for role in AREA_ROLES}
# The columns that together say which area a row is about.
AREA_PARTS = ("code", "name of area", "prefecture_code", "prefecture", "district", "district_code")
LONG_RUN = 4
LONG_TABLE = 40
_SURVIVAL = re.compile(r"n?([lL]) ?(x|\( ?[xX](, ?[nN])? ?\))")
# All that a column may have that only points to footnotes.
_MARK = re.compile(r"[*※]?|\d\)")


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


def with_axes(cube: Cube, columns: list[Column], block: Block, known: Knowledge, reading: Reading) -> Cube:
    kept = [column for column in columns if column.stack != [IGNORE]]
    reading.enter("columns", figures_in(column.cells for column in columns if column not in kept))
    values = _value_columns(kept, known)
    if not known.tables and not (values and block.has_figures.any()):
        raise NoTableError([Problem(cube.source, block.line, say("inputs.no_table", tables=sorted(TABLES)))])
    check_widths(block)
    # A column with no header is no count. It may hold the rows' numbers.
    stubs = [c for c in kept if c not in values and (c.stack or not _is_counting(c) or not known.tables)]
    cube = replace(
        cube,
        down=[*cube.down, *(_down(column, known) for column in stubs)],
        values=[each.cells for each in values],
    )
    cube.headers = [column.name for column in columns if column.stack]
    if block.headings:
        alias = known.terms.columns.get(HEADINGS, "")
        tiers = _tiers(block.headings)
        cube.down[:0] = [
            replace(tier, name=HEADINGS + "2" * n, alias=alias * (not n)) for n, tier in enumerate(tiers)
        ]
    cube.across = _across(values, block, known)
    cube.value_names = [column.name for column in values]
    cube.down = _filled_down(cube, known)
    if not known.tables and not block.has_figures.all():
        # Among its figures, a row of words is a fault that must be shown.
        is_empty = np.all([blanks(cells) for cells in cube.values], axis=0)
        is_after = np.arange(len(is_empty)) > np.flatnonzero(block.has_figures)[-1]
        cube = cube.select(block.has_figures | ~(is_empty | (is_after & _has_no_digits(cube))))
        cube.down = [axis.used() for axis in cube.down]
    return cube


def _has_no_digits(cube: Cube) -> np.ndarray:
    rows = zip(*(cells.to_pylist() for cells in cube.values), strict=True)
    return np.array(
        [not any(cell[:1].isdigit() and len(cell) < 12 and ")" not in cell for cell in row) for row in rows]
    )


def _tiers(headings: Axis) -> list[Axis]:
    depth = max(map(len, headings.labels))
    padded = [("",) * (depth - len(label)) + label for label in headings.labels]
    tiers = [Axis.of_labels("", [label[n : n + 1] for label in padded]) for n in reversed(range(depth))]
    return [tier.take(headings.indices).used() for tier in tiers]


def _is_counting(column: Column) -> bool:
    cells = [cell.strip() for cell in encode(column.cells)[0]]
    return any(cells == [str(row + start) for row in range(len(cells))] for start in (0, 1))


def _role(column: Column, known: Knowledge) -> Role | None:
    return next(filter(None, map(known.office.role_of, reversed(column.stack))), None)


def _value_columns(columns: list[Column], known: Knowledge) -> list[Column]:
    """Numbers are codes, years or ages where their header says so, or where they stand before words."""
    if known.tables:
        return _own_value_columns(columns, known)
    # e-Stat has a column between the two, for the names of the header's rows.
    for place, column in enumerate(columns):
        if column.stack and all(label.startswith("/") for label in column.stack):
            return [each for each in columns[place + 1 :] if each.stack]
    if len(counts := [column for column in columns if _role(column, known) == "value"]) == 1:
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
    return [c for c in values if not (_role(c, known) == "time" and c.facets is None and _has_years(c))]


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
    role = known.office.role_of(lowest) or (_role(column, known) if is_under_a_name else None)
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


def _down(column: Column, known: Knowledge) -> Axis:
    called = [
        label for label in reversed(column.stack) if plain(label) in HEADERS or known.office.role_of(label)
    ]
    alias = next(iter(called), column.stack[-1] if column.stack else "")
    axis = Axis.of_columns(column.name, [column.cells], alias=alias)
    if column.key in _ROLES or column.key not in (None, *AREA_PARTS):
        axis.role = _ROLES.get(str(column.key))
        axis.column = None if axis.role in AREA_ROLES else column.key
    elif column.key:
        axis.role = "area"
    axis.part = column.key if axis.role == "area" else None
    return axis


def _across(values: list[Column], block: Block, known: Knowledge) -> list[Axis]:
    """An axis for each row of the header, and one for the input columns that it names."""
    if not known.tables and len(values) == 1 and _role(values[0], known) == "value":
        return []
    renamed = {plain(old): new for old, new in known.terms.columns.items()}
    axes = []
    for number, row in enumerate(block.header):
        labels = [(_label_of_cells(column, number, known),) for column in values]
        name = f"#line{block.lines[number]}"
        # e-Stat names the row in a column of its own.
        alias = next((cell.lstrip("/") for n, cell in enumerate(row) if n and re.match("/.", cell)), "")
        # Others name it in the corner, where the last row names the labels down the side.
        corners = {axis_named(each[0]) for each in block.header[number:] if each[0]}
        is_cornered = axis_named(row[0]) and len(corners) > 1 and not IDEOGRAPH.search(row[0])
        if any(label for (label,) in labels):
            called = renamed.get(name, alias or (row[0] if is_cornered else ""))
            axes.append(Axis.of_labels(alias or name, labels, alias=called))
    if any(column.key for column in values):
        named = Axis.of_labels("", [(column.key or "",) for column in values])
        named.meanings = [{"measure": key} if key else {} for (key,) in named.labels]
        axes.append(named)
    return axes


def _label_of_cells(column: Column, row: int, known: Knowledge) -> str:
    """None that only names the input column, or explains a life table's symbol."""
    label = column.labels[row]
    is_name = any(
        column_named(table, [label]) or (table.derived and not read_label(label)) for table in known.tables
    )
    return "" if column.key and is_name else label


def _filled_down(cube: Cube, known: Knowledge) -> list[Axis]:
    """An outer label may be given only where it changes. But one's own blank sex or age is the total."""
    down = [
        axis for axis in cube.down if axis.column or axis.role or not all(map(_MARK.fullmatch, axis.texts))
    ]
    for place, axis in enumerate(down):
        if "" not in axis.texts:
            continue
        if (is_blank := axis.where(not text for text in axis.texts))[0]:
            down[place] = _centred(axis, np.flatnonzero(~is_blank), down[place + 1 :])
            continue
        is_often_blank = 3 * is_blank.sum() >= len(is_blank)
        if axis.part == "district":
            is_meant = not (known.town and known.town.has_days)
        elif known.tables:
            is_meant = (axis.role in AREA_ROLES or axis.column == "year") and is_often_blank and repeats(down)
        else:
            # A label with nothing to its right is not outer, but only less indented.
            inner = [each.where(each.texts) for each in down[place + 1 :] if any(each.texts)]
            is_outer = bool(inner) and np.any(inner, axis=0)[~is_blank].mean() > 0.5
            is_meant = is_outer and bool(cube.across) and (is_often_blank or repeats(down))
        if is_meant:
            above = np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(is_blank))))
            down[place] = axis.take(above).used()
    return down


def _centred(axis: Axis, filled: NDArray[np.int64], inner: list[Axis]) -> Axis:
    """A label may stand on the middle row of each round of an inner axis's labels."""
    size = len(axis.indices) // max(len(filled), 1)
    is_even = np.array_equal(filled, np.arange(size // 2, len(axis.indices), size))
    goes_round = any(
        len(each.labels) == size and (each.indices[size:] == each.indices[:-size]).all() for each in inner
    )
    return axis.take(np.repeat(filled, size)).used() if size > 2 and is_even and goes_round else axis


def first_repeat(axes: list[Axis]) -> list[int]:
    """The first two rows that have the same labels on all of these axes, if any have."""
    keys = np.zeros(len(axes[0].indices) if axes else 0, np.int64)
    for axis in axes:
        keys = keys * len(axis.labels) + axis.indices
    _, firsts, groups = np.unique(keys, return_index=True, return_inverse=True)
    later = np.flatnonzero(firsts[groups] != np.arange(len(keys)))
    return [int(firsts[groups[later[0]]]), int(later[0])] if len(later) else []


def repeats(axes: list[Axis]) -> bool:
    return bool(first_repeat(axes))

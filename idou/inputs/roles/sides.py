"""A block's columns as a cube: labels down the side, labels across the top, and figures."""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from idou.inputs.formats.cube import HEADINGS, Axis, Cube, repeats
from idou.inputs.formats.sheet import blanks, encode
from idou.inputs.problems import NoTableError, Problem
from idou.inputs.roles.columns import Column, column_named, role_of, value_columns
from idou.inputs.shape.block import Block, check_widths
from idou.inputs.shape.figures import figures_in
from idou.inputs.shape.header import axis_named
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES, Role
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import IGNORE
from idou.inputs.spec.tables import HEADERS, TABLES
from idou.inputs.words.labels import read_label
from idou.inputs.words.text import IDEOGRAPH, plain
from idou.messages import say

_ROLES: dict[str, Role] = {"year": "time", "sex": "sex", "age": "age", "mother_age": "age"}
_ROLES |= {role: role for role in AREA_ROLES}
# The columns that together say which area a row is about.
AREA_PARTS = ("code", "name of area", "prefecture_code", "prefecture", "district", "district_code")
# All that a column may have that only points to footnotes.
_MARK = re.compile(r"[*※]?|\d\)")


def with_axes(cube: Cube, columns: list[Column], block: Block, known: Knowledge, reading: Reading) -> Cube:
    kept = [column for column in columns if column.stack != [IGNORE]]
    reading.enter("columns", figures_in(column.cells for column in columns if column not in kept))
    values = value_columns(kept, known)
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
    if not known.tables and len(values) == 1 and role_of(values[0], known) == "value":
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
            down[place] = axis.take(axis.last_filled()).used()
    return down


def _centred(axis: Axis, filled: NDArray[np.int64], inner: list[Axis]) -> Axis:
    """A label may stand on the middle row of each round of an inner axis's labels."""
    size = len(axis.indices) // max(len(filled), 1)
    is_even = np.array_equal(filled, np.arange(size // 2, len(axis.indices), size))
    goes_round = any(
        len(each.labels) == size and (each.indices[size:] == each.indices[:-size]).all() for each in inner
    )
    return axis.take(np.repeat(filled, size)).used() if size > 2 and is_even and goes_round else axis

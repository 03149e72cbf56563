"""What every format and layout comes down to: cells, each with a label on several axes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import Any, Self

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from idou.inputs.formats.sheet import Lines, encode, encode_pairs
from idou.inputs.spec.office import Role
from idou.inputs.words.vocabulary import BESIDE

Label = tuple[str, ...]
# What a side file calls the rows of headings. A column with no header is #3, and a row of the header #line4.
HEADINGS = "#headings"


@dataclass(eq=False)
class Axis:
    """A label is a tuple, as an area may have a code and a name, and a header several rows."""

    name: str
    labels: list[Label]
    # The label of each row, or of each column.
    indices: Lines
    # What its labels are: areas, times, ages and so on. With none, each is read for what it says.
    role: Role | None = None
    # The input column, or `measure` or `unit`, that the labels are cells of. Then a bad label is a problem.
    column: str | None = None
    # Where the format, or a column beside it, gives each label a code.
    codes: list[str] = field(default_factory=list)
    # What the side file or an office calls it, in place of its name.
    alias: str = ""
    # Of an axis of areas: which of their descriptions it has, such as the code or the district.
    part: str | None = None
    # The label that the format declares to be the sum of the others.
    total: str | None = None
    # The code that each code lies in, where the format says.
    parents: dict[str, str] = field(default_factory=dict)
    # The unit of each label's cells, where the format has one for each.
    units: list[str] = field(default_factory=list)
    # What each label says of its cells, once that is known. None leaves them out.
    meanings: list[dict[str, str] | None] = field(default_factory=list)
    # Of a row of the header: the labels that are not understood.
    unknown: list[int] = field(default_factory=list)

    @classmethod
    def of_columns(cls, name: str, columns: list[pa.ChunkedArray], **known: Any) -> Self:
        cells, indices = encode(columns[0])
        labels: list[Label] = [(cell.strip(),) for cell in cells]
        for column in columns[1:]:
            cells, own = encode(column)
            pairs, indices = encode_pairs(indices, own, len(cells))
            labels = [(*labels[before], cells[cell].strip()) for before, cell in pairs]
        # A long table has many rows and few labels.
        return cls(name, labels, indices.astype(np.min_scalar_type(len(labels))), **known)

    @classmethod
    def of_labels(cls, name: str, labels: Sequence[Label], **known: Any) -> Self:
        numbers = {label: number for number, label in enumerate(dict.fromkeys(labels))}
        return cls(name, list(numbers), np.array([numbers[label] for label in labels], np.int32), **known)

    @classmethod
    def of_cells(cls, column: str, cells: Iterable[str], indices: Lines) -> Self:
        return cls(column, [(cell,) for cell in cells], indices, column=column)

    @property
    def called(self) -> str:
        return self.alias or self.name

    @property
    def is_headings(self) -> bool:
        return self.name.startswith(HEADINGS)

    @property
    def texts(self) -> list[str]:
        return [label[-1] for label in self.labels]

    def where(self, holds: Iterable[object]) -> NDArray[np.bool_]:
        """From something true or false of each label, the same of each row or column."""
        return np.array([bool(each) for each in holds], dtype=bool)[self.indices]

    def last_filled(self) -> NDArray[np.int64]:
        """For each row, the last one up to it whose label is not blank."""
        return np.maximum.accumulate(np.where(self.where(self.texts), np.arange(len(self.indices)), 0))

    def take(self, places: NDArray[Any]) -> Self:
        return replace(self, indices=self.indices[places])

    def used(self) -> Self:
        """Without the labels that no row or column has."""
        is_used = np.bincount(self.indices, minlength=len(self.labels)) > 0
        if is_used.all():
            return self
        own: dict[str, Any] = {
            key: list(compress(getattr(self, key), is_used))
            for key in ("labels", "codes", "units", "meanings")
        }
        return replace(self, indices=(np.cumsum(is_used) - 1).astype(np.int32)[self.indices], **own)

    def joined(self, other: "Axis") -> Self:
        """With the other's label after each of its own."""
        pairs, indices = encode_pairs(self.indices, other.indices, len(other.labels))
        labels = [(*self.labels[one], *other.labels[two]) for one, two in pairs]
        return replace(self, labels=labels, indices=indices, codes=[], units=[], meanings=[])

    def determines(self, other: "Axis") -> bool:
        """Whether each of its labels goes with just one of the other's."""
        beside = np.zeros(len(self.labels), other.indices.dtype)
        beside[self.indices] = other.indices
        return bool((beside[self.indices] == other.indices).all())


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


@dataclass
class Cube:
    source: str
    # For `data_sources`. It may have a place for the `{survey}`.
    layout: str
    down: list[Axis]
    across: list[Axis]
    # One array of cells for each column.
    values: list[pa.ChunkedArray]
    lines: Lines
    # What holds for the cells that have no label for it, such as the year or the unit.
    constants: dict[str, str] = field(default_factory=dict)
    # The input table, where the header names its columns. Otherwise each cell's labels say what it counts.
    table: str | None = None
    has_ignored_columns: bool = False
    # Whether that table's counts only stand beside those of another.
    is_beside: bool = False
    # The line of its header, and that header's labels.
    line: int | None = None
    headers: list[str] = field(default_factory=list)
    # Some of its labels as they were written.
    labels: list[str] = field(default_factory=list)
    # The header of each column of values, and those of the columns that are not read.
    value_names: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    # The cells that were left out, in blocks, and a column of totals over the others.
    left_out: list[list[pa.ChunkedArray]] = field(default_factory=list)
    totals_across: pa.ChunkedArray | None = None
    # How its numbers were stored: see `Sheet`.
    is_typed: bool = False
    delimiter: str = ""
    # The office's folder, where the format tells it.
    office: str | None = None
    # The name of the statistics, the title of this table, and the meaning of its signs.
    heading: str = ""
    title: str = ""
    legend: dict[str, str] = field(default_factory=dict)
    # The name of its sheet, the lines above it that are labels in themselves, and the lines under it.
    sheet: str = ""
    captions: list[str] = field(default_factory=list)
    footnotes: list[str] = field(default_factory=list)
    # Whether its format has a dash for nobody.
    dash_is_zero: bool = False
    # As the format states them, apart from any label.
    units: list[str] = field(default_factory=list)
    # For a page of an API: its first value's number, how many values it has, and how many the whole table.
    share: tuple[int, int, int] | None = None
    # The years with figures that are marked as provisional.
    provisional: list[int] = field(default_factory=list)
    # The first and the last year in the whole file, by which a projection's edition is known.
    span: tuple[int, int] | None = None
    # The year, month and day of its populations, where the sheet says.
    days: list[tuple[int, int, int]] = field(default_factory=list)
    # Whether its labels have years.
    is_dated: bool = False
    # What the format says of that day, and the month that stands for each year.
    period: str = ""
    month: int | None = None
    # The kind of count that it is taken for, with a warning.
    assumed_kind: str | None = None

    @property
    def axes(self) -> list[Axis]:
        return self.down + self.across

    def is_down(self, axis: Axis) -> bool:
        return axis in self.down

    def replaced(self, old: list[Axis], new: Axis | None) -> Self:
        """With `new` in the place of the first of the `old` axes, and without the others."""

        def side(axes: list[Axis]) -> list[Axis]:
            swapped = (new if axis is old[0] else None if axis in old else axis for axis in axes)
            return [axis for axis in swapped if axis]

        return replace(self, down=side(self.down), across=side(self.across))

    def has_beside(self, table: str) -> bool:
        """Whether that table's counts only stand beside the subject, as they always do in a download."""
        return self.is_beside or (table in BESIDE and not self.table)

    def axis(self, column: str) -> Axis | None:
        return next((axis for axis in self.axes if axis.column == column), None)

    def labels_of(self, column: str) -> list[Label]:
        return axis.labels if (axis := self.axis(column)) else []

    def first_labels(self) -> list[str]:
        return [part for axis in self.axes for label in axis.labels[:50] for part in label]

    def select(self, rows: NDArray[np.bool_], columns: NDArray[np.bool_] | None = None) -> Self:
        """Every cell that a reading leaves out of a cube goes here."""
        kept = np.arange(len(self.values)) if columns is None else np.flatnonzero(columns)
        cube = replace(
            self, across=[a.take(kept) for a in self.across], values=[self.values[c] for c in kept]
        )
        cube.value_names = [self.value_names[c] for c in kept] if self.value_names else []
        if not rows.all():
            mask = pa.array(rows)
            cube.down, cube.lines = [axis.take(rows) for axis in self.down], self.lines[rows]
            cube.values = [cells.filter(mask) for cells in cube.values]
        return cube

    def unpivoted(self) -> Self:
        """One cell to a row, with every axis down the side."""
        height, width = len(self.lines), len(self.values)
        down = [replace(axis, indices=np.tile(axis.indices, width)) for axis in self.down]
        down += [replace(axis, indices=np.repeat(axis.indices, height)) for axis in self.across]
        cells = pa.chunked_array([chunk for column in self.values for chunk in column.chunks], pa.string())
        return replace(
            self, down=down, across=[], values=[cells], value_names=[], lines=np.tile(self.lines, width)
        )

"""What every format and layout comes down to: cells, each with a label on several axes."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from idou.inputs.formats.sheet import Lines, encode, encode_pairs
from idou.inputs.spec.office import Role

Label = tuple[str, ...]


@dataclass
class Axis:
    """A label is a tuple, as an area may have a code and a name, and a header several rows."""

    name: str
    labels: list[Label]
    # The label of each row, or of each column.
    indices: Lines
    # The input column, or `measure` or `unit`, that the labels are cells of. Then a bad label is a problem.
    column: str | None = None
    # Otherwise each label is read for what it says, as far as the role allows, or its cells are left out.
    role: Role | None = None
    # Where the format gives each label a code.
    codes: list[str] = field(default_factory=list)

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
    def of_labels(cls, name: str, labels: list[Label], **known: Any) -> Self:
        numbers = {label: number for number, label in enumerate(dict.fromkeys(labels))}
        return cls(name, list(numbers), np.array([numbers[label] for label in labels], np.int32), **known)

    @classmethod
    def of_cells(cls, column: str, cells: Iterable[str], indices: Lines) -> Self:
        return cls(column, [(cell,) for cell in cells], indices, column)

    def where(self, holds: Iterable[object]) -> NDArray[np.bool_]:
        """From something true or false of each label, the same of each row or column."""
        return np.array([bool(each) for each in holds], dtype=bool)[self.indices]

    def take(self, places: NDArray[Any]) -> Self:
        return replace(self, indices=self.indices[places])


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
    # How its numbers were stored: see `Sheet`.
    is_typed: bool = False
    delimiter: str = ""
    # The office's folder and the survey's name, where the format or the layout tells them.
    office: str | None = None
    survey: str | None = None
    # The name of the statistics, the title of this table, and the meaning of its signs.
    heading: str = ""
    title: str = ""
    legend: dict[str, str] = field(default_factory=dict)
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

    @property
    def axes(self) -> list[Axis]:
        return self.down + self.across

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
        return replace(self, down=down, across=[], values=[cells], lines=np.tile(self.lines, width))

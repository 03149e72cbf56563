"""A grid of text, whatever file it came from."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, zip_longest
from typing import Any, Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from idou.inputs.limits import check_cells
from idou.inputs.problems import Note
from idou.messages import Message

Lines = NDArray[np.int32]
Row = list[str]

# Titles and headers are looked for in this many rows.
HEAD_ROWS = 60
ROWS_A_CHUNK = 50_000


@dataclass(eq=False)
class Sheet:
    """Blank rows are left out, and short ones are filled with empty cells."""

    source: str
    columns: list[pa.ChunkedArray]
    lines: Lines
    # How many cells each row had, where a file can be ragged.
    widths: Lines | None = None
    name: str = ""
    form: Message | None = None
    # Whether numbers were stored as numbers, so that their point is a decimal point.
    is_typed: bool = False
    delimiter: str = ""
    is_hidden: bool = False
    is_view: bool = False
    # What was found while the file was opened.
    notes: list[Note] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.lines)

    @cached_property
    def head(self) -> list[Row]:
        return self.rows(0, HEAD_ROWS)

    def rows(self, start: int, stop: int) -> list[Row]:
        columns = (column[start:stop].to_pylist() for column in self.columns)
        return [[cell.strip() for cell in row] for row in zip(*columns, strict=True)]

    def take(self, places: NDArray[Any]) -> list[Row]:
        if not len(places):
            return []
        # Arrow would join a long column's chunks to take from it.
        wanted = np.zeros(places[-1] + 1 - places[0], dtype=bool)
        wanted[places - places[0]] = True
        return self.select(slice(places[0], places[-1] + 1)).select(wanted).rows(0, len(places))

    def select(self, rows: slice | NDArray[Any]) -> Self:
        columns = [c[rows] if isinstance(rows, slice) else c.filter(rows) for c in self.columns]
        widths = None if self.widths is None else self.widths[rows]
        return replace(self, columns=columns, lines=self.lines[rows], widths=widths)

    def without_blank_rows(self) -> Self:
        is_blank = np.ones(len(self), dtype=bool)
        for column in self.columns:
            is_blank &= blanks(column)
            if not is_blank.any():
                return self
        return self.select(~is_blank)


def from_rows(source: str, rows: Iterable[tuple[int, list[str]]]) -> Sheet:
    """From (line, cells), a chunk at a time, as Python's strings take ten times the memory."""
    chunks, lines, widths = [], [], []
    filled = (row for row in rows if "".join(row[1]).strip())
    width = count = 0
    while chunk := list(islice(filled, ROWS_A_CHUNK)):
        lines.append(np.array([line for line, _ in chunk], np.int32))
        widths.append(np.array([len(row) for _, row in chunk], np.int32))
        width, count = max(width, int(widths[-1].max())), count + len(chunk)
        check_cells(source, count, width)
        columns = zip_longest(*(row for _, row in chunk), fillvalue="")
        chunks.append([pa.array(column, pa.string()) for column in columns])
    if not chunks:
        return Sheet(source, [], np.zeros(0, np.int32))
    padded = [
        pa.chunked_array([chunk[i] if i < len(chunk) else pa.repeat("", len(chunk[0])) for chunk in chunks])
        for i in range(width)
    ]
    return Sheet(source, padded, np.concatenate(lines), np.concatenate(widths))


def from_table(source: str, table: pa.Table) -> Sheet:
    """Its column names are the first row, and a row's line is its number."""
    columns = [
        pa.chunked_array([pa.array([name]), *column.cast(pa.string()).fill_null("").chunks])
        for name, column in zip(table.column_names, table.columns, strict=True)
    ]
    return Sheet(source, columns, np.arange(len(table) + 1, dtype=np.int32), is_typed=True)


def blanks(column: pa.ChunkedArray) -> NDArray[np.bool_]:
    return np.asarray(pc.or_(pc.equal(column, ""), pc.utf8_is_space(column)), dtype=bool)


def encode(column: pa.Array | pa.ChunkedArray) -> tuple[list[str], Lines]:
    """The distinct cells in order of appearance, and which of them each row has."""
    if not len(column):
        return [], np.zeros(0, np.int32)
    encoded = column.dictionary_encode()
    if isinstance(encoded, pa.ChunkedArray):
        encoded = encoded.combine_chunks()
    return encoded.dictionary.to_pylist(), encoded.indices.to_numpy()


def encode_pairs(first: Lines, second: Lines, size: int) -> tuple[list[tuple[int, int]], Lines]:
    """As `encode`, for two arrays of indices, of which the second stays below `size`."""
    pairs = pa.array(first.astype(np.int64) * size + second).dictionary_encode()
    return [divmod(pair, size) for pair in pairs.dictionary.to_pylist()], pairs.indices.to_numpy()

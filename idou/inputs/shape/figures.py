"""Which cells have a number, a whole column at a time and without parsing it."""

import math
import re
from collections.abc import Iterable
from enum import IntEnum

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from idou.inputs.formats.sheet import encode
from idou.inputs.words.numerals import is_marker, is_numeral, tidied

_FIGURE = r"^[\s　]*[-+−△▲]? ?\.?[0-9０-９][0-9０-９.,，'’ \x{a0}\x{202f}]*([eE][-+]?[0-9]+|人)?[\s　]*$"
_THOUSANDS_MARK = re.compile(r"(?<=\d)[,. '’](?=\d{3}(?!\d))")


class Kind(IntEnum):
    BLANK = 0
    TEXT = 1
    # A sign that stands where a figure would, such as a dash.
    MARKER = 2
    FIGURE = 3


def figures(cells: pa.Array | pa.ChunkedArray) -> NDArray[np.bool_]:
    is_figure = np.array(pc.ascii_is_decimal(cells), dtype=bool)
    if not is_figure.all():
        is_figure[~is_figure] = pc.match_substring_regex(cells.filter(pa.array(~is_figure)), _FIGURE)
    return is_figure


def figures_in(columns: Iterable[pa.ChunkedArray]) -> int:
    return sum(int(figures(cells).sum()) for cells in columns)


def kind_of(cell: str) -> Kind:
    if not (cell := cell.strip()):
        return Kind.BLANK
    return Kind.FIGURE if is_numeral(cell) else Kind.MARKER if is_marker(cell) else Kind.TEXT


def kinds(columns: list[pa.ChunkedArray]) -> NDArray[np.int8]:
    """A row for each of their rows."""
    cells = pa.chunked_array([chunk for column in columns for chunk in column.chunks], pa.string())
    is_figure = figures(cells)
    found = np.full(len(cells), Kind.FIGURE, np.int8)
    others, indices = encode(cells.filter(pa.array(~is_figure)))
    found[~is_figure] = np.array(list(map(kind_of, others)), np.int8)[indices]
    return found.reshape(len(columns), -1).T


def numbers(columns: list[pa.ChunkedArray]) -> NDArray[np.float64]:
    """A row for each column, near enough to compare sums. A mark before three digits parts thousands."""
    cells = pa.chunked_array([chunk for column in columns for chunk in column.chunks], pa.string())
    if not pc.all(pc.ascii_is_decimal(cells)).as_py():
        distinct, indices = encode(cells)
        return np.array(list(map(_number, distinct)), np.float64)[indices].reshape(len(columns), -1)
    return np.asarray(cells.cast(pa.float64())).reshape(len(columns), -1)


def _number(cell: str) -> float:
    text = cell if cell.isdecimal() else _THOUSANDS_MARK.sub("", tidied(cell)).replace(",", ".")
    try:
        return float(text) if text[-1:].isdigit() and math.isfinite(float(text)) else math.nan
    except ValueError:
        return math.nan

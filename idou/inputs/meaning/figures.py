"""Which cells have a number, a whole column at a time and without parsing it."""

from collections.abc import Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

_FIGURE = r"^[\s　]*[-+−△▲]? ?\.?[0-9０-９][0-9０-９.,，'’ \x{a0}\x{202f}]*([eE][-+]?[0-9]+|人)?[\s　]*$"


def figures(cells: pa.Array | pa.ChunkedArray) -> NDArray[np.bool_]:
    is_figure = np.array(pc.ascii_is_decimal(cells), dtype=bool)
    if not is_figure.all():
        is_figure[~is_figure] = pc.match_substring_regex(cells.filter(pa.array(~is_figure)), _FIGURE)
    return is_figure


def figures_in(columns: Iterable[pa.ChunkedArray]) -> int:
    return sum(int(figures(cells).sum()) for cells in columns)


def known(rows: pa.Table, columns: Iterable[str] = ("value",)) -> int:
    """How many parsed values are numbers."""
    numbers = (rows[name] for name in columns if name in rows.column_names)
    return sum(len(values) - values.null_count for values in numbers if values.type == pa.float64())


def numbers(columns: list[pa.ChunkedArray]) -> NDArray[np.float64]:
    """A row for each column, with its whole numbers, and zero for all else."""
    digits = (pc.replace_substring_regex(cells, r"[,\s]", "") for cells in columns)
    return np.array(
        [pc.if_else(pc.ascii_is_decimal(cells), cells, "0").cast(pa.float64()) for cells in digits]
    )

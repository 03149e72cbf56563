"""Array types, and the passage between Arrow lists and NumPy."""

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

FloatArray = NDArray[np.float64]
IntArray = NDArray[np.int64]
BoolArray = NDArray[np.bool_]


def padded_rows(lists: pa.ChunkedArray) -> tuple[FloatArray, BoolArray]:
    """Lists of any length as the rows of one matrix, and the mask of its real cells. Null becomes NaN."""
    joined = lists.combine_chunks()
    lengths = joined.value_lengths().fill_null(0).to_numpy()
    is_real = np.arange(lengths.max(initial=0)) < lengths[:, None]
    matrix = np.full(is_real.shape, np.nan)
    matrix[is_real] = joined.flatten().to_numpy(zero_copy_only=False)
    return matrix, is_real


def ragged_lists(matrix: FloatArray, is_real: BoolArray) -> pa.ListArray:
    """The inverse of `padded_rows`."""
    offsets = np.concatenate([[0], np.cumsum(is_real.sum(axis=1))]).astype(np.int32)
    values = matrix[is_real]
    return pa.ListArray.from_arrays(offsets, pa.array(values, mask=np.isnan(values)))

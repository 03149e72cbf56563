"""The l_x recursion, for mortality and for net migration alike."""

import numpy as np

from python_udfs.arrays import FloatArray


def survivors(net_rates: FloatArray) -> FloatArray:
    """l_x after each age step, from l_0 = 1. Ages run along the last axis; for deaths, pass -q_x."""
    return np.cumprod(1 + net_rates, axis=-1, dtype=np.float64)

"""Populations as arrays of areas by single ages. The last age is open."""

import numpy as np

from python_udfs.arrays import FloatArray


def aged(people: FloatArray, births: FloatArray | float) -> FloatArray:
    older = np.roll(people, 1, axis=1)
    older[:, -1] += people[:, -1]
    older[:, 0] = births
    return older

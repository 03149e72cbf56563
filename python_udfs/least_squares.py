"""Levenberg and Marquardt's least squares within bounds, for many small problems at once.

A country has thousands of age schedules. A solver that takes one at a time spends a build's length on them.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray

MOST_ROUNDS = 300
# A fit has converged once a step gains less than this share of the squared errors.
TOLERANCE = 1e-7
# Or once no step gains, however short.
MOST_DAMPING = 1e8

# From a row of parameters for each problem: its values, and their derivatives by each parameter.
Model = Callable[[FloatArray], tuple[FloatArray, FloatArray]]


class Solution(NamedTuple):
    parameters: FloatArray
    fitted: FloatArray
    squared_errors: FloatArray
    converged: BoolArray


def solve(
    model: Model, observed: FloatArray, start: FloatArray, lower: FloatArray, upper: FloatArray
) -> Solution:
    parameters = np.clip(start, lower, upper)
    fitted, slopes = model(parameters)
    errors = ((observed - fitted) ** 2).sum(axis=1)
    exact = 1e-18 * (observed**2).sum(axis=1)
    damping, converged = np.full(len(observed), 0.1), errors <= exact
    for _ in range(MOST_ROUNDS):
        if not len(rows := np.flatnonzero(~converged)):
            break
        own = parameters[rows]
        step = _step(slopes[rows], observed[rows] - fitted[rows], damping[rows], own <= lower, own >= upper)
        tried = np.clip(own + step, lower, upper)
        tried_fit, tried_slopes = model(tried)
        gain = errors[rows] - ((observed[rows] - tried_fit) ** 2).sum(axis=1)
        is_better = gain > 0
        kept = rows[is_better]
        parameters[kept], fitted[kept], slopes[kept] = (
            tried[is_better],
            tried_fit[is_better],
            tried_slopes[is_better],
        )
        errors[kept] -= gain[is_better]
        is_flat = is_better & (gain < TOLERANCE * errors[rows]) & (damping[rows] < 1)
        damping[rows] = np.maximum(damping[rows] * np.where(is_better, 0.3, 4), 1e-9)
        converged[rows] = is_flat | (damping[rows] > MOST_DAMPING) | (errors[rows] <= exact[rows])
    return Solution(parameters, fitted, ((observed - fitted) ** 2).sum(axis=1), converged)


def _step(
    slopes: FloatArray, gaps: FloatArray, damping: FloatArray, is_lowest: BoolArray, is_highest: BoolArray
) -> FloatArray:
    """A parameter that presses against its bound stays there, and the others move without it."""
    pull = (slopes @ gaps[:, :, None])[:, :, 0]
    is_free = ~(is_lowest & (pull < 0) | is_highest & (pull > 0))
    curvature = slopes @ slopes.transpose(0, 2, 1) * (is_free[:, :, None] & is_free[:, None, :])
    own = np.einsum("nii->ni", curvature)
    # One that has no effect, as a peak's shape when its height is 0, must not make the system singular.
    own += damping[:, None] * np.maximum(own, 1e-6 * own.max(axis=1, keepdims=True) + 1e-30)
    return np.linalg.solve(curvature, (pull * is_free)[:, :, None])[:, :, 0].astype(np.float64)

"""Distance decay: b in the Poisson model M_ij = A_i B_j d_ij^b.

The likelihood is highest where the model has the observed margins and the observed mean of ln d. So zero
flows count without being stored, and the fit is a search in b alone.
"""

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray

STEEPEST = 20.0
TOLERANCE = 1e-6
MOST_ROUNDS = 5000


def decay_exponents(
    km: FloatArray, departures: FloatArray, arrivals: FloatArray, mean_log_km: FloatArray
) -> FloatArray:
    """One exponent for each row of the margins; NaN where the flows do not determine it."""
    is_known = km > 0
    log_km = np.log(km, where=is_known, out=np.zeros_like(km))
    exponents = np.full(len(mean_log_km), np.nan)
    exponent, pull = -1.0, np.ones(len(km))
    for index, (out, into) in enumerate(zip(departures, arrivals, strict=True)):
        is_missing = ~is_known & np.outer(out > 0, into > 0)
        np.fill_diagonal(is_missing, False)
        if not is_missing.any():
            gravity = _Gravity(log_km, is_known, out, into, pull)
            exponents[index] = gravity.fit(mean_log_km[index], exponent)
            # Matrices of one country are alike, so each fit starts from the last.
            if np.isfinite(exponents[index]):
                exponent, pull = exponents[index], np.where(gravity.pull > 0, gravity.pull, 1)
    return exponents


class _Gravity:
    def __init__(
        self, log_km: FloatArray, is_pair: BoolArray, out: FloatArray, into: FloatArray, pull: FloatArray
    ) -> None:
        self.log_km, self.is_pair, self.out, self.into, self.pull = log_km, is_pair, out, into, pull

    def fit(self, observed: float, start: float) -> float:
        """The secant method. The model's mean log distance rises with the exponent."""
        before, exponent = start, start + 0.05
        gap_before = self._mean_log_km(before) - observed
        for _ in range(30):
            gap = self._mean_log_km(exponent) - observed
            slope = (gap - gap_before) / (exponent - before)
            # With three areas, say, the margins alone fix the distances moved.
            if not slope > 1e-4:
                break
            step = float(np.clip(-gap / slope, -1, 1))
            if abs(step) < 1e-4:
                return exponent + step
            before, gap_before, exponent = exponent, gap, exponent + step
            if abs(exponent) > STEEPEST:
                break
        return np.nan

    def _mean_log_km(self, exponent: float) -> float:
        deterrence = np.multiply(exponent, self.log_km)
        np.exp(deterrence, out=deterrence)
        deterrence *= self.is_pair
        for _ in range(MOST_ROUNDS):
            push = _quotient(self.out, deterrence @ self.pull)
            reach = push @ deterrence
            error = np.abs(reach * self.pull - self.into).sum() / self.into.sum()
            self.pull = _quotient(self.into, reach)
            if error < TOLERANCE:
                deterrence *= self.log_km
                return float(push @ deterrence @ self.pull / self.into.sum())
        return np.nan


def _quotient(numerator: FloatArray, denominator: FloatArray) -> FloatArray:
    return np.divide(numerator, denominator, out=np.zeros_like(numerator), where=denominator > 0)

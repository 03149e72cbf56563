"""Rogers and Castro's model schedule of migration, fitted by least squares.

    m(x) = c + a1 exp(-alpha1 x) + the sum over its peaks of a exp(-alpha (x - mu) - exp(-lambda (x - mu)))

While it is fitted, a peak has its height and its age in place of a and mu. Those two trade off against alpha
and lambda so closely that a search in them stalls.
"""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray, IntArray
from python_udfs.least_squares import Solution, solve


class Term(NamedTuple):
    lower: list[float]
    upper: list[float]
    # Heights are in units of the schedule's mean rate.
    starts: list[list[float]]


# c, a1, alpha1
CHILDHOOD = Term([0, 0, 0.005], [10, 50, 1], [[0.3, 1, 0.1]])
# Height, age, alpha, lambda
PEAKS = {
    "labour": Term([0, 15, 0.005, 0.03], [100, 45, 1.5, 5], [[3, 22, 0.1, 0.5], [2, 27, 0.1, 0.2]]),
    "student": Term([0, 16, 0.3, 0.5], [100, 21, 5, 5], [[2, 18.5, 1, 2]]),
    "retirement": Term([0, 52, 0.05, 0.05], [20, 72, 1.5, 3], [[0.3, 62, 0.3, 0.3]]),
}
BOTH_AFRESH: list[list[float]] = [
    [3, 24, 0.1, 0.4, 2, 18.5, 1, 2],
    [3, 22.5, 0.15, 3, 2, 18.5, 0.5, 3],
    [2, 27, 0.1, 0.3, 5, 19, 0.7, 2],
]
# Chance gives four more parameters a gain of this much once in a thousand times: chi-squared.
EARNS_ITS_PLACE = 18.5
# A peak that never adds this share to the rest of the curve only bends it.
LEAST_RISE = 0.1


@dataclass
class Schedules:
    """A row for each schedule. `peaks` are as `PEAKS` has them, and NaN where a schedule has none."""

    childhood: FloatArray
    peaks: dict[str, FloatArray]
    fitted: FloatArray
    converged: BoolArray

    def at(self, ages: FloatArray) -> FloatArray:
        peaks = [np.where(np.isnan(own), PEAKS[name].lower, own) for name, own in self.peaks.items()]
        return _curve(np.hstack([self.childhood, *peaks]), ages, np.eye(len(ages)))[0]

    def is_at_limit(self) -> BoolArray:
        """Whether the search's limits, and not the rates, set a peak's age, alpha or lambda."""
        pressed = [
            (own <= PEAKS[name].lower) | (own >= PEAKS[name].upper) for name, own in self.peaks.items()
        ]
        return np.asarray(np.hstack([each[:, 1:] for each in pressed]).any(axis=1))


def fit_schedules(
    age_from: IntArray, age_to: IntArray, migrants: FloatArray, people: FloatArray
) -> Schedules:
    """Of schedules with the same age groups. A group's rate is the mean of its ages'."""
    ages = np.arange(age_to.max() + 1.0)
    in_group = (ages[:, None] >= age_from) & (ages[:, None] <= age_to)
    model = partial(_curve, ages=ages, means=in_group / in_group.sum(axis=0))
    rates = migrants / people
    unit = rates.mean(axis=1, keepdims=True)
    has_single_ages = bool((age_from == age_to).all())
    # Each is tried on top of whichever of those before have earned their place.
    extras = ["student"] * has_single_ages + ["retirement"] * int(age_to.max() >= 69)

    peaks = {name: np.full((len(rates), 4), np.nan) for name in PEAKS}
    childhood = np.tile(CHILDHOOD.starts[0], (len(rates), 1))
    fitted, converged = np.full_like(rates, np.nan), np.zeros(len(rates), bool)
    for name in ["labour", *extras]:
        has_student = ~np.isnan(peaks["student"][:, 0])
        # Where chance explains nearly all that is left, no further peak can gain enough.
        is_open = (name == "labour") | (_deviance(migrants, fitted * unit * people) > EARNS_ITS_PLACE)
        for rows in map(np.flatnonzero, (is_open & has_student, is_open & ~has_student)):
            if not len(rows):
                continue
            held = [each for each in PEAKS if not np.isnan(peaks[each][rows[0], 0])]
            so_far = np.hstack([childhood[rows], *(peaks[each][rows] for each in held)])
            best = _best_with(name, held, so_far, model, rates[rows] / unit[rows])
            is_kept = np.ones(len(rows), bool)
            if held:
                is_kept = _earns(best, fitted[rows], migrants[rows], (unit * people)[rows], model)
                is_kept &= _has_its_own_age(name, best)
            kept = rows[is_kept]
            childhood[kept], *found = np.split(
                best.parameters[is_kept], range(3, 4 * len(held) + 4, 4), axis=1
            )
            for each, own in zip([*held, name], found, strict=True):
                peaks[each][kept] = own
            fitted[kept], converged[kept] = best.fitted[is_kept], best.converged[is_kept]

    childhood[:, :2] *= unit
    for own in peaks.values():
        own[:, :1] *= unit
    return Schedules(childhood, peaks, fitted * unit, converged)


def as_published(peak: FloatArray) -> FloatArray:
    """From height, age, alpha and lambda to Rogers and Castro's a, alpha, mu and lambda."""
    height, age, alpha, rise = peak.T
    ratio = alpha / rise
    a, mu = height * np.exp(ratio - ratio * np.log(ratio)), age + np.log(ratio) / rise
    return np.column_stack([a, alpha, mu, rise])


def _best_with(
    name: str,
    held: list[str],
    so_far: FloatArray,
    model: partial[tuple[FloatArray, FloatArray]],
    rates: FloatArray,
) -> Solution:
    """The better fit from each of a further peak's starting points."""
    terms = [CHILDHOOD, *(PEAKS[each] for each in [*held, name])]
    lower, upper = (np.concatenate([term[side] for term in terms]) for side in (0, 1))
    starts = [np.hstack([so_far, np.tile(start, (len(rates), 1))]) for start in PEAKS[name].starts]
    if name == "student":
        # Alone, the labour-force peak may have settled on the students' spike. So both also start afresh.
        starts += [np.tile(CHILDHOOD.starts[0] + both, (len(rates), 1)) for both in BOTH_AFRESH]
    tried = solve(model, np.tile(rates, (len(starts), 1)), np.vstack(starts), lower, upper)
    errors = np.where(_has_its_own_age(name, tried) | (not held), tried.squared_errors, np.inf)
    best = errors.reshape(len(starts), -1).argmin(axis=0) * len(rates) + np.arange(len(rates))
    return Solution(*(each[best] for each in tried))


def _has_its_own_age(name: str, fit: Solution) -> BoolArray:
    """A further peak whose age is at a limit is the side of something else, such as the moves into care."""
    age = fit.parameters[:, -3]
    return np.asarray((age > PEAKS[name].lower[1]) & (age < PEAKS[name].upper[1]))


def _earns(
    further: Solution,
    before: FloatArray,
    migrants: FloatArray,
    exposure: FloatArray,
    model: partial[tuple[FloatArray, FloatArray]],
) -> BoolArray:
    """A peak must gain more than chance in the counts would give it, and than any four parameters would."""
    spare = migrants.shape[1] - further.parameters.shape[1] + 1
    errors = ((migrants / exposure - before) ** 2).sum(axis=1)
    beyond_misfit = spare * np.log(errors / np.maximum(further.squared_errors, 1e-300))
    beyond_counts = _deviance(migrants, before * exposure) - _deviance(migrants, further.fitted * exposure)
    without = model(further.parameters[:, :-4])[0]
    rise = (further.fitted / np.maximum(without, 1e-12)).max(axis=1) - 1
    is_gain = np.minimum(beyond_misfit, beyond_counts) > EARNS_ITS_PLACE
    return np.asarray(is_gain & (rise > LEAST_RISE) & further.converged)


def _deviance(counts: FloatArray, expected: FloatArray) -> FloatArray:
    """Poisson's."""
    expected = np.maximum(expected, 1e-9)
    terms = counts * np.log(np.maximum(counts, 1e-9) / expected) - counts + expected
    return np.asarray(2 * terms.sum(axis=1))


def _curve(parameters: FloatArray, ages: FloatArray, means: FloatArray) -> tuple[FloatArray, FloatArray]:
    constant, level, descent, *peaks = parameters.T[:, :, None]
    decline = np.exp(-descent * ages)
    rates = constant + level * decline
    slopes = [np.ones_like(decline), decline, -level * ages * decline]
    for first in range(0, len(peaks), 4):
        height, age, alpha, rise = peaks[first : first + 4]
        since = ages - age
        # Long before its age a peak is 0, which this cap leaves so.
        ascent = np.exp(np.minimum(-rise * since, 30))
        shape = np.exp(-alpha * since + alpha / rise * (1 - ascent))
        peak = height * shape
        rates = rates + peak
        by_rise = alpha / rise * (since * ascent - (1 - ascent) / rise)
        slopes += [shape, peak * alpha * (1 - ascent), peak * ((1 - ascent) / rise - since), peak * by_rise]
    return rates @ means, np.stack(slopes, axis=1) @ means

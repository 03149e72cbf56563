"""The rates of the method `recommended`. docs/accuracy.md gives the reasons, and how the constants were set."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from python_udfs.arrays import FloatArray, IntArray
from python_udfs.projection.counts import Count
from python_udfs.projection.kernel import Projection
from python_udfs.projection.rates import FEMALE, Rates, aged, hazard, over_areas, over_cells, ratio

# An area's own rate and its parent's weigh the same in a cohort of this many people.
PRIOR_PERSONS = 50
# The most five-year periods that are averaged, and the number over which a trend is measured.
MOST_PERIODS, TREND_PERIODS = 3, 2
# The share of a trend that is left after each step, and the greatest change in the log of a rate a step.
MORTALITY_PERSISTENCE, FERTILITY_PERSISTENCE, STEEPEST_TREND = 0.9, 0.7, 0.2
# Without schedules: the women whose children are under five, and the cohorts that shrink mostly by death.
MOTHERS, ELDERLY = slice(4, 9), slice(12, None)  # 20-44, 60+


class Constants(NamedTuple):
    """What backtests choose: how many periods are averaged, and the share of an area's drift left each step."""

    periods: int
    persistence: float


class Recommended:
    """`history` is the base count and then the ones before it, five years apart, all of the same areas."""

    def __init__(self, history: Sequence[Count]) -> None:
        self.base = base = history[0]
        periods = [count for count in history[:MOST_PERIODS] if count.entering.any()] or [base]
        at_risk = [self._at_risk(count) for count in periods]
        self._found = [count.population * (risk > 0) for count, risk in zip(periods, at_risk, strict=True)]
        pooled = [
            ratio(over_areas(found), over_areas(risk), 1)
            for found, risk in zip(self._found, at_risk, strict=True)
        ]
        self._expected = [risk * each for risk, each in zip(at_risk, pooled, strict=True)]
        self._deviations: dict[int, tuple[FloatArray, FloatArray]] = {}
        self._mortality_trend, self._fertility_trend = np.zeros_like(pooled[0]), 0.0
        if base.has_schedules:
            usable = [each for each, count in zip(pooled, periods, strict=True) if count.has_schedules]
            self.rates = replace(base.closed_rates(), pooled_net_rate=np.mean(usable, axis=0) - 1)
            self._measure_trends([count for count in history[1 : TREND_PERIODS + 1] if count.has_schedules])
        else:
            self.rates = self._pooled_ratios(pooled[0])
            self._measure_trend_in_ratios(pooled)
        self.rates = replace(self.rates, fertility=self._shrunk_fertility())

    def projection(self, constants: Constants, steps: int) -> Projection:
        if constants.periods not in self._deviations:
            self._deviations[constants.periods] = self._deviation(constants.periods)
        deviation, drift = self._deviations[constants.periods]

        def with_drift(left: float) -> Rates:
            own = np.maximum(1 + deviation - (1 - left) * drift, 0)
            return replace(self.rates, net_rate=(1 + self.rates.pooled_net_rate) * own - 1)

        def outlook(step: int) -> Rates:
            return self._trended(with_drift(constants.persistence ** (step + 1)), step)

        return Projection(
            self.base.population, with_drift(1), steps, outlook=outlook, balances_migration=True
        )

    def _at_risk(self, count: Count) -> FloatArray:
        if self.base.has_schedules:
            return count.closed_population
        return np.concatenate([np.zeros_like(count.entering[:1]), count.entering[1:]])

    def _pooled_ratios(self, pooled: FloatArray) -> Rates:
        population = self.base.population
        fertility = np.zeros_like(population)
        fertility[MOTHERS, FEMALE] = ratio(population[0].sum(axis=0), population[MOTHERS, FEMALE].sum(axis=0))
        return replace(
            self.base.closed_rates(),
            survival=np.broadcast_to(pooled, population.shape),
            fertility=fertility,
            male_share=ratio(population[0, 0].sum(keepdims=True), population[0].sum()),
            are_ratios=True,
        )

    def _shrunk_fertility(self) -> FloatArray:
        own, population, parent = self.rates.fertility, self.base.population, self.base.parent
        above = ratio(_over_siblings(own * population, parent), _over_siblings(population, parent))
        children = population[0].sum(axis=0)
        # The children that the parent's rates would give: a count of none is evidence too.
        births = over_cells(above * population)
        expected = births * ratio(_over_siblings(children, parent), _over_siblings(births, parent))
        shrunk: FloatArray = above + (own - above) * expected / (expected + PRIOR_PERSONS)
        return shrunk

    def _deviation(self, periods: int) -> tuple[FloatArray, FloatArray]:
        """How each cohort's change differs from the pooled one, and the part of that which is the area's drift.

        The drift is the area's overall gain or loss, spread over the ages as migration is. The rest is its
        age pattern, such as students who come and go, which adds nobody and is kept.
        """
        expected = np.sum(self._expected[:periods], axis=0)
        gain = np.sum(self._found[:periods], axis=0) - expected
        mobility = ratio(over_areas(np.abs(gain)), over_areas(expected))
        above = ratio(_over_siblings(gain, self.base.parent), _over_siblings(expected, self.base.parent))
        own_part = ratio(
            over_cells(gain - above * expected),
            over_cells(mobility * expected) + PRIOR_PERSONS * mobility.mean(),
        )
        deviation = (gain + PRIOR_PERSONS * (above + own_part * mobility)) / (expected + PRIOR_PERSONS)
        cohorts = aged(self.base.population) * self.rates.survival
        return deviation, mobility * ratio(over_cells(deviation * cohorts), over_cells(mobility * cohorts))

    def _measure_trends(self, earlier: Sequence[Count]) -> None:
        if not earlier:
            return
        base, then = self.base, earlier[-1]
        steps = (base.year - then.year) / 5
        cohorts, women = aged(base.population) * then.is_counted, base.population * then.is_counted
        deaths = [over_areas(cohorts * hazard(count.survival_ratio)) for count in (base, then)]
        births = [(women * count.fertility_rate).sum() for count in (base, then)]
        self._mortality_trend = np.minimum(_trend(deaths[0], deaths[1], steps), 0)
        self._fertility_trend = float(_trend(births[0], births[1], steps))

    def _measure_trend_in_ratios(self, pooled: Sequence[FloatArray]) -> None:
        if steps := len(pooled[: TREND_PERIODS + 1]) - 1:
            trend = _trend(hazard(pooled[0]), hazard(pooled[steps]), steps)
            self._mortality_trend[ELDERLY] = np.minimum(trend[ELDERLY], 0)

    def _trended(self, rates: Rates, step: int) -> Rates:
        """Schedules date from the base, half a step before the first step's middle; ratios a whole step."""

        def steps_gone(persistence: float) -> float:
            return (1 if rates.are_ratios else 0.5) + sum(persistence**later for later in range(1, step + 1))

        return replace(
            rates,
            survival=rates.survival ** np.exp(self._mortality_trend * steps_gone(MORTALITY_PERSISTENCE)),
            fertility=rates.fertility * np.exp(self._fertility_trend * steps_gone(FERTILITY_PERSISTENCE)),
        )


def _trend(now: FloatArray, then: FloatArray, steps: float) -> FloatArray:
    change = ratio(now, then, 1)
    return np.clip(np.log(np.where(change > 0, change, 1)) / steps, -STEEPEST_TREND, STEEPEST_TREND)


def _over_siblings(values: FloatArray, parent: IntArray) -> FloatArray:
    """For each area, the sum over the areas of its parent."""
    rows = values.reshape(-1, len(parent))
    return np.stack([np.bincount(parent, row)[parent] for row in rows]).reshape(values.shape)

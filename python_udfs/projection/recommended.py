"""The rates of the method `recommended`. docs/accuracy.md describes its rules and constants."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from python_udfs.arrays import FloatArray, IntArray
from python_udfs.projection.counts import Count
from python_udfs.projection.kernel import Projection
from python_udfs.projection.rates import (
    FEMALE,
    STEP_YEARS,
    Rates,
    aged,
    hazard,
    over_areas,
    over_cells,
    ratio,
)

# Migration is the mean of several views: from the last one, two and three periods, and with these shares
# of an area's drift left after each step.
PERIODS = 3
DRIFT_PERSISTENCES = np.array([1, 0.8, 0.6, 0.4])
# An area's own rate and its parent's weigh the same in a cohort of this many people.
PRIOR_PERSONS = 50
# Trends: the periods measured, the most that a rate's log changes in a step, and the share left after it.
TREND_PERIODS, STEEPEST_TREND = 2, 0.2
MORTALITY_PERSISTENCE, FERTILITY_PERSISTENCE = 0.9, 0.7
# Without schedules: the women whose children are under five, and the cohorts that shrink mostly by death.
MOTHERS, ELDERLY = slice(4, 9), slice(12, None)  # 20-44, 60+


def recommended(history: Sequence[Count], steps: int) -> Projection:
    """`history` is the base count and then the ones before it, five years apart, all of the same areas."""
    base = history[0]
    periods = [count for count in history[:PERIODS] if count.entering.any()] or [base]
    at_risk = np.array([each.closed_population if base.has_schedules else each.entering for each in periods])
    if not base.has_schedules:
        at_risk[:, 0] = 0
    found = np.array([each.population for each in periods]) * (at_risk > 0)
    pooled = ratio(over_areas(found), over_areas(at_risk), 1)

    open_group_factor = None
    if base.has_schedules:
        pooled_net_rate = _pooled_net_rate(pooled, history)
        # What the areas together gain in the open group is the error of (13), not migration.
        open_group_factor, pooled_net_rate[-1] = 1 + pooled_net_rate[-1], 0
        rates = replace(base.closed_rates(), pooled_net_rate=pooled_net_rate)
        mortality_trend, fertility_trend = _vital_trends(history)
    else:
        rates = _pooled_ratios(base, pooled[0])
        mortality_trend, fertility_trend = _trend_in_ratios(pooled), 0.0
    rates = replace(rates, fertility=_shrunk_fertility(rates.fertility, base))

    # Row n of the running sums covers the last n + 1 periods.
    expected = np.cumsum(at_risk * pooled, axis=0)
    gains = np.cumsum(found, axis=0) - expected
    cohorts = aged(base.population) * rates.survival
    views = [_deviation(*view, cohorts, base.parent) for view in zip(gains, expected, strict=True)]
    deviation, drift = np.mean(views + views[-1:] * (PERIODS - len(views)), axis=0)

    def net_rate(drift_left: float) -> FloatArray:
        own: FloatArray = np.maximum(1 + deviation - (1 - drift_left) * drift, 0)
        return (1 + rates.pooled_net_rate) * own - 1

    def outlook(step: int) -> Rates:
        # Schedules date from half a step before the first step's middle, and ratios from a whole step.
        def steps_gone(persistence: float) -> float:
            return (1 if rates.are_ratios else 0.5) + sum(persistence**later for later in range(1, step + 1))

        return replace(
            rates,
            net_rate=net_rate(np.mean(DRIFT_PERSISTENCES ** (step + 1))),
            survival=rates.survival ** np.exp(mortality_trend * steps_gone(MORTALITY_PERSISTENCE)),
            fertility=rates.fertility * np.exp(fertility_trend * steps_gone(FERTILITY_PERSISTENCE)),
        )

    at_base = replace(rates, net_rate=net_rate(1))
    return Projection(
        base.population,
        at_base,
        steps,
        outlook=outlook,
        open_group_factor=open_group_factor,
        balances_migration=True,
    )


def _deviation(
    gain: FloatArray, expected: FloatArray, cohorts: FloatArray, parent: IntArray
) -> tuple[FloatArray, FloatArray]:
    """How each cohort's change differs from the pooled one, and the part of that which is the area's drift.

    The drift is the area's overall gain or loss, spread over the ages as migration is. The rest is its age
    pattern, such as students who come and go, which adds nobody and is kept.
    """
    mobility = ratio(over_areas(np.abs(gain)), over_areas(expected))
    above = ratio(_over_siblings(gain, parent), _over_siblings(expected, parent))
    beyond_parent = ratio(
        over_cells(gain - above * expected), over_cells(mobility * expected) + PRIOR_PERSONS * mobility.mean()
    )
    deviation = (gain + PRIOR_PERSONS * (above + beyond_parent * mobility)) / (expected + PRIOR_PERSONS)
    return deviation, mobility * ratio(over_cells(deviation * cohorts), over_cells(mobility * cohorts))


def _pooled_net_rate(pooled: FloatArray, history: Sequence[Count]) -> FloatArray:
    """Over the periods with schedules at both ends: with one end's, a change in them looks like migration."""
    usable = [each for each, start in zip(pooled, history[1:], strict=False) if start.has_schedules]
    if usable:
        return np.asarray(np.mean(usable, axis=0) - 1)
    return np.concatenate([np.zeros_like(pooled[0, :1]), pooled[0, 1:] - 1])


def _pooled_ratios(base: Count, pooled: FloatArray) -> Rates:
    children, women = base.population[0], base.population[MOTHERS, FEMALE]
    fertility = np.zeros_like(base.population)
    fertility[MOTHERS, FEMALE] = ratio(children.sum(axis=0), women.sum(axis=0))
    return replace(
        base.closed_rates(),
        survival=np.broadcast_to(pooled, fertility.shape),
        fertility=fertility,
        male_share=ratio(children[0].sum(keepdims=True), children.sum()),
        are_ratios=True,
    )


def _shrunk_fertility(own: FloatArray, base: Count) -> FloatArray:
    """Weighted by the children that the parent's rates would give, since a count of none is evidence too."""
    population, parent = base.population, base.parent
    above = ratio(_over_siblings(own * population, parent), _over_siblings(population, parent))
    births = over_cells(above * population)
    children = births * ratio(
        _over_siblings(population[0].sum(axis=0), parent), _over_siblings(births, parent)
    )
    return above + (own - above) * children / (children + PRIOR_PERSONS)


def _vital_trends(history: Sequence[Count]) -> tuple[FloatArray, float]:
    """Of mortality by sex and age, and of all fertility, for the areas together."""
    base = history[0]
    then = [count for count in history[: TREND_PERIODS + 1] if count.has_schedules][-1]
    steps = max((base.year - then.year) // STEP_YEARS, 1)
    people = base.population * then.is_counted
    deaths = [over_areas(aged(people) * hazard(count.survival_ratio)) for count in (base, then)]
    births = [(people * count.fertility_rate).sum() for count in (base, then)]
    return np.minimum(_trend(deaths[0], deaths[1], steps), 0), float(_trend(births[0], births[1], steps))


def _trend_in_ratios(pooled: FloatArray) -> FloatArray:
    steps = min(len(pooled) - 1, TREND_PERIODS)
    trend: FloatArray = np.zeros_like(pooled[0])
    trend[ELDERLY] = _trend(hazard(pooled[0]), hazard(pooled[steps]), max(steps, 1))[ELDERLY]
    return trend.clip(max=0)


def _trend(now: FloatArray, then: FloatArray, steps: int) -> FloatArray:
    change = ratio(now, then, 1)
    return np.clip(np.log(np.where(change > 0, change, 1)) / steps, -STEEPEST_TREND, STEEPEST_TREND)


def _over_siblings(values: FloatArray, parent: IntArray) -> FloatArray:
    """For each area, the sum over the areas of its parent."""
    rows = values.reshape(-1, len(parent))
    return np.array([np.bincount(parent, row)[parent] for row in rows], float).reshape(values.shape)

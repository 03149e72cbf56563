"""Takes a baseline to what has been counted since its base. docs/starting-today.md has the rules."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray, IntArray
from python_udfs.projection.following import ROUNDS
from python_udfs.projection.kernel import Control, Projection, Step, advance_under, project
from python_udfs.projection.rates import NEWBORN, Rates, over_areas, over_cells, ratio

# Beyond these, a year was a shock and says nothing of the next: growth off the model's, and events over it.
GROWTH_SHOCK, EVENTS_SHOCK = 0.03, 1.5
# The same for a step's migration, as a share of the whole country.
MIGRATION_SHOCK = 0.01
# As in `recommended`: the events on which a change is half believed, and the periods of past migration.
PRIOR_EVENTS, PAST_PERIODS = 400, 3
MIGRANTS_AGES = (20, 40)


class Recorded(NamedTuple):
    """By [year of the step, area]. `usual` is by area: a year's mean up to the base, or zero."""

    share: FloatArray
    persons: FloatArray
    usual: FloatArray


class Groups(NamedTuple):
    """A series by sex and age. A cell's label is its group. By area, `reached` is the share of the step
    gone by at its count, and `covered` the share of the people that it has.
    """

    labels: IntArray
    growth: FloatArray
    reached: FloatArray
    covered: FloatArray


@dataclass(frozen=True)
class Known:
    """One step. The first four are the columns of `int_later_growth`, by [year of the step, area]."""

    share: FloatArray
    growth: FloatArray
    is_own: BoolArray
    census: FloatArray
    events: Mapping[str, Recorded]
    groups: Groups | None
    # For each column of the projection's arrays, its area. Nationalities may be two columns of one.
    areas: IntArray

    def totals(self, counts: FloatArray) -> FloatArray:
        return np.bincount(self.areas, over_cells(counts)).astype(float)

    def holding(self, totals: FloatArray, shape: tuple[int, ...]) -> Control:
        """An area whose total is NaN is free."""
        return Control(np.broadcast_to(np.where(np.isnan(totals[self.areas]), -1, self.areas), shape), totals)


@dataclass(frozen=True)
class _Change:
    """Factors on fertility and on the hazard of dying, and more migrants for each young adult."""

    births: FloatArray | float = 1.0
    deaths: FloatArray | float = 1.0
    migrants: float = 0.0

    def of(self, rates: Rates) -> Rates:
        rates = replace(rates, fertility=rates.fertility * self.births, survival=rates.survival**self.deaths)
        if not self.migrants:
            return rates
        nobody = np.zeros(rates.survival.shape)
        return rates.with_migrants(nobody + self.migrants * _are_young(rates), nobody)


def from_today(baseline: Projection, known: Mapping[int, Known], trend_weight: float) -> Projection:
    """With no `trend_weight`, the method holds its rates, and nothing that was counted outlasts its step."""
    population, lasting = baseline.population, _Change()
    changes, corrections = [], {}
    for step in range(min(baseline.steps, max(known) + 1)):
        change, free = lasting, advance_under(baseline, step, population, lasting.of)
        if now := known.get(step):
            if trend_weight:
                lasting = _lasting_events(lasting, now, free, baseline.population)
            change = _meeting_events(baseline, step, population, now, lasting)
            recorded = advance_under(baseline, step, population, change.of)
            totals = _totals(now, population, free, recorded, trend_weight)
            ages = _by_age(now, baseline.population, population, recorded.population)
            corrections[step] = now.holding(totals, ages.shape).met(ages) - recorded.population
            if trend_weight and baseline.is_whole_country:
                migrants = lasting.migrants + _lasting_migrants(now, recorded, corrections[step])
                lasting = replace(lasting, migrants=migrants)
            population = np.maximum(recorded.population + corrections[step], 0)
        else:
            population = free.population
        changes.append(change)

    def outlook(step: int) -> Rates:
        return (changes[step] if step < len(changes) else lasting).of(baseline.own_rates(step))

    return replace(baseline, outlook=outlook, corrections=corrections)


def best_known(projection: Projection, known: Mapping[int, Known], parents: IntArray) -> dict[int, Control]:
    """By step, the totals that the level above may not move: a census's, and those of an area whose counts
    cover over twice as much of the step as its family's do.
    """
    controls, families = {}, parents + 1
    counted = replace(projection, steps=min(projection.steps, max(known, default=-1) + 1))
    for number, step in enumerate(project(counted)):
        if now := known.get(number):
            totals, shares = now.totals(step.population), now.share.sum(axis=0)
            covered, people = (
                np.bincount(families, each).astype(float) for each in (shares * totals, totals)
            )
            usual = ratio(covered, people)[families]
            is_exact = ~np.isnan(now.census[-1]) | (shares > 2 * usual)
            controls[number] = now.holding(np.where(is_exact, totals, np.nan), step.population.shape)
    return controls


def _expected(now: Known, component: str, step: Step, base: FloatArray) -> FloatArray:
    """A year's events by the model. A child-woman ratio has no births, so they follow the children."""
    if step.rates.births_from != "ratio":
        return now.totals(step.components[component]) / step.rates.step_years
    children = ratio(now.totals(step.population[NEWBORN]), now.totals(base[NEWBORN]))
    return now.events[component].usual * children


def _lasting_events(lasting: _Change, now: Known, free: Step, base: FloatArray) -> _Change:
    """What all the areas' births and deaths showed goes on, by the share of five years that they cover."""
    factors = {}
    for component in now.events.keys() & {"births", "deaths"}:
        share, persons, _ = now.events[component]
        yearly = _expected(now, component, free, base)
        recorded, expected = (persons * (yearly > 0)).sum(axis=1), (share * yearly).sum(axis=1)
        is_usual = (recorded < EVENTS_SHOCK * expected) & (expected < EVENTS_SHOCK * recorded)
        if is_usual.any():
            events, foreseen = recorded[is_usual].sum(), expected[is_usual].sum()
            weight = foreseen / (5 * yearly.sum()) * events / (events + PRIOR_EVENTS)
            factors[component] = getattr(lasting, component) * (events / foreseen) ** weight
    return replace(lasting, **factors)


def _meeting_events(
    baseline: Projection, step: int, start: FloatArray, now: Known, lasting: _Change
) -> _Change:
    """Each area's rates, such that the step has the recorded events, and the model's in its other years."""
    change, reached = lasting, advance_under(baseline, step, start, lasting.of)
    wanted = {
        component: events.persons.mean(axis=0)
        + (1 - events.share.mean(axis=0)) * _expected(now, component, reached, baseline.population)
        for component, events in now.events.items()
        if component != "net_migrants"
    }
    for _ in range(ROUNDS if wanted else 0):
        factors = {
            component: getattr(change, component)
            * ratio(events, _expected(now, component, reached, baseline.population), 1)[now.areas]
            for component, events in wanted.items()
        }
        change = replace(change, **factors)
        reached = advance_under(baseline, step, start, change.of)
    return change


def _totals(now: Known, start: FloatArray, free: Step, recorded: Step, trend_weight: float) -> FloatArray:
    """Each area's total at the step's end: counted where that is known, and by the model in the rest."""
    totals, years = now.totals(start), len(now.share)
    with_events = now.totals(recorded.population)
    if abroad := now.events.get("net_migrants"):
        foreseen = now.totals(recorded.survivors)
        with_events = with_events + (abroad.persons - abroad.share * (with_events - foreseen) / years).sum(
            axis=0
        )
    by_model = _log_ratio(now.totals(free.population), totals) / years
    by_events = _log_ratio(with_events, totals) - years * by_model

    # Events say nothing new of the years that counts cover.
    counted = now.share.sum(axis=0)
    covered = np.max([counted, *(events.share.sum(axis=0) for events in now.events.values())], axis=0)
    beyond_counts = ratio(by_events * (1 - ratio(counted, covered)), years - counted)

    surprise = now.growth - now.share * by_model
    is_usual = now.is_own & (np.abs(surprise) <= GROWTH_SHOCK * now.share)
    trend = ratio((surprise * is_usual).sum(axis=0), (now.share * now.is_own).sum(axis=0))

    rest = by_model + beyond_counts + trend_weight * trend
    for share, growth, census in zip(now.share, now.growth, now.census, strict=True):
        totals = np.where(np.isnan(census), totals * np.exp(growth + (1 - share) * rest), census)
    # An area that was empty has no growth to go by.
    is_known = (counted > 0) & (now.totals(start) > 0) | ~np.isnan(now.census).all(axis=0)
    return np.where(is_known, totals, with_events)


def _by_age(now: Known, base: FloatArray, start: FloatArray, end: FloatArray) -> FloatArray:
    """Weights for the step's end. A group's gap from the model goes on with its cohorts, and is believed by
    the share of the step that it was seen over: early in one, it is mostly the uneven ages within a group.
    """
    if now.groups is not None:
        labels, growth, reached, covered = now.groups
        is_seen = labels >= 0

        def in_groups(counts: FloatArray) -> FloatArray:
            return np.bincount(labels[is_seen], counts[is_seen], len(growth)).astype(float) + 1

        over_model = in_groups(base) * growth / in_groups(start + reached * (end - start))
        gap = np.log1p(covered * (over_model[labels] - 1))
        end = end * np.exp(reached * (reached * gap + (1 - reached) * np.concatenate([gap[:1], gap[:-1]])))
    return np.where(now.totals(end)[now.areas] > 0, end, over_areas(end))


def _lasting_migrants(now: Known, recorded: Step, correction: FloatArray) -> float:
    """What births and deaths leave unexplained of a country's count joins its past periods of migration."""
    if not now.events.keys() >= {"births", "deaths"}:
        return 0.0
    people = now.totals(recorded.population)
    if abs(correction.sum()) >= MIGRATION_SHOCK * people.sum():
        return 0.0
    share = (now.share * people).sum() / (5 * people.sum())
    young = (recorded.survivors * _are_young(recorded.rates)).sum()
    return float(ratio(correction.sum() / (PAST_PERIODS + share), young))


def _are_young(rates: Rates) -> BoolArray:
    ages = rates.step_years * np.arange(len(rates.survival))[:, None, None]
    return (ages >= MIGRANTS_AGES[0]) & (ages < MIGRANTS_AGES[1])


def _log_ratio(later: FloatArray, earlier: FloatArray) -> FloatArray:
    return np.log(np.maximum(ratio(later, earlier, 1), 1e-9))

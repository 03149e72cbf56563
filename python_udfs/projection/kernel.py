"""The step loop that all cohort methods share. They differ in their rates, and in how they move people."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray, IntArray
from python_udfs.projection.assumptions import Assumption, assumed_migrants, assumed_rates
from python_udfs.projection.movers import Mover, by_net_rates
from python_udfs.projection.rates import (
    FEMALE,
    NEWBORN,
    OLDER,
    Rates,
    aged,
    over_areas,
    ratio,
    to_citizens,
)

COMPONENTS = (
    "start_population", "births", "births_adjustment", "deaths", "in_migrants", "out_migrants",
    "net_migrants", "migration_adjustment", "assumed_migrants", "other_change", "clipping",
    "control_adjustment", "net_from_abroad",
)  # fmt: skip


@dataclass(frozen=True)
class Control:
    """The cells with one label must add up to that label's total. A label of -1 leaves a cell free."""

    labels: IntArray
    totals: FloatArray

    @property
    def is_held(self) -> BoolArray:
        return self.labels >= 0

    def met(self, counts: FloatArray) -> FloatArray:
        is_held = self.is_held
        labels, held = self.labels[is_held], counts[is_held]
        # Cells with nobody to scale share their total evenly.
        weights = np.where(np.bincount(labels, held)[labels] > 0, held, 1)
        result = counts.copy()
        result[is_held] = self.totals[labels] * weights / np.bincount(labels, weights)[labels]
        return result


class Elsewhere(NamedTuple):
    """The areas that a projection leaves out: their survivors, and net migrants beyond the pooled rate."""

    survivors: FloatArray
    excess: FloatArray


@dataclass(frozen=True)
class Projection:
    population: FloatArray
    rates: Rates
    steps: int
    move: Mover = by_net_rates
    # The rates of each step, counted from 0, for a method that does not hold them constant.
    outlook: Callable[[int], Rates] | None = None
    # By sex: the open group's survivors, over those that (13) expects of a stationary population.
    open_group_factor: FloatArray | None = None
    assumptions: Sequence[Assumption] = ()
    balances_migration: bool = False
    is_whole_country: bool = False
    # By step, where migration is balanced with other areas.
    elsewhere: Callable[[int], Elsewhere] | None = None
    # Persons, by step, that take the baseline to the later counts. Assumptions act on top of them.
    corrections: Mapping[int, FloatArray] = field(default_factory=dict)
    birth_controls: Mapping[int, Control] = field(default_factory=dict)
    population_controls: Mapping[int, Control] = field(default_factory=dict)

    def own_rates(self, step: int) -> Rates:
        """Before any assumption. Step -1 is the base year."""
        return self.outlook(step) if self.outlook and step >= 0 else self.rates


@dataclass(frozen=True)
class Step:
    """A component that the method does not have is absent from `components`."""

    population: FloatArray
    components: dict[str, FloatArray]
    rates: Rates
    # Who would be there at the end if nobody moved.
    survivors: FloatArray


def project(projection: Projection) -> Iterator[Step]:
    population = projection.population
    for number in range(projection.steps):
        step = advance(projection, number, population)
        population = step.population
        yield step


def advance(projection: Projection, step: int, start: FloatArray) -> Step:
    rates = schedules = assumed_rates(projection.assumptions, step, projection.own_rates, start)
    if projection.open_group_factor is not None:
        open_group = np.minimum(rates.survival[-1:] * projection.open_group_factor, 1)
        rates = replace(rates, survival=np.concatenate([rates.survival[:-1], open_group]))
    cohorts = aged(start)
    end, survivors = np.zeros((2, *start.shape))
    parts: dict[str, FloatArray] = {}

    def record(rows: slice, **components: FloatArray) -> None:
        for name, counts in components.items():
            if name not in parts:
                parts[name] = np.zeros(start.shape)
            parts[name][rows] = counts

    def carry(rows: slice, entering: FloatArray) -> None:
        survivors[rows] = entering * rates.survival[rows]
        end[rows], components = _carry(projection, step, rates, rows, entering, survivors[rows], cohorts)
        record(rows, **components)

    record(OLDER, start_population=cohorts[OLDER])
    carry(OLDER, cohorts[OLDER])

    births = free_births = _births(rates, cohorts if rates.births_from == "cohorts" else start, end)
    if control := projection.birth_controls.get(step):
        births = control.met(free_births)
        record(NEWBORN, births_adjustment=births - free_births)
    record(NEWBORN, births=free_births)
    carry(NEWBORN, births)

    if not rates.has_components:
        parts["other_change"] = parts.pop("births") - parts.pop("deaths") + parts.pop("net_migrants")
    free = end
    if step in projection.corrections:
        end = np.maximum(end + projection.corrections[step], 0)
    if control := projection.population_controls.get(step):
        end = control.met(end)
    if end is not free:
        parts["control_adjustment"] = end - free
    return Step(end, parts, schedules, survivors)


def advance_under(
    projection: Projection, step: int, start: FloatArray, changed: Callable[[Rates], Rates]
) -> Step:
    """One step, with the projection's own rates for it changed."""
    return advance(replace(projection, rates=changed(projection.own_rates(step)), outlook=None), step, start)


def _births(rates: Rates, start: FloatArray, end: FloatArray) -> FloatArray:
    """(7)-(11), with the women at the end counted after migration."""
    women = end[:, FEMALE]
    if rates.births_from != "ratio":
        women = rates.step_years / 2 * (start[:, FEMALE] + women)
    by_mother = rates.fertility[:, FEMALE] * women
    if rates.citizen_birth_share is not None:
        by_mother += to_citizens(by_mother * rates.citizen_birth_share[:, FEMALE])
    births = by_mother.sum(axis=0)
    boys = births * rates.male_share
    return np.stack([boys, births - boys])[None]


def _carry(
    projection: Projection,
    step: int,
    rates: Rates,
    rows: slice,
    entering: FloatArray,
    closed: FloatArray,
    cohorts: FloatArray,
) -> tuple[FloatArray, dict[str, FloatArray]]:
    """Some cohorts through a step's deaths and migration: who is there at the end, and why."""
    parts = projection.move(entering, rates, rows)
    net = parts["net_migrants"]
    if projection.balances_migration:
        excess, among = over_areas(net - rates.pooled_net_rate[rows] * closed), over_areas(closed)
        if projection.elsewhere:
            others = projection.elsewhere(step)
            excess, among = excess + others.excess[rows], among + others.survivors[rows]
        parts["migration_adjustment"] = -closed * ratio(excess, among)
        net = net + parts["migration_adjustment"]
    if rates.abroad_rate is not None and rates.arrivals is not None:
        parts["net_from_abroad"] = rates.arrivals[rows] + closed * rates.abroad_rate[rows]
        parts["net_migrants"] = parts["net_migrants"] + parts["net_from_abroad"]
        net = net + parts["net_from_abroad"]
    if rates.extra_net_rate is not None and rates.newcomers is not None:
        calibrated = closed * rates.extra_net_rate[rows] + rates.newcomers[rows]
        parts["migration_adjustment"] = parts.get("migration_adjustment", 0) + calibrated
        net = net + calibrated
    if projection.assumptions:
        donors = closed * (projection.balances_migration and projection.is_whole_country)
        assumed, given_up = assumed_migrants(
            projection.assumptions, step, rows, cohorts, net, parts.get("in_migrants", net), donors
        )
        parts["assumed_migrants"] = assumed
        parts["migration_adjustment"] = parts.get("migration_adjustment", 0) - given_up
        net = net + assumed - given_up
    unclipped = entering - parts["deaths"] + net + parts.pop("naturalised", 0)
    end = np.maximum(unclipped, 0)
    parts["clipping"] = end - unclipped
    return end, parts

"""Calibrates a baseline to a published projection, or to its leader. Assumptions still act on its rates."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from python_udfs.arrays import FloatArray
from python_udfs.projection.kernel import Control, Projection, Step, advance_under
from python_udfs.projection.leading import Parents
from python_udfs.projection.rates import NEWBORN, OLDER, Rates, over_cells, ratio

# A gap in a cohort with fewer survivors than this cannot be a rate, and is persons.
FEWEST_SURVIVORS = 0.01
# Deaths rise more slowly than their hazard does, so its factor is found in rounds.
ROUNDS = 3

Target = Control | Parents


@dataclass(frozen=True)
class Calibration:
    """The youngest group's gap is put down to fertility; the others', to a leader's deaths and to moves."""

    fertility_factor: FloatArray
    net_rate: FloatArray
    newcomers: FloatArray
    hazard_factor: FloatArray | float = 1.0

    def of(self, rates: Rates) -> Rates:
        fertility, survival = rates.fertility * self.fertility_factor, rates.survival**self.hazard_factor
        return replace(rates, fertility=fertility, survival=survival).with_migrants(
            self.net_rate, self.newcomers
        )


def following(baseline: Projection, reference: Mapping[int, Target], by_births: bool = True) -> Projection:
    """After an area's last year in the reference, its last calibration goes on. Unless `by_births`, fertility
    stays as it is, and the youngest group's gap is migration too.
    """
    population = baseline.population
    nothing = np.zeros_like(population)
    calibration = Calibration(np.ones(population.shape[-1]), nothing, nothing)
    by_step = []
    for step in range(baseline.steps):
        calibration = replace(calibration, newcomers=nothing)
        if step in reference:
            calibration = _calibrated(baseline, step, population, reference[step], calibration, by_births)
        by_step.append(calibration)
        population = advance_under(baseline, step, population, calibration.of).population
    return replace(baseline, outlook=lambda step: by_step[step].of(baseline.own_rates(step)))


def _calibrated(
    baseline: Projection, step: int, start: FloatArray, counts: Target, last: Calibration, by_births: bool
) -> Calibration:
    is_held = counts.is_held
    has_children = is_held[0].any(axis=0) & by_births
    calibration = replace(
        last,
        fertility_factor=np.where(has_children, 1, last.fertility_factor),
        net_rate=np.where(is_held, 0, last.net_rate),
        hazard_factor=1.0,
    )
    free = advance_under(baseline, step, start, calibration.of)
    if isinstance(counts, Parents) and counts.deaths is not None and "deaths" in free.components:
        for _ in range(ROUNDS):
            deaths = free.components["deaths"]
            factor = calibration.hazard_factor * ratio(counts.deaths.met(deaths), deaths, 1)
            calibration = replace(calibration, hazard_factor=factor)
            free = advance_under(baseline, step, start, calibration.of)
    wanted = counts.met(free.population)

    def migrating(rows: slice, reached: Step) -> Calibration:
        gap = np.zeros_like(wanted)
        gap[rows] = ((wanted - reached.population + reached.components["clipping"]) * is_held)[rows]
        has_people = reached.survivors >= FEWEST_SURVIVORS
        return replace(
            calibration,
            net_rate=calibration.net_rate + ratio(gap, reached.survivors * has_people),
            newcomers=calibration.newcomers + gap * ~has_people,
        )

    # The mothers come first, since the children follow them.
    calibration = migrating(OLDER, free)
    children = advance_under(baseline, step, start, calibration.of).population[NEWBORN]
    factor = ratio(over_cells(wanted[NEWBORN]), over_cells(children), 1)
    calibration = replace(calibration, fertility_factor=np.where(has_children, factor, last.fertility_factor))
    return migrating(NEWBORN, advance_under(baseline, step, start, calibration.of))

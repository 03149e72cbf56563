"""A scenario tried again, with a goal's two assumptions after its own."""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any, NamedTuple

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray, IntArray
from python_udfs.projection.assumptions import Assumption
from python_udfs.projection.kernel import Elsewhere, Projection, Step, project
from python_udfs.projection.movers import by_net_rates
from python_udfs.projection.rates import Rates, over_all, over_areas

# Below this share of all the people, an area moves the others too little for that to come back to it.
SMALL_SHARE = 0.05
# So many columns at a time stay within the processor's cache.
COLUMNS_AT_ONCE = 2000


class Timing(NamedTuple):
    """The strength of the two assumptions in each step up to a goal's, and how far into that its year is."""

    fertility: tuple[float, ...]
    migrants: tuple[float, ...]
    last_step_share: float


@dataclass(frozen=True)
class Trials:
    scenario: Projection
    migrant_ages: FloatArray

    def is_separable(self, columns: IntArray) -> bool:
        """Whether these areas can be projected without the others, which is far quicker."""
        scenario = self.scenario
        is_tied = scenario.birth_controls or scenario.population_controls or scenario.move is not by_net_rates
        if is_tied or not all(assumption.changes_rates for assumption in scenario.assumptions):
            return False
        return bool(scenario.population[..., columns].sum() < SMALL_SHARE * self._everyone)

    def reached(
        self, columns: IntArray, timing: Timing, fertility: FloatArray | None, migrants: FloatArray | None
    ) -> FloatArray:
        """Each trial's people in the goal's year. `columns` has a row for each: its areas' positions."""
        are_separable = self.is_separable(columns[0])
        at_once = max(COLUMNS_AT_ONCE // columns.shape[1], 1) if are_separable else 1
        changes = (
            ("fertility", "target", fertility, timing.fertility),
            ("migration", "add", migrants, timing.migrants),
        )
        totals = []
        for some in (slice(first, first + at_once) for first in range(0, len(columns), at_once)):
            projection, cells, ages = (
                self._apart(columns[some]) if are_separable else self._whole(columns[some])
            )

            assumptions = [
                Assumption(
                    component,
                    change,
                    values[some, None] if are_separable else values[some],
                    cells,
                    np.array(strengths),
                    projection.population,
                    projection.rates.step_years,
                    migrant_ages=ages,
                )
                for component, change, values, strengths in changes
                if values is not None
            ]
            tried = replace(
                projection, steps=len(timing.migrants), assumptions=[*projection.assumptions, *assumptions]
            )
            *_, start, end = projection.population, *(step.population for step in project(tried))
            totals.append(over_all((start + timing.last_step_share * (end - start)) * cells).ravel())
        return np.concatenate(totals)

    def _whole(self, columns: IntArray) -> tuple[Projection, BoolArray, FloatArray]:
        cells = np.zeros(self.scenario.population.shape, bool)
        cells[..., columns] = True
        return self._remembering, cells, self.migrant_ages

    def _apart(self, columns: IntArray) -> tuple[Projection, BoolArray, FloatArray]:
        """The trials side by side, at the scenario's rates. The other areas stay as the scenario has them."""
        scenario = self.scenario

        def own(values: FloatArray) -> FloatArray:
            return values.take(columns, axis=-1)

        def own_rates(rates: Rates) -> Rates:
            arrays: dict[str, Any] = {name: own(each) for name, each in vars(rates).items() if np.ndim(each)}
            return replace(rates, **arrays)

        @cache
        def elsewhere(step: int) -> Elsewhere:
            return Elsewhere(
                *(over_areas(each)[..., None] - over_areas(own(each)) for each in self._balances[step])
            )

        factor = scenario.open_group_factor
        projection = Projection(
            own(scenario.population),
            own_rates(scenario.rates),
            scenario.steps,
            outlook=cache(lambda step: own_rates(self._steps[step].rates)),
            open_group_factor=None if factor is None else own(factor),
            balances_migration=scenario.balances_migration,
            elsewhere=elsewhere,
            corrections={step: own(persons) for step, persons in scenario.corrections.items()},
        )
        return projection, np.ones(projection.population.shape, bool), own(self.migrant_ages)

    @cached_property
    def _everyone(self) -> float:
        return float(self.scenario.population.sum())

    @cached_property
    def _remembering(self) -> Projection:
        return replace(self.scenario, outlook=cache(self.scenario.own_rates))

    @cached_property
    def _steps(self) -> list[Step]:
        return [replace(step, components={}) for step in project(self.scenario)]

    @cached_property
    def _balances(self) -> list[Elsewhere]:
        return [
            Elsewhere(step.survivors, step.survivors * (step.rates.net_rate - step.rates.pooled_net_rate))
            for step in self._steps
        ]

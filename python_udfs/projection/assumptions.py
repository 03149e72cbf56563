"""How a scenario changes rates and migrants. Assumptions apply in order, each to the result of the last."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray
from python_udfs.projection.rates import (
    Rates,
    aged,
    hazard,
    life_expectancy,
    over_all,
    over_areas,
    over_cells,
    pooled,
    ratio,
)

# What moves people besides `net_rate`, and is multiplied with it.
_OTHER_MIGRATION = ("pooled_net_rate", "out_rate", "arrivals", "abroad_rate", "extra_net_rate", "newcomers")


@dataclass(frozen=True)
class Assumption:
    component: str
    change: str
    # An array has a value for each trial.
    value: float | FloatArray | None
    cells: BoolArray
    # From 0 to 1, for each step.
    strengths: FloatArray
    # The base population, on which past rates are compared.
    population: FloatArray
    step_years: int
    # For `extrapolate`, by area: the last step's change in the net migration rate, or in another rate's log.
    past_change: FloatArray | None = None
    # For `covariate`, its value by area: at the base, and then in each step. NaN where it is not given.
    covariate: FloatArray | None = None
    # Whether each area rises to a fertility target itself, rather than all of them meeting it together.
    is_for_each_area: bool = False
    # Weights by sex and age within each area, where the migrants' ages are not named.
    migrant_ages: FloatArray | None = None
    # The first steps, whose rates hold what was counted in them, shocks included, and are none to go on from.
    counted_steps: int = 0
    # New homes' people are more people, also where the areas of one town count as a whole country.
    is_from_outside: bool = False

    @property
    def areas(self) -> BoolArray:
        return np.asarray(self.cells.any(axis=(0, 1)))

    @property
    def draws_on_other_areas(self) -> bool:
        return not (self.is_from_outside or self.areas.all())

    @property
    def first_step(self) -> int:
        return int(np.argmax(self.strengths > 0))

    @property
    def changes_rates(self) -> bool:
        """Otherwise it changes the number of migrants, once the method has moved them."""
        if self.component == "migration" and self.change == "multiply":
            return bool(self.areas.all())
        return self.component != "in_migration" and not (
            self.component == "migration" and self.change in ("add", "target")
        )


def assumed_rates(
    assumptions: Sequence[Assumption], step: int, own_rates: Callable[[int], Rates], population: FloatArray
) -> Rates:
    """`own_rates` gives the method's rates in any step, and for step -1 those of the base year."""
    rates = own_rates(step)
    for assumption in assumptions:
        if assumption.changes_rates and assumption.first_step <= step:
            rates = _changed(assumption, step, rates, own_rates, population)
    return rates


def assumed_migrants(
    assumptions: Sequence[Assumption],
    step: int,
    rows: slice,
    cohorts: FloatArray,
    net: FloatArray,
    arrivals: FloatArray,
    donors: FloatArray,
) -> tuple[FloatArray, FloatArray]:
    """The net migrants that assumptions add to the cohorts `rows`, and those that other areas give up.

    Migrants assumed for all areas come from outside. The rest come from the `donors` of the areas not named.
    """
    active = [each for each in assumptions if not each.changes_rates and each.strengths[step]]
    for assumption in active:
        if assumption.draws_on_other_areas:
            donors = donors * ~assumption.areas
    assumed, given_up = np.zeros((2, *net.shape))
    for assumption in active:
        migrants = arrivals if assumption.component == "in_migration" else net + assumed - given_up
        extra = assumption.strengths[step] * _extra_migrants(assumption, rows, cohorts, migrants)
        assumed += extra
        if assumption.draws_on_other_areas:
            given_up += donors * ratio(over_areas(extra), over_areas(donors))
    return assumed, given_up


def _extra_migrants(
    assumption: Assumption, rows: slice, cohorts: FloatArray, migrants: FloatArray
) -> FloatArray:
    assert assumption.value is not None
    cells = assumption.cells[rows]
    if assumption.change == "multiply":
        return (assumption.value - 1) * migrants * cells
    weights = cohorts * assumption.cells
    weights = np.where(over_all(weights) > 0, weights, assumption.cells)
    if assumption.migrant_ages is not None:
        ages = assumption.migrant_ages * assumption.cells
        weights = np.where(over_cells(ages) > 0, over_cells(weights) * ratio(ages, over_cells(ages)), weights)
    shares = weights[rows] / over_all(weights)
    extra: FloatArray = assumption.step_years * assumption.value * shares
    if assumption.change == "target":
        extra -= migrants[cells].sum() * ratio(shares, shares.sum())
    return extra


def _read(rates: Rates, component: str) -> FloatArray:
    if component == "mortality":
        return hazard(rates.survival)
    return {"fertility": rates.fertility, "migration": rates.net_rate, "out_migration": rates.out_rate}[
        component
    ]


def _write(rates: Rates, component: str, values: FloatArray) -> Rates:
    if component == "mortality":
        return replace(rates, survival=np.exp(-values))
    if component == "fertility":
        return replace(rates, fertility=values)
    return replace(rates, net_rate=values) if component == "migration" else replace(rates, out_rate=values)


def _at_risk(component: str, population: FloatArray) -> FloatArray:
    return population if component == "fertility" else aged(population)


def _changed(
    assumption: Assumption, step: int, rates: Rates, own_rates: Callable[[int], Rates], population: FloatArray
) -> Rates:
    component, cells, strength = assumption.component, assumption.cells, assumption.strengths[step]
    value = 1.0 if assumption.value is None else assumption.value
    current = _read(rates, component)
    # A method with a trend has moved on from the base year by the time a later assumption starts.
    start = assumption.first_step - 1
    if assumption.counted_steps:
        start = min(max(start, assumption.counted_steps), step)
    reached = _read(own_rates(start), component)
    # A hair of weight everywhere gives rates to an age, or an area, with nobody in it.
    exposure = (_at_risk(component, population) + 1e-9) * cells

    if assumption.change == "multiply":
        factor = 1 + strength * (value - 1) * cells
        if component == "migration":
            given = {name: getattr(rates, name) for name in _OTHER_MIGRATION}
            rates = replace(
                rates, **{name: each * factor for name, each in given.items() if each is not None}
            )
        changed = current * factor
    elif assumption.change == "constant":
        changed = current + strength * (reached - current)
    elif assumption.change == "extrapolate":
        assert assumption.past_change is not None
        effect = assumption.past_change * value * (assumption.strengths[:step].sum() + strength / 2)
        changed = reached + effect if component == "migration" else reached * np.exp(effect)
    elif assumption.change == "covariate":
        effect = strength * _covariate_effect(assumption, step, _read(own_rates(-1), component))
        changed = current + effect if component == "migration" else current * np.exp(effect)
    elif component == "fertility":
        total = over_cells(rates.children_per_group * cells)
        if not assumption.is_for_each_area:
            total = over_cells(pooled(rates.children_per_group, exposure))
        wanted = np.maximum(value, total) if assumption.is_for_each_area else np.array(value)
        changed = current * (1 + strength * (ratio(wanted, total, 1) - 1))
    else:
        changed = current * _mortality_factor(current, exposure, float(value), strength, rates.step_years)
    return _write(rates, component, np.where(cells, changed, current))


def _covariate_effect(assumption: Assumption, step: int, base: FloatArray) -> FloatArray:
    """The slope times the covariate's change. Unless given, the slope is fitted across areas at the base."""
    assert assumption.covariate is not None
    at_base, slope = assumption.covariate[0], assumption.value
    if slope is None:
        # Rates are standardised on the ages of all areas together.
        at_risk = _at_risk(assumption.component, assumption.population)
        standard = over_areas(at_risk) * assumption.cells.any(axis=-1, keepdims=True)
        level = ratio(over_cells(base * standard), standard.sum())
        size = over_cells(assumption.population)
        is_used = ~np.isnan(at_base) & (size > 0) & ((level > 0) | (assumption.component == "migration"))
        response = level[is_used] if assumption.component == "migration" else np.log(level[is_used])
        spread = (
            at_base[is_used] - np.average(at_base[is_used], weights=size[is_used]) if is_used.any() else 0
        )
        weighted = size[is_used] * spread
        slope = float(ratio((weighted * response).sum(), (weighted * spread).sum()))
    return np.asarray(np.nan_to_num(slope * (assumption.covariate[step + 1] - at_base)))


def _mortality_factor(
    hazards: FloatArray, exposure: FloatArray, target: float, strength: float, step_years: int
) -> float:
    """The one multiple of the hazards that takes life expectancy `strength` of the way to the target."""
    sexes = exposure.any(axis=(0, 2))
    together = pooled(hazards, exposure)[:, sexes]

    def expectancy(log_factor: float) -> float:
        return float(life_expectancy(np.exp(-together * np.exp(log_factor)), step_years).mean())

    wanted = expectancy(0) + strength * (target - expectancy(0))
    low, high = -10.0, 10.0
    while high - low > 1e-10:
        middle = (low + high) / 2
        low, high = (middle, high) if expectancy(middle) > wanted else (low, middle)
    return float(np.exp(low))

"""The rates of one step, and the arithmetic of cohorts."""

from dataclasses import dataclass, replace
from typing import Literal, Self

import numpy as np

from python_udfs.arrays import FloatArray
from python_udfs.life_table import survivors

SEXES = ("male", "female")
FEMALE = 1
NEWBORN, OLDER = slice(0, 1), slice(1, None)


@dataclass(frozen=True)
class Rates:
    survival: FloatArray
    fertility: FloatArray
    male_share: FloatArray
    net_rate: FloatArray
    # What the areas' net rates are balanced to: zero, unless the whole has migration of its own.
    pooled_net_rate: FloatArray
    # Moves out of the area, a person a year.
    out_rate: FloatArray
    step_years: int = 5
    # `fertility` is by the mother's own age, by her cohort, or a ratio of children to the women at the end.
    births_from: Literal["ages", "cohorts", "ratio"] = "ages"
    # Otherwise `survival` takes in migration.
    has_components: bool = True
    # By area: the total fertility rate, over the child-woman ratio summed over the women's ages.
    ratio_factor: FloatArray | float = 1.0
    # Persons who arrive in a step, whoever is there.
    arrivals: FloatArray | None = None
    # For moves within the country: the net moves from abroad for each survivor. `arrivals` are then entries.
    abroad_rate: FloatArray | None = None
    # Where each area is two columns, citizens and then foreigners: shares of the latter, and of their births.
    naturalisation: FloatArray | None = None
    citizen_birth_share: FloatArray | None = None
    # What calibration adds to the method's migration: for each survivor, and in persons.
    extra_net_rate: FloatArray | None = None
    newcomers: FloatArray | None = None

    @property
    def children_per_group(self) -> FloatArray:
        """Its sum over the ages is the total fertility rate."""
        return self.fertility * (self.ratio_factor if self.births_from == "ratio" else self.step_years)

    def with_migrants(self, net_rate: FloatArray, newcomers: FloatArray) -> Self:
        if self.extra_net_rate is not None and self.newcomers is not None:
            net_rate, newcomers = net_rate + self.extra_net_rate, newcomers + self.newcomers
        return replace(self, extra_net_rate=net_rate, newcomers=newcomers)


def ratio(numerator: FloatArray, denominator: FloatArray, otherwise: float = 0) -> FloatArray:
    result = np.full(np.broadcast_shapes(np.shape(numerator), np.shape(denominator)), float(otherwise))
    np.divide(numerator, denominator, out=result, where=denominator > 0)
    return result


def over_areas(values: FloatArray) -> FloatArray:
    total: FloatArray = values.sum(axis=-1, keepdims=True)
    return total


def over_cells(values: FloatArray) -> FloatArray:
    """Each area's sum over ages and sexes."""
    total: FloatArray = values.sum(axis=(0, 1))
    return total


def over_all(values: FloatArray) -> FloatArray:
    """The sum over ages, sexes and areas."""
    return over_areas(over_cells(values))


def pooled(rates: FloatArray, exposure: FloatArray) -> FloatArray:
    """The rates of all the areas together."""
    return ratio(over_areas(rates * exposure), over_areas(exposure))


def aged(population: FloatArray) -> FloatArray:
    """(1), (2): each group moves up one, and the last two together. Row 0 stands in for the births."""
    cohorts = np.concatenate([population[:1], population[:-1]])
    cohorts[-1] += population[-1]
    return cohorts


def to_citizens(foreigners: FloatArray) -> FloatArray:
    """The change that takes these people from each area's column of foreigners to its column of citizens."""
    change = np.zeros_like(foreigners)
    change[..., 0::2], change[..., 1::2] = foreigners[..., 1::2], -foreigners[..., 1::2]
    return change


def hazard(survival: FloatArray) -> FloatArray:
    log_survival: FloatArray = np.log(np.maximum(survival, 1e-12))
    return -log_survival


def life_expectancy(survival: FloatArray, step_years: int) -> FloatArray:
    """(12)-(14) turned round. Ages run along the first axis."""
    closed = step_years * survivors(np.moveaxis(survival[:-1], 0, -1) - 1)
    years: FloatArray = closed.sum(axis=-1) + closed[..., -1] * ratio(survival[-1], 1 - survival[-1])
    return years

"""The rates of one step, and the arithmetic of cohorts."""

from dataclasses import dataclass
from typing import Literal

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
    # `fertility` is by the mother's own age, or a ratio of children to the women at the step's end.
    births_from: Literal["ages", "ratio"] = "ages"
    # Otherwise `survival` takes in migration.
    has_components: bool = True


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


def aged(population: FloatArray) -> FloatArray:
    """(1), (2): each group moves up one, and the last two together. Row 0 stands in for the births."""
    cohorts = np.concatenate([population[:1], population[:-1]])
    cohorts[-1] += population[-1]
    return cohorts


def hazard(survival: FloatArray) -> FloatArray:
    log_survival: FloatArray = np.log(np.maximum(survival, 1e-12))
    return -log_survival


def life_expectancy(survival: FloatArray, step_years: int) -> FloatArray:
    """(12)-(14) turned round. Ages run along the first axis."""
    closed = step_years * survivors(np.moveaxis(survival[:-1], 0, -1) - 1)
    years: FloatArray = closed.sum(axis=-1) + closed[..., -1] * ratio(survival[-1], 1 - survival[-1])
    return years

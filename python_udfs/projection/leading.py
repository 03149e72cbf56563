"""Levels add up: the areas within each area of the level above are scaled to it, by sex and age."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray, IntArray
from python_udfs.projection.kernel import Control

MOST_ROUNDS, CLOSE_ENOUGH = 200, 1e-6


class Families(NamedTuple):
    """For each led area: the position of the area above it, or -1, and whether its family is all of that."""

    parents: IntArray
    is_whole: BoolArray


class Above(NamedTuple):
    """The leading level at a step's end, and its deaths in that step if it tells them apart."""

    population: FloatArray
    deaths: FloatArray | None


@dataclass(frozen=True)
class Parents:
    """A step's end. A family that is part of its parent may not outgrow it. `exact` counts come first."""

    wholes: Control
    ceilings: Control
    exact: Control | None
    deaths: Control | None

    @property
    def is_held(self) -> BoolArray:
        return self.wholes.is_held | self.ceilings.is_held

    def met(self, counts: FloatArray) -> FloatArray:
        counts = np.minimum(counts, self.ceilings.met(counts))
        if self.exact is None:
            return self.wholes.met(counts)
        for _ in range(MOST_ROUNDS):
            before, counts = counts, self.exact.met(self.wholes.met(counts))
            if np.abs(counts - before).max() < CLOSE_ENOUGH:
                break
        return counts


def parents_of(families: Families, groups: int, above: Above, exact: Control | None) -> Parents:
    has_parent = families.parents >= 0

    def control(counts: FloatArray, is_named: BoolArray) -> Control:
        # The two levels meet in the open group of the one that closes first.
        shared = min(groups, len(counts))
        totals = np.add.reduceat(counts, np.arange(shared))
        cells = np.arange(totals.size).reshape(totals.shape)
        labels = cells[np.minimum(np.arange(groups), shared - 1)][..., families.parents]
        return Control(np.where(has_parent & is_named, labels, -1), totals.ravel())

    return Parents(
        wholes=control(above.population, families.is_whole),
        ceilings=control(above.population, ~families.is_whole),
        exact=exact,
        deaths=None if above.deaths is None else control(above.deaths, families.is_whole),
    )

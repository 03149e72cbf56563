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


@dataclass(frozen=True)
class Parents:
    """A step's end. A family that is only part of its parent may not outgrow it. `exact` counts come first."""

    wholes: Control
    ceilings: Control
    exact: Control | None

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


def parents_of(families: Families, groups: int, above: FloatArray, exact: Control | None) -> Parents:
    """The two levels meet in the open group of the one that closes first."""
    shared = min(groups, len(above))
    totals = np.add.reduceat(above, np.arange(shared))
    cells = np.arange(totals.size).reshape(totals.shape)
    labels = cells[np.minimum(np.arange(groups), shared - 1)][..., families.parents]
    has_parent = families.parents >= 0
    wholes, ceilings = (
        Control(np.where(has_parent & is_named, labels, -1), totals.ravel())
        for is_named in (families.is_whole, ~families.is_whole)
    )
    return Parents(wholes, ceilings, exact)

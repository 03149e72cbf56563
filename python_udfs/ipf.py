"""Iterative proportional fitting, in any number of dimensions, dense or sparse.

A fitted cell is its seed times one factor for each margin. Only the factors are iterated: the table is read
once for each margin in a round, and written once at the end.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from python_udfs.arrays import FloatArray, IntArray

# Factors run away when zeros put the margins out of reach. Stopping here keeps their products finite.
_RUNAWAY_FACTOR = 1e60
# No sum of doubles can be asked to come closer than this share of itself.
_PRECISION = 1e-13


class Status(StrEnum):
    CONVERGED = "converged"
    NOT_CONVERGED = "not_converged"
    MARGINS_DISAGREE = "margins_disagree"
    EMPTY_MARGIN = "empty_margin"


@dataclass(frozen=True)
class Limits:
    """`tolerance` is in the margins' unit; `max_gap` is the share by which their grand totals may differ."""

    tolerance: float = 1e-6
    max_rounds: int = 1000
    max_gap: float = 0.005


DEFAULT_LIMITS = Limits()


class Table(Protocol):
    def sums(self, margin: int, factors: Sequence[FloatArray]) -> FloatArray:
        """One margin of the seed times the factors of all the other margins."""

    def scaled(self, factors: Sequence[FloatArray]) -> FloatArray:
        """The seed times all factors."""


@dataclass(frozen=True)
class Fit:
    """`error` is the largest miss of a target, found at flat position `worst[1]` of margin `worst[0]`.

    `gap` is the largest difference between the margins' grand totals, before they were reconciled.
    """

    table: Table
    factors: Sequence[FloatArray]
    status: Status
    rounds: int
    error: float
    gap: float
    worst: tuple[int, int] | None

    @property
    def converged(self) -> bool:
        return self.status == Status.CONVERGED

    @cached_property
    def last_round(self) -> FloatArray:
        """The table as the rounds left it, for a method that prescribes their number."""
        return self.table.scaled(self.factors)

    @property
    def values(self) -> FloatArray:
        """The fitted table. It is all NaN unless the margins are met."""
        return self.last_round if self.converged else np.full_like(self.last_round, np.nan)


def fit_dense(
    seed: FloatArray,
    margins: Sequence[tuple[tuple[int, ...], FloatArray]],
    limits: Limits = DEFAULT_LIMITS,
) -> Fit:
    """Each margin is the axes that it keeps and its targets. A seed axis of length 1 is broadcast."""
    _check_counts("seed", seed)
    shape = list(seed.shape)
    for axes, targets in margins:
        if len(set(axes)) != targets.ndim or not set(axes) <= set(range(seed.ndim)):
            raise ValueError(f"a margin of shape {targets.shape} cannot lie on the axes {axes}")
        for axis, length in zip(axes, targets.shape, strict=True):
            if shape[axis] not in (1, length):
                raise ValueError(f"axis {axis} has {shape[axis]} cells, and its margin has {length}")
            shape[axis] = length
    return _fit(_Dense(seed, [axes for axes, _ in margins]), [targets for _, targets in margins], limits)


def fit_sparse(
    seed: FloatArray, margins: Sequence[tuple[IntArray, FloatArray]], limits: Limits = DEFAULT_LIMITS
) -> Fit:
    """The seed lists the cells that exist. Each margin is every cell's position in it, and its targets."""
    _check_counts("seed", seed)
    for groups, targets in margins:
        if groups.shape != seed.shape or not ((groups >= 0) & (groups < len(targets))).all():
            raise ValueError("each margin needs, for every cell, the position of one of its targets")
    return _fit(_Sparse(seed, [groups for groups, _ in margins]), [targets for _, targets in margins], limits)


@dataclass(frozen=True)
class _Dense:
    seed: FloatArray
    axes: Sequence[tuple[int, ...]]

    def sums(self, margin: int, factors: Sequence[FloatArray]) -> FloatArray:
        if self.seed.shape == (factors[0].size, factors[-1].size) and self.axes == [(0,), (1,)]:
            return factors[0] @ self.seed if margin else self.seed @ factors[1]
        if self.seed.shape == (factors[-1].size, factors[0].size) and self.axes == [(1,), (0,)]:
            return self.seed @ factors[0] if margin else factors[1] @ self.seed
        operands: list[Any] = [self.seed, range(self.seed.ndim)]
        for k, term in enumerate(zip(factors, self.axes, strict=True)):
            if k != margin:
                operands += term
        sums = np.einsum(*operands, list(self.axes[margin]), optimize=True)
        return np.broadcast_to(sums, factors[margin].shape)

    def scaled(self, factors: Sequence[FloatArray]) -> FloatArray:
        table = self.seed
        for factor, axes in zip(factors, self.axes, strict=True):
            absent = tuple(axis for axis in range(self.seed.ndim) if axis not in axes)
            spread = np.expand_dims(factor.transpose(np.argsort(axes)), absent)
            has_room = table is not self.seed and np.broadcast(table, spread).shape == table.shape
            table = np.multiply(table, spread, out=table if has_room else None)
        return table


@dataclass(frozen=True)
class _Sparse:
    seed: FloatArray
    groups: Sequence[IntArray]

    def sums(self, margin: int, factors: Sequence[FloatArray]) -> FloatArray:
        cells = self.scaled(factors, without=margin)
        return np.bincount(self.groups[margin], cells, len(factors[margin])).astype(np.float64, copy=False)

    def scaled(self, factors: Sequence[FloatArray], without: int | None = None) -> FloatArray:
        cells = self.seed.astype(np.float64)
        for margin, (factor, groups) in enumerate(zip(factors, self.groups, strict=True)):
            if margin != without:
                cells *= factor[groups]
        return cells


def _check_counts(name: str, counts: FloatArray) -> None:
    if not (counts.min(initial=0) >= 0 and counts.max(initial=0) < np.inf):
        raise ValueError(f"the {name} has a negative, missing or infinite value")


def _largest(misses: Sequence[FloatArray]) -> tuple[float, tuple[int, int] | None]:
    sizes = [float(miss.max(initial=0)) for miss in misses]
    margin = int(np.argmax(sizes))
    return sizes[margin], (margin, int(misses[margin].argmax())) if sizes[margin] > 0 else None


def _fit(table: Table, given: Sequence[FloatArray], limits: Limits) -> Fit:
    """A round takes the margins in order, so the last is always met. The others are scaled to its total."""
    if not given or limits.max_rounds < 1 or not limits.tolerance >= 0 or not limits.max_gap >= 0:
        raise ValueError("a fit needs a margin, a round or more, and limits that are not negative")
    for margin in given:
        _check_counts("margin", margin)
    factors = [(margin > 0).astype(np.float64) for margin in given]
    totals = [float(margin.sum()) for margin in given]
    gap = max(totals) - min(totals)
    tolerance = max(limits.tolerance, _PRECISION * max(totals))
    if gap > max(limits.max_gap * totals[-1], tolerance):
        return Fit(table, factors, Status.MARGINS_DISAGREE, 0, gap, gap, None)
    targets = [
        margin * (totals[-1] / total if total else 1) for margin, total in zip(given, totals, strict=True)
    ]

    unreachable, where = _largest([t * (table.sums(k, factors) == 0) for k, t in enumerate(targets)])
    if unreachable > tolerance:
        return Fit(table, factors, Status.EMPTY_MARGIN, 0, unreachable, gap, where)

    factors = [np.ones(margin.shape) for margin in given]
    rounds, first_sums = 0, table.sums(0, factors)
    while True:
        rounds += 1
        for k, target in enumerate(targets):
            sums = table.sums(k, factors) if k else first_sums
            factors[k] = np.divide(target, sums, out=np.zeros(target.shape), where=sums > 0)
        first_sums = table.sums(0, factors)
        first_miss = np.abs(factors[0] * first_sums - targets[0])
        is_last = rounds == limits.max_rounds or any(f.max(initial=0) > _RUNAWAY_FACTOR for f in factors)
        # The first margin's sums are needed for the next round anyway; the others are checked once it is met.
        if is_last or first_miss.max(initial=0) <= tolerance:
            misses = [np.abs(factors[k] * table.sums(k, factors) - targets[k]) for k in range(1, len(given))]
            error, where = _largest([first_miss, *misses])
            if is_last or error <= tolerance:
                status = Status.CONVERGED if error <= tolerance else Status.NOT_CONVERGED
                return Fit(table, factors, status, rounds, error, gap, where)

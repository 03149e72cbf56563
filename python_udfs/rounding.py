"""Whole persons from fractions, without losing a total."""

from collections import deque

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray

# A cell this close to a whole number is that number.
_NOISE = 1e-6


def round_keeping_sum(values: FloatArray) -> FloatArray:
    """Rounds the running sum along the last axis, so each value moves by less than one."""
    return np.diff(np.floor(values.cumsum(axis=-1) + 0.5), axis=-1, prepend=0)


def round_keeping_margins(table: FloatArray) -> FloatArray:
    """Rounds each cell up or down so that no row or column sum changes. Those sums must be whole."""
    floors = np.floor(table + _NOISE)
    fractions = table - floors
    can_rise = fractions > _NOISE
    rises = np.zeros(table.shape, dtype=bool)
    # Each column gives its spare persons to the rows that are owed most so far.
    owed = np.zeros(len(table))
    for column, spare in enumerate(np.rint(fractions.sum(axis=0)).astype(int)):
        owed += fractions[:, column]
        rises[np.argsort(np.where(can_rise[:, column], -owed, np.inf), kind="stable")[:spare], column] = True
        owed -= rises[:, column]
    owed = np.rint(owed)
    while owed.any():
        _pass_one_person(rises, can_rise, owed)
    return floors + rises


def _pass_one_person(rises: BoolArray, can_rise: BoolArray, owed: FloatArray) -> None:
    """From a row with too many to a row with too few, by swaps within columns along a shortest path."""
    start = int(owed.argmin())
    reached_by = {start: (start, -1)}
    queue = deque([start])
    while queue:
        giver = queue.popleft()
        can_take = can_rise & ~rises & rises[giver]
        for taker in map(int, np.flatnonzero(can_take.any(axis=1))):
            if taker in reached_by:
                continue
            reached_by[taker] = giver, int(can_take[taker].argmax())
            queue.append(taker)
            if owed[taker] > 0:
                owed[taker] -= 1
                owed[start] += 1
                while taker != start:
                    giver, column = reached_by[taker]
                    rises[giver, column], rises[taker, column] = False, True
                    taker = giver
                return
    raise ValueError("the table's row and column sums are not whole numbers")

"""Sparse destination shares: (20) and (21)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from python_udfs.arrays import FloatArray, IntArray
from python_udfs.projection.rates import SEXES

BOTH_SEXES = -1


class Flows(NamedTuple):
    """Observed cells. An end outside the projected areas has the position after the last of them."""

    sex: IntArray
    first_group: IntArray
    origin: IntArray
    destination: IntArray
    migrants: FloatArray
    share: FloatArray


class _Shares(NamedTuple):
    pair: IntArray
    origin: IntArray
    destination: IntArray
    share: FloatArray


class Destinations:
    """Arrivals from outside the projected areas keep their observed ratio to those areas' out-migrants."""

    def __init__(self, flows: Flows, groups: int, areas: int, are_ages_at_end: bool = False) -> None:
        self.outside = areas
        self._groups_back = 0 if are_ages_at_end else 1
        pairs, pair_of_cell = np.unique(flows.origin * (areas + 1) + flows.destination, return_inverse=True)
        self.origins, self.destinations = np.divmod(pairs, areas + 1)
        by_pair = np.bincount(pair_of_cell, flows.migrants)
        by_origin = np.bincount(self.origins, by_pair, areas + 1)
        self.has_flows = by_origin[:areas] > 0
        self._all_ages = by_pair / by_origin[self.origins]

        first_groups = np.unique(flows.first_group)
        self._band_of_group = np.maximum(np.searchsorted(first_groups, np.arange(groups), "right") - 1, 0)
        self._shares = {}
        for sex in range(len(SEXES)):
            is_sex = (flows.sex == sex) | (flows.sex == BOTH_SEXES)
            for band in np.unique(self._band_of_group):
                cells = np.flatnonzero(is_sex & (flows.first_group == first_groups[band]))
                self._shares[band, sex] = self._completed(
                    pair_of_cell[cells], flows.migrants[cells], flows.share[cells]
                )

    def _completed(self, pair: IntArray, migrants: FloatArray, share: FloatArray) -> _Shares:
        """An area that nobody of this sex and age was seen to leave takes its shares for all ages."""
        origin = self.origins[pair]
        is_inside = origin != self.outside
        share = np.where(is_inside, share, migrants / (migrants[is_inside].sum() or np.inf))
        is_unseen = np.bincount(origin, minlength=self.outside + 1) == 0
        is_unseen[self.outside] = False
        borrowed = np.flatnonzero(is_unseen[self.origins])
        pair = np.concatenate([pair, borrowed])
        share = np.concatenate([share, self._all_ages[borrowed]])
        return _Shares(pair, self.origins[pair], self.destinations[pair], share)

    def _moves(self, leaving: FloatArray, rows: slice) -> Iterator[tuple[int, int, _Shares, FloatArray]]:
        """(20): a cohort goes by the mean of the shares of the two age groups that it passes through."""
        for row, group in enumerate(range(len(self._band_of_group))[rows]):
            bands = sorted(
                {self._band_of_group[max(group - self._groups_back, 0)], self._band_of_group[group]}
            )
            for sex in range(len(SEXES)):
                movers = np.append(leaving[row, sex], leaving[row, sex].sum()) / len(bands)
                for band in bands:
                    shares = self._shares[band, sex]
                    yield row, sex, shares, movers[shares.origin] * shares.share

    def arrivals(self, leaving: FloatArray, rows: slice) -> FloatArray:
        """(21)."""
        arriving = np.zeros_like(leaving)
        for row, sex, shares, migrants in self._moves(leaving, rows):
            arriving[row, sex] += np.bincount(shares.destination, migrants, self.outside + 1)[:-1]
        return arriving

    def flows(self, leaving: FloatArray, by_age: bool) -> FloatArray:
        """Migrants by [age, sex, pair], with one row for all ages unless `by_age`."""
        flows = np.zeros((len(leaving) if by_age else 1, len(SEXES), len(self.origins)))
        for row, sex, shares, migrants in self._moves(leaving, slice(None)):
            np.add.at(flows[row if by_age else 0, sex], shares.pair, migrants)
        return flows

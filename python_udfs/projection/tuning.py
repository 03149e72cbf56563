"""The choice of `recommended`'s constants, from backtests that end by the base year."""

from collections.abc import Mapping

import numpy as np

from python_udfs.arrays import FloatArray
from python_udfs.projection.counts import Count
from python_udfs.projection.kernel import project
from python_udfs.projection.rates import STEP_YEARS, over_cells
from python_udfs.projection.recommended import MOST_PERIODS, Constants, Recommended

# The first serves where there is no backtest, and wins ties.
CANDIDATES = [Constants(periods, persistence) for periods in (2, 1, 3) for persistence in (0.8, 1, 0.6, 0.4)]
LONGEST_BACKTEST_STEPS = 6


class Tuner:
    """`counts` are those of one level, by year."""

    def __init__(self, counts: Mapping[int, Count]) -> None:
        self.counts = counts
        self._methods: dict[int, Recommended] = {}
        self._scores: dict[int, dict[int, FloatArray]] = {}

    def method(self, base_year: int) -> Recommended:
        if base_year not in self._methods:
            areas = self.counts[base_year].is_counted
            years = self._unbroken_years(base_year)[:MOST_PERIODS]
            self._methods[base_year] = Recommended([self.counts[year].of(areas) for year in years])
        return self._methods[base_year]

    def choose(self, base_year: int) -> tuple[Constants, int]:
        """The candidate with the least mean log error, so that no wild decade decides, and how many backtests."""
        scores = [
            score
            for past in self._unbroken_years(base_year)[1:-1]
            for end_year, score in self._backtests(past).items()
            if end_year <= base_year
        ]
        best = int(np.mean(scores, axis=0).round(9).argmin()) if scores else 0
        return CANDIDATES[best], len(scores)

    def _unbroken_years(self, base_year: int) -> list[int]:
        """The base year, and back from it for as long as each count can be compared with the one before."""
        years = [base_year]
        while years[-1] - STEP_YEARS in self.counts and self.counts[years[-1]].entering.any():
            years.append(years[-1] - STEP_YEARS)
        return years

    def _backtests(self, base_year: int) -> dict[int, FloatArray]:
        """By end year, each candidate's log error in the areas' shares: migration decides those, not the total."""
        if base_year not in self._scores:
            areas = self.counts[base_year].is_counted
            steps = min((max(self.counts) - base_year) // STEP_YEARS, LONGEST_BACKTEST_STEPS)
            projections = (self.method(base_year).projection(each, steps) for each in CANDIDATES)
            totals = np.array(
                [[over_cells(step.population) for step in project(each)] for each in projections]
            )
            self._scores[base_year] = scores = {}
            for step in range(steps):
                if outcome := self.counts.get(base_year + STEP_YEARS * (step + 1)):
                    actual = over_cells(outcome.population)[areas]
                    is_scored = (actual > 0) & (totals[0, step] > 0)
                    if is_scored.sum() > 1:
                        scores[outcome.year] = _log_error(totals[:, step, is_scored], actual[is_scored])
        return self._scores[base_year]


def _log_error(projected: FloatArray, actual: FloatArray) -> FloatArray:
    scaled = projected * actual.sum() / projected.sum(axis=1, keepdims=True)
    errors: FloatArray = np.log(np.abs(scaled / actual - 1).mean(axis=1) + 1e-9)
    return errors

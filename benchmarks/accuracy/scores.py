"""One method's backtests on one panel, and the figures that the manual takes from them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from benchmarks.accuracy.panels import Columns, Panel, Trial

HORIZONS = (5, 10, 15, 20)


@dataclass(frozen=True)
class Scores:
    """Rows of `int_accuracy_scores` and `int_backtest_outcomes`."""

    accuracy: Columns
    outcomes: Columns

    def mean(self, measure: str, horizon: int, bases: Columns | None = None) -> float:
        """Over the base years, or over those that `bases` has too. NaN if none reaches that far."""
        rows = self.accuracy["horizon_years"] == horizon
        if bases is not None:
            rows &= np.isin(self.accuracy["base_year"], bases["base_year"][bases["horizon_years"] == horizon])
        return float(self.accuracy[measure][rows].mean()) if rows.any() else np.nan

    def errors(self, base_year: int, horizon: int) -> Columns:
        outcomes = self.outcomes
        is_wanted = (outcomes["base_year"] == base_year) & (outcomes["horizon_years"] == horizon)
        rows = {name: column[is_wanted & (outcomes["actual"] > 0)] for name, column in outcomes.items()}
        return rows | {"error": 100 * (rows["projected"] / rows["actual"] - 1)}


@dataclass(frozen=True)
class Result:
    """`methods` have the seeds as they are. `left_out` is `recommended` with the panel's country left out of
    both fits, by the later years that it knew.
    """

    panel: Panel
    methods: Mapping[str, Scores]
    left_out: Mapping[int, Scores]


def scores_of(trial: Trial, method: str = "recommended", later_years: int = 0) -> Scores:
    tables = ("int_accuracy_scores", "int_backtest_outcomes")
    return Scores(*(trial.rows(table, method, later_years) for table in tables))

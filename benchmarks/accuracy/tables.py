"""The tables of docs/accuracy.md, in Markdown. Every figure is a mean over base years."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from benchmarks.accuracy.fitting import Constants, curve_width
from benchmarks.accuracy.panels import Columns
from python_udfs.arrays import FloatArray

HORIZONS = (5, 10, 15, 20)
SIZES = (0, 1_000, 3_000, 10_000, 50_000, 200_000, np.inf)
# The most that a score may be, over that of `ccr`. It is 1 where none is given.
TARGETS = {
    ("japan_census", "mape"): (0.95, 0.88, 0.80, 0.66),
    ("japan_census", "median_error"): (0.97, 0.93, 0.88, 0.80),
    ("japan_register", "mape"): (1.00, 1.00, 0.95, 0.75),
    ("japan_prefectures", "mape"): (0.90, 0.80, 0.75, 0.75),
    ("us_counties", "mape"): (0.87, 0.77, 0.69, 0.62),
}


@dataclass(frozen=True)
class Scores:
    """One method's rows of `int_accuracy_scores` and `int_backtest_outcomes`."""

    accuracy: Columns
    outcomes: Columns

    def mean(self, measure: str) -> FloatArray:
        horizons = self.accuracy["horizon_years"]
        return np.array(
            [self.accuracy[measure][horizons == each].mean() for each in HORIZONS if each in horizons]
        )

    def errors(self, base_year: int, horizon: int) -> Columns:
        outcomes = self.outcomes
        is_wanted = (outcomes["base_year"] == base_year) & (outcomes["horizon_years"] == horizon)
        rows = {name: column[is_wanted & (outcomes["actual"] > 0)] for name, column in outcomes.items()}
        return rows | {"error": 100 * (rows["projected"] / rows["actual"] - 1)}


# By panel, and then by method: `recommended`, `left_out`, `damped` and `ccr`.
Results = Mapping[str, Mapping[str, Scores]]


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    lines = (f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])
    print(f"\n{title}\n", *lines, sep="\n", flush=True)


def _figures(values: Iterable[float], digits: int = 2) -> str:
    return " ".join(f"{value:.{digits}f}" for value in values)


def errors(results: Results) -> None:
    table(
        "MAPE at 5, 10, 15 and 20 years, in per cent",
        ["Panel", "`recommended`, in sample", "`ccr`"],
        (
            [name, *(_figures(scores[method].mean("mape")) for method in ("recommended", "ccr"))]
            for name, scores in results.items()
        ),
    )


def over_ccr(results: Results, measure: str) -> None:
    def row(name: str, scores: Mapping[str, Scores]) -> list[str]:
        ratios = [scores[each].mean(measure) / scores["ccr"].mean(measure) for each in methods]
        if measure == "median_error" and (name, measure) not in TARGETS:
            return [name, *map(_figures, ratios), ""]
        target = TARGETS.get((name, measure), (1,) * len(HORIZONS))[: len(ratios[0])]
        verdict = "met" if (np.array(ratios[:2]) <= target).all() else "MISSED"
        return [name, *map(_figures, ratios), f"{_figures(target)}: {verdict}"]

    methods = ("left_out", "recommended", "damped")
    header = ["Panel", "Country left out", "In sample", "`damped`", "Target"]
    table(f"`{measure}` over that of `ccr`", header, (row(*each) for each in results.items()))


def bias_by_size(scores: Mapping[str, Scores], horizon: int = 15) -> None:
    def biases(each: Scores) -> list[str]:
        bases = each.accuracy["base_year"][each.accuracy["horizon_years"] == horizon]
        medians = []
        for rows in (each.errors(base, horizon) for base in bases):
            classes = np.digitize(rows["base_population"], SIZES[1:])
            medians.append([np.median(rows["error"][classes == size]) for size in range(len(SIZES) - 1)])
        return [f"{bias:+.1f}" for bias in np.mean(medians, axis=0)]

    sizes = [f"{low:,}+" if high == np.inf else f"{low:,}-{high - 1:,}" for low, high in pairwise(SIZES)]
    table(
        f"japan_census: the median error at {horizon} years by size, in per cent (target: within 2)",
        ["Method", *sizes],
        ([method, *biases(each)] for method, each in scores.items()),
    )


def borrowed_widths(curve: Constants) -> None:
    def row(size: int) -> list[str]:
        area = {"base_population": size, "whole_population": 1e8, "horizon_years": np.array([5, 10, 20, 30])}
        return [f"{size:,}", *(f"{100 * np.expm1(width):.1f}" for width in curve_width(curve, area))]

    table(
        "Borrowed intervals of `recommended` in a country of 100 million: the upper end, in per cent above",
        ["People", "5 years", "10", "20", "30"],
        (row(10**power) for power in range(3, 9)),
    )


def coverage(results: Results, errors: Mapping[str, Columns], curves: Mapping[str, Constants]) -> None:
    """`errors` and `curves` are each panel's with its country left out."""

    def row(name: str, scores: Mapping[str, Scores]) -> list[str]:
        each = errors[name]
        held = 100 * (np.abs(each["log_error"]) <= curve_width(curves[name], each))
        at = [each["is_projected"] & (each["horizon_years"] == horizon) for horizon in HORIZONS]
        published = [scores[method].mean("interval_coverage") for method in ("left_out", "recommended")]
        borrowed = np.array([held[rows].mean() for rows in at if rows.any()])
        return [name, *(_figures(figures, 0) for figures in (*published, borrowed))]

    table(
        "Per cent of outcomes within the 80% interval (target: 70 to 90 on japan_census, up to 15 years)",
        ["Panel", "Country left out", "In sample", "Always borrowed, country left out"],
        (row(*each) for each in results.items()),
    )


def against_ipss(results: Results, ipss: Mapping[str, float]) -> None:
    """`ipss` has its figure for 2020 in each area."""

    def row(name: str) -> list[str]:
        mapes = []
        for method in ("left_out", "recommended", "ccr"):
            rows = results[name][method].errors(2015, 5)
            is_shared = np.isin(rows["area"], list(ipss))
            mapes.append(np.abs(rows["error"][is_shared]).mean())
        official = np.array([ipss[area] for area in rows["area"][is_shared]])
        mapes.append(100 * np.abs(official / rows["actual"][is_shared] - 1).mean())
        return [name, f"{is_shared.sum():,}", *(f"{mape:.2f}" for mape in mapes)]

    table(
        "MAPE from 2015 to 2020, in the areas that IPSS projected",
        ["Panel", "Areas", "Country left out", "In sample", "`ccr`", "IPSS 2018"],
        map(row, ("japan_census", "japan_prefectures")),
    )

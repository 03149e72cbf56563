"""The tables of docs/accuracy.md and docs/backtests.md, in Markdown. A figure is a mean over base years."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import pairwise

import numpy as np

from benchmarks.accuracy.fitting import Constants, curve_width
from benchmarks.accuracy.scores import HORIZONS, Result, Scores

SIZES = (0, 1_000, 3_000, 10_000, 50_000, 200_000, np.inf)
YEARS = [f"{horizon} years" for horizon in HORIZONS]
# Rows by their name, each with its figures.
Rows = Iterable[tuple[str, Iterable[float]]]


def table(header: Sequence[str], rows: Rows, form: str = ".2f") -> str:
    body = [
        [name, *("" if np.isnan(each) else format(each, form) for each in figures)] for name, figures in rows
    ]
    lines = [f"| {' | '.join(row)} |".replace("|  |", "| |") for row in [header, *body]]
    return "\n".join([lines[0], "|---|" + "--:|" * (len(header) - 1), *lines[1:]])


def by_panel(results: Sequence[Result], figure: Callable[[Result, int], float], form: str = ".2f") -> str:
    rows = ((each.panel.title, map(partial(figure, each), HORIZONS)) for each in results)
    return table(["Places", *YEARS], rows, form)


def left_out(measure: str) -> Callable[[Result, int], float]:
    return lambda result, horizon: result.left_out[0].mean(measure, horizon)


def over_ccr(measure: str) -> Callable[[Result, int], float]:
    return lambda result, horizon: (
        result.left_out[0].mean(measure, horizon) / result.methods["ccr"].mean(measure, horizon)
    )


def by_method(result: Result) -> str:
    rows = [
        (f"`{method}`", [scores.mean("mape", horizon) for horizon in HORIZONS])
        for method, scores in result.methods.items()
        if len(scores.accuracy["mape"])
    ]
    rows.sort(key=lambda row: row[1][0])
    return table(["Method", *YEARS], rows)


def by_later_years(results: Sequence[Result], measure: str, form: str = ".2f") -> str:
    """After five years, from the bases that have all four later years."""
    rows = (
        (
            each.panel.title,
            [known.mean(measure, 5, each.left_out[4].accuracy) for known in each.left_out.values()],
        )
        for each in results
        if len(each.left_out[4].accuracy["mape"])
    )
    return table(["Places", "No later count", "1 later year", "2 years", "3 years", "4 years"], rows, form)


def against_ipss(results: Sequence[Result], ipss: Mapping[str, float]) -> str:
    """From 2015 to 2020, in the areas for which `ipss` has its figure."""

    def figures(result: Result) -> list[float]:
        mapes = []
        for scores in (result.methods["ccr"], result.methods["recommended"], *result.left_out.values()):
            rows = scores.errors(2015, 5)
            is_shared = np.isin(rows["area"], list(ipss))
            mapes.append(np.abs(rows["error"][is_shared]).mean())
        official = np.array([ipss[area] for area in rows["area"][is_shared]])
        return [100 * np.abs(official / rows["actual"][is_shared] - 1).mean(), *mapes]

    names = ["IPSS, 2018", "`ccr`", "`recommended`, in sample", "`recommended`, Japan left out"]
    names += [f"The same, with the counts up to {year}" for year in range(2016, 2020)]
    rows = zip(names, np.transpose([figures(each) for each in results]), strict=True)
    return table(["Projection", *(each.panel.title for each in results)], rows)


def bias_by_size(result: Result, horizon: int = 15) -> str:
    def biases(each: Scores) -> list[float]:
        bases = each.accuracy["base_year"][each.accuracy["horizon_years"] == horizon]
        medians = []
        for rows in (each.errors(base, horizon) for base in bases):
            classes = np.digitize(rows["base_population"], SIZES[1:])
            medians.append([np.median(rows["error"][classes == size]) for size in range(len(SIZES) - 1)])
        return list(np.mean(medians, axis=0))

    sizes = [f"{low:,}+" if high == np.inf else f"{low:,}-{high - 1:,}" for low, high in pairwise(SIZES)]
    rows = ((f"`{method}`", biases(result.methods[method])) for method in ("recommended", "damped", "ccr"))
    return table(["Method", *sizes], rows, "+.1f")


def borrowed_widths(curve: Constants) -> str:
    def widths(size: int) -> Iterable[float]:
        area = {"base_population": size, "whole_population": 1e8, "pace": 0}
        return list(100 * np.expm1(curve_width(curve, area | {"horizon_years": np.array([5, 10, 20, 30])})))

    rows = ((f"{10**power:,}", widths(10**power)) for power in range(3, 8))
    return table(["People", "5 years", "10 years", "20 years", "30 years"], rows, ".1f")


def constants(fits: Mapping[str, Constants]) -> str:
    names = (f"`{name}`" for name in next(iter(fits.values())))
    return table(["Constants", *names], ((name, each.values()) for name, each in fits.items()), "g")


def thinned(results: Sequence[Result], wholes: Mapping[str, Result]) -> str:
    def row(result: Result, horizon: int) -> tuple[str, list[float]]:
        bases, years = result.methods["recommended"].accuracy, result.panel.years
        name = (
            f"{result.panel.title}: every {years[1] - years[0]} years from {years[0]}, {horizon} years ahead"
        )
        both = (result, wholes[result.panel.name])
        return name, [
            each.methods[m].mean("mape", horizon, bases) for each in both for m in ("recommended", "ccr")
        ]

    header = [
        "Counts and horizon",
        "`recommended`",
        "`ccr`",
        "`recommended`, all counts",
        "`ccr`, all counts",
    ]
    return table(header, (row(each, each.panel.years[1] - each.panel.years[0]) for each in results))

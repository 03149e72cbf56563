"""Score `recommended` on the panels, each with its country left out, and write the manual's figures."""

import csv
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer
from threadpoolctl import threadpool_limits

from benchmarks.accuracy import manual, tables
from benchmarks.accuracy.fitting import Constants, fit_constants, fit_curve, response, weighted_errors
from benchmarks.accuracy.panels import PANELS, THINNED, Seed, Trial
from benchmarks.accuracy.scores import Result, Scores, scores_of
from benchmarks.measure import PROJECT

IPSS_IN_2020 = """
    select area, population from int_reference_projections where year = 2020 and sex = 'total' and not by_age
"""


def main(
    data: Annotated[Path, typer.Argument(envvar="IDOU_SHARED_DATA", exists=True, file_okay=False)] = (
        PROJECT.parent / "shared" / "data"
    ),
    fit: Annotated[bool, typer.Option(help="Fit the two seeds again first, and write them.")] = False,
    fit_curves: Annotated[bool, typer.Option(help="Fit and write the intervals' seed alone.")] = False,
) -> None:
    # On a busy machine, the threads of a matrix product spend minutes waiting for each other.
    with TemporaryDirectory() as folder, threadpool_limits(1):
        trials = [Trial(panel, data, Path(folder)) for panel in PANELS]
        results, fits, curve = score(trials, fit, fit or fit_curves)
        ipss = {area: people for each in trials for area, people in each.session.sql(IPSS_IN_2020).fetchall()}
        thinned = [Result(panel, _methods(Trial(panel, data, Path(folder))), {}) for panel in THINNED]

    named = {each.panel.name: each for each in results}
    results.sort(key=lambda each: each.left_out[0].mean("median_error", 10))
    manual.draw_chart(results)
    manual.write_tables(
        {
            "median_error": tables.by_panel(results, tables.left_out("median_error"), ".1f"),
            "mape": tables.by_panel(results, tables.left_out("mape")),
            "mape_over_ccr": tables.by_panel(results, tables.over_ccr("mape")),
            "median_over_ccr": tables.by_panel(results, tables.over_ccr("median_error")),
            "ages_over_ccr": tables.by_panel(results, tables.over_ccr("age_structure_error")),
            "coverage": tables.by_panel(results, tables.left_out("interval_coverage"), ".0f"),
            "later_mape": tables.by_later_years(results, "mape"),
            "later_coverage": tables.by_later_years(results, "interval_coverage", ".0f"),
            "ipss": tables.against_ipss([named["japan_census"], named["japan_prefectures"]], ipss),
            "bias_by_size": tables.bias_by_size(named["japan_census"]),
            "widths": tables.borrowed_widths(curve),
            "constants": tables.constants(fits),
            "thinned": tables.thinned(thinned, named),
            **{name: tables.by_method(result) for name, result in named.items()},
        }
    )


def score(
    trials: list[Trial], refit_constants: bool, refit_curves: bool
) -> tuple[list[Result], dict[str, Constants], Constants]:
    """Each panel's scores, the constants with each country left out, and the curve of `recommended`."""
    constants = {name: float(value) for name, value in _read("recommended_constants")[0].items()}
    curves = {
        row["method"]: {name: float(value) for name, value in row.items() if name != "method"}
        for row in _read("interval_curves")
    }
    responses = {trial: response(trial) for trial in trials}
    if refit_constants:
        constants = fit_constants(list(responses.values()))
        _write("recommended_constants", [constants])
    for trial in trials:
        trial.set_seed("recommended_constants", [constants])
    if refit_curves:
        curves = {method: fit_curve([weighted_errors(each, method) for each in trials]) for method in curves}
        _write("interval_curves", _as_seed(curves))
    for trial in trials:
        trial.set_seed("interval_curves", _as_seed(curves))
    in_sample = {trial: _methods(trial) for trial in trials}
    errors = {trial: weighted_errors(trial, "recommended") for trial in trials}

    results, fits = [], {"In use": constants}
    for country in dict.fromkeys(trial.panel.country for trial in trials):
        others = [trial for trial in trials if trial.panel.country != country]
        fits[f"Without {country}"] = without = fit_constants([responses[each] for each in others])
        curve = fit_curve([errors[each] for each in others])
        for trial in (trial for trial in trials if trial not in others):
            trial.set_seed("recommended_constants", [without])
            trial.set_seed("interval_curves", _as_seed({"recommended": curve}))
            left_out = {years: scores_of(trial, later_years=years) for years in range(5)}
            results.append(Result(trial.panel, in_sample[trial], left_out))
    return results, fits, curves["recommended"]


def _methods(trial: Trial) -> Mapping[str, Scores]:
    methods = _read("projection_methods")
    return {method: scores_of(trial, method) for method in dict.fromkeys(row["method"] for row in methods)}


def _as_seed(curves: dict[str, Constants]) -> Seed:
    return [{"method": method, **curve} for method, curve in curves.items()]


def _read(seed: str) -> list[dict[str, str]]:
    with (PROJECT / "seeds" / f"{seed}.csv").open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def _write(seed: str, rows: Seed) -> None:
    with (PROJECT / "seeds" / f"{seed}.csv").open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    typer.run(main)

"""Score `recommended` on the panels, in sample and with each country left out of the fit."""

import csv
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer
from threadpoolctl import threadpool_limits

from benchmarks.accuracy import tables
from benchmarks.accuracy.fitting import Constants, fit_constants, fit_curve, response, weighted_errors
from benchmarks.accuracy.panels import PANELS, Seed, Trial
from benchmarks.accuracy.tables import Scores
from benchmarks.measure import PROJECT

IPSS_IN_2020 = """
    select area, population from int_reference_projections where year = 2020 and sex = 'total' and not by_age
"""


def main(
    data: Annotated[Path, typer.Argument(envvar="IDOU_SHARED_DATA", exists=True, file_okay=False)] = (
        PROJECT.parent / "shared" / "data"
    ),
    fit: Annotated[bool, typer.Option(help="Fit the two seeds again first, and write them.")] = False,
) -> None:
    # On a busy machine, the threads of a matrix product spend minutes waiting for each other.
    with TemporaryDirectory() as folder, threadpool_limits(1):
        report([Trial(panel, data, Path(folder)) for panel in PANELS], fit)


def report(trials: list[Trial], fit: bool) -> None:
    constants = {name: float(value) for name, value in _read("recommended_constants")[0].items()}
    curves = {
        row["method"]: {name: float(value) for name, value in row.items() if name != "method"}
        for row in _read("interval_curves")
    }
    responses = {trial: response(trial) for trial in trials}
    if fit:
        constants = fit_constants(list(responses.values()))
    for trial in trials:
        trial.set_seed("recommended_constants", [constants])
    if fit:
        curves = {method: fit_curve([weighted_errors(each, method) for each in trials]) for method in curves}
        _write("recommended_constants", [constants])
        _write("interval_curves", _as_seed(curves))

    results = {}
    for trial in trials:
        trial.set_seed("interval_curves", _as_seed(curves))
        results[trial.panel.name] = {each: _scores(trial, each) for each in ("recommended", "damped", "ccr")}
    in_sample = {trial: weighted_errors(trial, "recommended") for trial in trials}

    fits, errors, left_out_curves = {"All": constants}, {}, {}
    for country in dict.fromkeys(trial.panel.country for trial in trials):
        others = [trial for trial in trials if trial.panel.country != country]
        fits[f"Without {country}"] = without = fit_constants([responses[each] for each in others])
        curve = fit_curve([in_sample[each] for each in others])
        for trial in (trial for trial in trials if trial not in others):
            trial.set_seed("recommended_constants", [without])
            trial.set_seed("interval_curves", _as_seed({"recommended": curve}))
            name = trial.panel.name
            results[name]["left_out"] = _scores(trial, "recommended")
            errors[name], left_out_curves[name] = weighted_errors(trial, "recommended"), curve

    rows = ([name, *(f"{value:g}" for value in each.values())] for name, each in fits.items())
    tables.table("The fitted constants", ["Panels", *(f"`{name}`" for name in constants)], rows)
    tables.errors(results)
    for measure in ("mape", "median_error", "age_structure_error"):
        tables.over_ccr(results, measure)
    tables.bias_by_size(results["japan_census"])
    ipss = {area: people for each in trials for area, people in each.session.sql(IPSS_IN_2020).fetchall()}
    tables.against_ipss(results, ipss)
    tables.borrowed_widths(curves["recommended"])
    tables.coverage(results, errors, left_out_curves)


def _scores(trial: Trial, method: str) -> Scores:
    return Scores(trial.rows("int_accuracy_scores", method), trial.rows("int_backtest_outcomes", method))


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

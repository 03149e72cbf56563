"""From each row of `int_scenarios_and_backtests` to a `Projection`, and through the kernel."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyConnection

from python_udfs.projection.assumptions import Assumption
from python_udfs.projection.destinations import Destinations
from python_udfs.projection.following import following
from python_udfs.projection.kernel import Projection, project
from python_udfs.projection.movers import OnceAStep, YearByYear, by_given_moves, through_pool
from python_udfs.projection.rates import SEXES
from python_udfs.projection.results import SCHEMA, Results
from python_udfs.projection.tables import RateTable, Row, rows


def project_runs(session: DuckDBPyConnection) -> pa.Table:
    runs = rows(session, "select * from runs where needs_ages order by rates_run, run")
    return pa.Table.from_batches(_batches(session, runs), SCHEMA)


def _batches(session: DuckDBPyConnection, runs: list[Row]) -> Iterator[pa.RecordBatch]:
    for _, sharing in groupby(runs, lambda run: run["rates_run"]):
        alike = list(sharing)
        table = RateTable(session, alike[0])
        destinations = table.destinations() if alike[0]["flow_table"] else None
        baseline = _baseline(table, destinations)
        calibrated: dict[str, Projection] = {}
        for run in alike:
            projection = replace(
                baseline,
                steps=(run["end_year"] - run["base_year"]) // run["step_years"],
                balances_migration=run["balance_migration"],
                is_whole_country=run["covers_nation"],
            )
            if run["follows"]:
                if run["followed_as"] not in calibrated:
                    calibrated[run["followed_as"]] = following(projection, table.controls(run, "followed"))
                projection = calibrated[run["followed_as"]]
            yield from _results(run, table, projection, destinations if run["method"] == "mtx" else None)


def _baseline(table: RateTable, destinations: Destinations | None) -> Projection:
    """What the runs that share these rates have in common."""
    population, open_group_factor = table.arrays("population", "open_group_factor")
    rates, method = table.in_step(-1), table.run["rates_from"]
    if destinations:
        # An area with no flow has nowhere to send anybody.
        routed = replace(rates, out_rate=rates.out_rate * destinations.has_flows)
        if method == "multiregional":
            return Projection(population, routed, 0, YearByYear(destinations.arrivals))
        stay_ratio, out_probability = table.arrays("stay_ratio", "out_migration_probability")
        move = OnceAStep(destinations.arrivals, stay_ratio, out_probability, base=rates)
        return Projection(population, rates if destinations.has_flows.all() else routed, 0, move)
    if method == "pool":
        return Projection(population, rates, 0, YearByYear(through_pool(*table.arrays("pool_share"))))
    if table.run["has_gross_moves"]:
        return Projection(population, rates, 0, by_given_moves, outlook=table.in_step)
    factor = open_group_factor[-1:] if open_group_factor.any() else None
    return Projection(population, rates, 0, outlook=table.in_step, open_group_factor=factor)


def _results(
    run: Row, table: RateTable, baseline: Projection, destinations: Destinations | None
) -> Iterator[pa.RecordBatch]:
    query = "select * from assumptions where run = $run order by assumption"
    given = [] if run["purpose"] == "backtest" else rows(table.session, query, run=run["run"])
    projection = replace(
        baseline,
        assumptions=[_assumption(row, table, baseline) for row in given],
        birth_controls=table.controls(run, "births") if run["births_control"] else {},
        population_controls=table.controls(run, "population") if run["control"] else {},
    )
    results = Results(run, table.areas, destinations)
    if run["purpose"] != "backtest":
        yield results.base(projection.population)
    for number, step in enumerate(project(projection), start=1):
        yield from results.step(run["base_year"] + run["step_years"] * number, step)


def _assumption(row: Row, table: RateTable, baseline: Projection) -> Assumption:
    ages = table.run["step_years"] * np.arange(table.shape[0])
    is_age = (ages >= row["age_from"]) & (ages <= (np.inf if row["age_to"] is None else row["age_to"]))
    is_sex = np.array([row["sex"] in (sex, "total") for sex in SEXES])
    cells = np.zeros(table.shape, bool)
    cells[np.ix_(is_age, is_sex, table.mask(row["areas"]))] = True

    past_change = covariate = None
    if row["change"] == "extrapolate":
        by_area = dict(zip(row["changed_areas"] or [], row["past_changes"] or [], strict=True))
        # A factor is the same everywhere, and holds too for an area with no past.
        elsewhere = 0.0 if row["component"] == "migration" else next(iter(by_area.values()), 0.0)
        past_change = np.array([by_area.get(area, elsewhere) for area in table.areas])
    if row["change"] == "covariate":
        paths = dict(zip(row["covariate_areas"], row["covariate_paths"], strict=True))
        not_given = [np.nan] * (len(row["strengths"]) + 1)
        covariate = np.transpose([paths.get(area, not_given) for area in table.areas])
    return Assumption(
        component=row["component"],
        change=row["change"],
        value=row["value"],
        cells=cells,
        strengths=np.array(row["strengths"]),
        population=baseline.population,
        step_years=table.run["step_years"],
        past_change=past_change,
        covariate=covariate,
        is_for_each_area=row["is_for_each_area"],
    )

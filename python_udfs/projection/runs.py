"""From each row of `int_runs` to a `Projection`, and through the kernel."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyConnection

from python_udfs.projection.assumptions import Assumption
from python_udfs.projection.baselines import baseline_of
from python_udfs.projection.following import following
from python_udfs.projection.kernel import Projection, project
from python_udfs.projection.rates import SEXES
from python_udfs.projection.results import SCHEMA, Results
from python_udfs.projection.tables import RateTable, Row, rows


def project_runs(session: DuckDBPyConnection) -> pa.Table:
    runs = rows(session, "select * from runs where rates_source != 'totals' order by rates_run, run")
    return pa.Table.from_batches(_batches(session, runs), SCHEMA)


def _batches(session: DuckDBPyConnection, runs: list[Row]) -> Iterator[pa.RecordBatch]:
    plans = {plan["run"]: plan for plan in rows(session, "select * from plans")}
    for rates_run, sharing in groupby(runs, lambda run: run["rates_run"]):
        table = RateTable(session, plans[rates_run])
        baseline = baseline_of(table)
        calibrated: dict[str, Projection] = {}
        for run in sharing:
            projection = replace(
                baseline,
                steps=(run["end_year"] - run["base_year"]) // run["step_years"],
                balances_migration=run["balance_migration"],
                is_whole_country=table.plan["covers_nation"],
            )
            if name := run["followed_as"]:
                if name not in calibrated:
                    calibrated[name] = following(projection, table.controls(name, "followed"))
                projection = calibrated[name]
            yield from _results(run, table, projection)


def _results(run: Row, table: RateTable, projection: Projection) -> Iterator[pa.RecordBatch]:
    results = Results(run, table)
    if run["purpose"] != "backtest":
        given = rows(table.session, "from assumptions where run = $run order by assumption", run=run["run"])
        projection = replace(
            projection,
            assumptions=[_assumption(row, table, projection) for row in given],
            birth_controls=table.controls(run["scenario"], "births"),
            population_controls=table.controls(run["scenario"], "population"),
        )
        yield results.base(projection.population)
    for number, step in enumerate(project(projection), start=1):
        yield from results.step(run["base_year"] + run["step_years"] * number, step)


def _assumption(row: Row, table: RateTable, baseline: Projection) -> Assumption:
    ages = table.plan["step_years"] * np.arange(table.shape[0])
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
        step_years=table.plan["step_years"],
        past_change=past_change,
        covariate=covariate,
        is_for_each_area=row["is_for_each_area"],
        migrant_ages=table.migrant_ages(row["run"]) if row["takes_migrants_ages"] else None,
    )

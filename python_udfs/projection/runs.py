"""From each row of `int_runs` to a `Projection`, and through the kernel."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyConnection

from python_udfs.projection.assumptions import Assumption
from python_udfs.projection.baselines import baseline_of
from python_udfs.projection.following import following
from python_udfs.projection.kernel import Control, Projection, project
from python_udfs.projection.later import best_known, from_today
from python_udfs.projection.later_tables import families_of, known_by_step
from python_udfs.projection.leading import Above, parents_of
from python_udfs.projection.rates import SEXES
from python_udfs.projection.results import SCHEMA, Results
from python_udfs.projection.tables import RateTable, Row, rows

# Runs with the same rates that agree in these differ only in their assumptions and controls.
_SETS_THE_BASELINE = ("purpose", "end_year", "balance_migration", "followed_as", "outset", "leader")


class _Leader(NamedTuple):
    run: Row
    areas: list[str]
    by_year: dict[int, Above]


def project_runs(session: DuckDBPyConnection) -> pa.Table:
    return pa.Table.from_batches((batch for each in baselines(session) for batch in _results(*each)), SCHEMA)


def baselines(session: DuckDBPyConnection) -> Iterator[tuple[Row, RateTable, Projection]]:
    """Each run that is no leader, before its assumptions and controls."""
    runs = rows(session, "select * from runs order by depth, rates_run, run")
    plans = {plan["run"]: plan for plan in rows(session, "select * from plans")}
    leading, leaders = {run["leader"] for run in runs}, dict[int, _Leader]()
    for rates_run, sharing in groupby(runs, lambda run: run["rates_run"]):
        table = RateTable(session, plans[rates_run])
        free, made = baseline_of(table), {}
        for run in sharing:
            key = tuple(run[name] for name in _SETS_THE_BASELINE)
            if key not in made:
                made[key] = _calibrated(run, table, free, leaders.get(run["leader"]))
            if run["run"] in leading:
                leaders[run["run"]] = _as_leader(run, table, made[key])
            if not run["purpose"].endswith("_leader"):
                yield run, table, made[key]


def _calibrated(run: Row, table: RateTable, free: Projection, leader: _Leader | None) -> Projection:
    """The method's rates, brought to the reference, then to the later counts, and then to the level above."""
    projection = replace(
        free,
        steps=(run["end_year"] - run["base_year"]) // run["step_years"],
        balances_migration=run["balance_migration"],
        is_whole_country=table.plan["covers_nation"],
    )
    followed = table.controls(run["followed_as"], "followed") if run["followed_as"] else {}
    if followed:
        projection = following(projection, followed)
    known = known_by_step(table, run["outset"]) if run["outset"] else {}
    if known:
        # A reference has its own view of what the next years hold.
        projection = from_today(projection, known, 0 if followed else table.plan["later_trend_weight"])
    if leader:
        families = families_of(table, leader.run, leader.areas)
        exact = followed or best_known(projection, known, families.parents)
        parents = {
            step: parents_of(families, table.shape[0], leader.by_year[year], exact.get(step))
            for step, year in enumerate(_step_ends(run))
            if year in leader.by_year
        }
        projection = following(projection, parents)
    return _unbalanced(projection) if run["purpose"] == "vision" and run["balance_migration"] else projection


def _as_leader(run: Row, table: RateTable, projection: Projection) -> _Leader:
    by_year = {run["base_year"]: Above(projection.population, None)}
    for year, step in zip(_step_ends(run), project(projection), strict=True):
        by_year[year] = Above(step.population, step.components.get("deaths"))
    return _Leader(run, table.areas, by_year)


def _unbalanced(projection: Projection) -> Projection:
    """The same path, with balancing fixed into the rates, so that no area's assumptions reach another."""
    cells = np.arange(projection.population.size).reshape(projection.population.shape)
    path = {
        number: Control(cells, step.population.ravel()) for number, step in enumerate(project(projection))
    }
    return following(replace(projection, balances_migration=False), path, by_births=False)


def _step_ends(run: Row) -> range:
    return range(run["base_year"] + run["step_years"], run["end_year"] + 1, run["step_years"])


def with_assumptions(run: Row, table: RateTable, baseline: Projection) -> Projection:
    given = rows(table.session, "from assumptions where run = $run order by assumption", run=run["run"])
    return replace(
        baseline,
        assumptions=[_assumption(row, run, table, baseline) for row in given],
        birth_controls=table.controls(run["scenario"], "births"),
        population_controls=table.controls(run["scenario"], "population"),
    )


def _results(run: Row, table: RateTable, baseline: Projection) -> Iterator[pa.RecordBatch]:
    results, projection = Results(run, table), baseline
    if run["purpose"] != "backtest":
        projection = with_assumptions(run, table, baseline)
        yield results.base(projection.population)
    is_assumed = run["purpose"] == "scenario" and projection.assumptions
    unassumed = project(replace(projection, assumptions=())) if is_assumed else None
    start = projection.population
    for year, step in zip(_step_ends(run), project(projection), strict=True):
        yield from results.step(year, start, step, next(unassumed).population if unassumed else None)
        start = step.population


def _assumption(row: Row, run: Row, table: RateTable, baseline: Projection) -> Assumption:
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
    migrant_ages = table.migrant_ages(row["run"]) if row["takes_migrants_ages"] else None
    if row["occupants"]:
        migrant_ages = np.zeros((*table.shape[:2], 1))
        for group in row["occupants"]:
            migrant_ages[group["age_from"] // run["step_years"], SEXES.index(group["sex"])] = group["persons"]
    evidence_steps = math.ceil((run["evidence_year"] - run["base_year"]) / run["step_years"])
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
        counted_steps=max(evidence_steps, max(baseline.corrections, default=-1) + 1),
        is_for_each_area=row["is_for_each_area"],
        migrant_ages=migrant_ages,
        is_from_outside=bool(row["occupants"]),
    )

"""From each row of `int_scenarios_and_backtests` to a `Projection`, and through the kernel."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyConnection

from python_udfs.projection.assumptions import Assumption
from python_udfs.projection.counts import Count
from python_udfs.projection.kernel import Projection, project
from python_udfs.projection.movers import OnceAStep, YearByYear, through_pool
from python_udfs.projection.rates import SEXES, STEP_YEARS, across_two_groups, over_areas, ratio
from python_udfs.projection.recommended import PERIODS, recommended
from python_udfs.projection.results import SCHEMA, Results
from python_udfs.projection.tables import Level, Row, rows


def project_runs(session: DuckDBPyConnection) -> pa.Table:
    runs = rows(
        session, "select * from int_scenarios_and_backtests where needs_ages order by level, open_age, run"
    )
    batches: list[pa.RecordBatch] = []
    for (name, open_age), alike in groupby(runs, lambda run: (run["level"], run["open_age"])):
        level = Level(session, name, open_age)
        for run in alike:
            batches += _results(run, level)
    return pa.Table.from_batches(batches, SCHEMA)


def _results(run: Row, level: Level) -> Iterator[pa.RecordBatch]:
    steps = (run["end_year"] - run["base_year"]) // STEP_YEARS
    if run["method"] == "recommended":
        projection = recommended(_history(run, level), steps)
    else:
        projection = _at_constant_rates(run, level, steps)
    projection = replace(
        projection,
        balances_migration=run["balance_migration"],
        is_whole_country=run["covers_nation"],
        assumptions=_assumptions(run, level) if run["scenario"] else (),
        birth_controls=level.controls(run, "births") if run["births_control"] else {},
        population_controls=level.controls(run, "population") if run["control"] else {},
    )
    destinations = level.destinations(run) if run["method"] == "mtx" else None
    results = Results(run, level.codes[level.areas_of(run)], destinations)
    if run["scenario"]:
        yield results.base(projection.population)
    for number, step in enumerate(project(projection), start=1):
        yield from results.step(run["base_year"] + STEP_YEARS * number, step)


def _count(run: Row, level: Level, years_before: int = 0) -> Count:
    return level.counts[run["base_year"] - years_before].of(level.areas_of(run))


def _history(run: Row, level: Level) -> list[Count]:
    """The base count, and back from it for as long as each can be compared with the one before."""
    history = [_count(run, level)]
    while len(history) <= PERIODS and history[-1].entering.any():
        history.append(_count(run, level, STEP_YEARS * len(history)))
    return [
        count.with_borrowed_past(*level.borrowed_period(run, count.year), history[0]) for count in history
    ]


def _at_constant_rates(run: Row, level: Level, steps: int) -> Projection:
    method, count = run["method"], _count(run, level)
    if method == "ccr":
        return Projection(count.population, count.change_ratios(), steps)
    if method == "closed":
        return Projection(count.population, count.closed_rates(), steps)
    rates = count.rates()
    if method == "nmr":
        return Projection(count.population, rates, steps)
    if method == "pool":
        # Part of a country may take in more, or fewer, than it sends out.
        pooled = count.in_migrants if run["covers_nation"] else count.out_migrants
        shares = ratio(across_two_groups(count.in_migrants), over_areas(across_two_groups(pooled)))
        rates = replace(rates, out_rate=rates.out_rate * (over_areas(across_two_groups(pooled)) > 0))
        return Projection(count.population, rates, steps, YearByYear(through_pool(shares)))
    destinations = level.destinations(run)
    # An area with no flow has nowhere to send anybody.
    routed = rates
    if not destinations.has_flows.all():
        routed = replace(rates, out_rate=rates.out_rate * destinations.has_flows)
    if method == "multiregional":
        return Projection(count.population, routed, steps, YearByYear(destinations.arrivals))
    move = OnceAStep(destinations.arrivals, *level.out_migration_table(run), base=rates)
    return Projection(count.population, routed, steps, move)


def _assumptions(run: Row, level: Level) -> list[Assumption]:
    query = "select * from int_scenario_assumptions where scenario = $scenario order by assumption"
    return [_assumption(row, run, level) for row in rows(level.session, query, scenario=run["scenario"])]


def _assumption(row: Row, run: Row, level: Level) -> Assumption:
    count, codes = _count(run, level), level.codes[level.areas_of(run)].tolist()
    position = {code: number for number, code in enumerate(codes)}
    ages = STEP_YEARS * np.arange(len(count.population))
    is_age = (ages >= row["age_from"]) & (ages <= (row["age_to"] or np.inf))
    is_sex = [row["sex"] in (sex, "total") for sex in SEXES]
    cells = np.zeros(count.population.shape, bool)
    cells[np.ix_(is_age, is_sex, [position[code] for code in row["areas"]])] = True

    observed = covariate = None
    if row["change"] == "extrapolate":
        observed = _count(run, level, STEP_YEARS).rates(), count.rates()
    if row["change"] == "covariate":
        covariate = np.full((len(row["strengths"]) + 1, len(codes)), np.nan)
        covariate[:, [position[code] for code in row["covariate_areas"]]] = np.transpose(
            row["covariate_paths"]
        )
    strengths = np.array(row["strengths"])
    return Assumption(
        row["component"], row["change"], row["value"], cells, strengths, count.population, observed, covariate
    )

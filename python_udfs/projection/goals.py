"""The fertility and the migrants that reach each row of `int_goals`. docs/goals.md has the method."""

from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyConnection

from python_udfs.arrays import FloatArray, IntArray
from python_udfs.projection.runs import baselines, with_assumptions
from python_udfs.projection.tables import RateTable, Row, rows
from python_udfs.projection.trials import Timing, Trials

FERTILITY_RATES = np.arange(12, 22) / 10
# A goal is reached within this share of it, or not at all.
TOLERANCE, MOST_ROUNDS = 1e-6, 15
SCHEMA = pa.schema(
    {
        "goal_id": pa.int32(),
        "combination": pa.string(),
        "total_fertility_rate": pa.float64(),
        "added_migrants": pa.float64(),
    }
)


def solve_goals(session: DuckDBPyConnection) -> pa.Table:
    """Where no value reaches a goal, it is null."""
    batches: list[pa.RecordBatch] = []
    for run, table, baseline in baselines(session):
        trials = Trials(with_assumptions(run, table, baseline), table.migrant_ages(run["run"]))
        for timing, goals, columns in _alike(table, trials, run["run"]):
            batches += _combinations(trials, timing, goals, columns)
    return pa.Table.from_batches(batches, SCHEMA)


def _alike(table: RateTable, trials: Trials, run: int) -> Iterator[tuple[Timing, list[Row], IntArray]]:
    """The goals that can be tried side by side, with the positions of their areas."""
    groups = defaultdict(list)
    for goal in rows(table.session, "from goals where run = $run order by goal_id", run=run):
        columns = table.positions(goal["areas"])
        timing = Timing(
            tuple(goal["fertility_strengths"]), tuple(goal["migrant_strengths"]), goal["last_step_share"]
        )
        groups[timing, len(columns), trials.is_separable(columns)].append((goal, columns))
    for (timing, *_), alike in groups.items():
        yield timing, [goal for goal, _ in alike], np.array([columns for _, columns in alike])


def _combinations(
    trials: Trials, timing: Timing, goals: list[Row], columns: IntArray
) -> Iterator[pa.RecordBatch]:
    ids, counts, shortfalls = (
        np.array([goal[name] for goal in goals]) for name in ("goal_id", "count", "shortfall")
    )
    each, nobody = np.arange(len(goals)), np.zeros(len(goals))
    wanted = trials.reached(columns, timing, None, None) + shortfalls

    def gap(of: IntArray, fertility: FloatArray | None, migrants: FloatArray | None) -> FloatArray:
        return np.asarray(
            (trials.reached(columns[of], timing, fertility, migrants) - wanted[of]) / counts[of]
        )

    def batch(of: IntArray, combination: str, *values: FloatArray) -> pa.RecordBatch:
        figures = (pa.array(each, mask=np.isnan(each)) for each in values)
        return pa.record_batch([ids[of], [combination] * len(of), *figures], schema=SCHEMA)

    def migrants_for(
        of: IntArray, rates: FloatArray | None, first: FloatArray, slopes: FloatArray
    ) -> FloatArray:
        def gap_with(some: IntArray, tried: FloatArray) -> FloatArray:
            return gap(of[some], None if rates is None else rates[some], tried)

        migrants = _root(gap_with, first, slopes)
        # Taking people from empty cohorts does little, so such a number says nothing of the room to lose any.
        if len(losing := np.flatnonzero(migrants < 0)):
            loss, both_ways = (gap_with(losing, -migrants[losing] * times) for times in (0, 1))
            migrants[losing[loss < (both_ways - loss) / 2]] = np.nan
        return migrants

    # At first, each migrant is taken to add one person.
    years = sum(timing.migrants) * trials.scenario.rates.step_years
    migrants = migrants_for(each, None, nobody, years / counts)
    yield batch(each, "own_fertility", nobody + np.nan, migrants)
    if not trials.scenario.rates.has_components:
        return

    of, rates = np.repeat(each, len(FERTILITY_RATES)), np.tile(FERTILITY_RATES, len(goals))
    first = np.nan_to_num(migrants)
    slopes = np.divide(shortfalls, first, out=nobody + years, where=first * shortfalls > 0) / counts
    yield batch(of, "pair", rates, migrants_for(of, rates, first[of], slopes[of]))

    # A child more for each woman adds about a hundredth to the people each year.
    alone = _root(lambda some, tried: gap(some, tried, None), nobody + 2, nobody + years / 100, 0, 15)
    yield batch(each, "fertility_alone", alone, nobody)


def _root(
    gap: Callable[[IntArray, FloatArray], FloatArray],
    first: FloatArray,
    slopes: FloatArray,
    lowest: float = -np.inf,
    highest: float = np.inf,
) -> FloatArray:
    """The secant method, for many rising functions at once. Only those not yet solved are tried again."""
    roots, unsolved = np.full(len(first), np.nan), np.arange(len(first))
    tried, gaps = first, gap(unsolved, first)
    for _ in range(MOST_ROUNDS):
        is_solved = np.abs(gaps) <= TOLERANCE
        roots[unsolved[is_solved]] = tried[is_solved]
        better = np.clip(tried - gaps / np.where(slopes > 0, slopes, np.inf), lowest, highest)
        goes_on = ~is_solved & (better != tried)
        if not goes_on.any():
            break
        unsolved, better = unsolved[goes_on], better[goes_on]
        closer = gap(unsolved, better)
        change = closer - gaps[goes_on]
        slopes = np.where(np.abs(change) > 1e-12, change / (better - tried[goes_on]), 0)
        tried, gaps = better, closer
    return roots

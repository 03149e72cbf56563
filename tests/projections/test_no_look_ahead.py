"""With everything after a base year removed, its projections and intervals are those of its backtests."""

import pytest
from pytest import approx

from tests.projections.conftest import as_known_in

COHORTS = """
    select (method, area, year, sex, age)::varchar, population from (
        select
            method, area, year, sex,
            generate_subscripts(population, 1) as age, unnest(population) as population
        from (from intermediate.int_cohort_steps union all from intermediate.int_backtest_steps)
        inner join intermediate.int_runs using (run)
        where level = $1 and base_year = $2 and year between $2 + 5 and 2020 and step_years = 5
            and purpose = if($3, 'backtest', 'scenario') and known_until in ($2, 9999)
        union all
        select method, area, year, sex, 0, population
        from intermediate.int_total_steps inner join intermediate.int_runs using (run)
        where level = $1 and base_year = $2 and year between $2 + 5 and 2020 and step_years = 5
            and purpose = if($3, 'backtest', 'scenario') and known_until in ($2, 9999)
    )
"""
INTERVALS = """
    select (method, area_level, part)::varchar, scale
    from intermediate.int_interval_scales unpivot (scale for part in (shared_scale, local_scale))
    where level = $1 and base_year = $2 and step_years = 5
"""


@pytest.fixture(
    scope="module", params=[("demo", "district", 2015, 11), ("japan", "prefecture", 1990, 8)], ids=str
)
def case(request):
    name, level, year, methods = request.param
    whole = request.getfixturevalue(name)
    return whole, request.getfixturevalue(f"{name}_in_{year}"), level, year, methods


def test_projections_are_unchanged(case):
    whole, cut, level, year, methods = case
    backtested = whole.mapping(COHORTS, level, year, True)
    projected = cut.mapping(COHORTS, level, year, False)
    assert len({key.split(",")[0] for key in backtested}) >= methods
    assert {key: projected.get(key) for key in backtested} == approx(backtested, rel=1e-9)


def test_intervals_are_unchanged(case):
    whole, cut, level, year, _ = case
    backtested = whole.mapping(INTERVALS, level, year)
    assert sum(scale != 1 for scale in backtested.values()) > 20
    assert cut.mapping(INTERVALS, level, year) == approx(backtested, rel=1e-9)


def test_published_intervals_are_those_whose_coverage_is_scored(case):
    whole, cut, level, year, _ = case
    counts = whole.mapping(
        """
        select area, population from population_totals
        where year = ? and kind = 'census' and nationality = 'total' and sex = 'total'
        """,
        year + 5,
    )
    rows = cut.rows(
        "select * from projection_summary where scenario = 'recommended' and level = ? and year = ?",
        level,
        year + 5,
    )
    held = [row["lower_80"] <= counts[row["area"]] <= row["upper_80"] for row in rows]
    scored = """
        select interval_coverage from projection_accuracy
        where method = 'recommended' and level = ? and base_year = ? and horizon_years = 5
    """
    assert whole.value(scored, level, year) == approx(100 * sum(held) / len(held))


def test_a_count_before_any_schedule_takes_the_earliest(altered):
    # The base 2015 reads the rates of 2010, so those must not come from B's own table of 2020.
    assert altered.row("""
        select distinct table_area, table_year from intermediate.int_mortality_sources
        where area = 'B' and year = 2010
    """) == {"table_area": "W", "table_year": 2015}


def test_a_backtest_with_later_years_knows_nothing_beyond_them(compiled, japan):
    cut = compiled(
        as_known_in(japan, 1993) | {"scenarios.csv": "scenario,method,level\nthen,recommended,prefecture"}
    )
    projected = cut.mapping("""
        select area, population from intermediate.int_projected_totals
        where level = 'prefecture' and year = 2000
    """)
    backtested = japan.mapping("""
        select area, projected from intermediate.int_backtest_outcomes
        where level = 'prefecture' and base_year = 1990 and later_years = 3 and horizon_years = 10
    """)
    assert len(projected) == 47
    assert projected == approx(backtested, rel=1e-9)

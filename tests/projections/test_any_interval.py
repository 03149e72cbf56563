"""Counts that are not five years apart: a synthetic country with constant rates, and Japan's censuses."""

import duckdb
import numpy as np
import pytest
from pytest import approx

from tests.projections.three_towns import AGES, SEXES, label
from tests.support import files_of

SINGLE_AGES = np.arange(111)
SURVIVAL = np.exp(-0.0002 - 0.00002 * np.exp(0.1 * SINGLE_AGES))
# A loses 30% of every generation to B between the ages of 15 and 35.
LEAVING = np.where((SINGLE_AGES >= 15) & (SINGLE_AGES < 35), 1 - 0.7 ** (1 / 20), 0)


def simulate():
    """Each sex of A and B, by year. Births grow by 1% a year, and those of the late 1950s were a boom."""
    people, years = np.zeros((2, len(SINGLE_AGES))), {}
    for year in range(1880, 2051):
        people = np.roll(people, 1, axis=1)
        people[:, 0] = np.array([500, 2000]) * 1.01 ** (year - 2000) * (1.3 if 1956 <= year <= 1960 else 1)
        people = people * SURVIVAL
        people = people + np.outer([-1, 1], people[0] * LEAVING)
        years[year] = np.add.reduceat(people, AGES, axis=1)
    return years


TRUTH = simulate()


def counts(*years, kind="census"):
    population = [
        {"area": area, "year": year, "kind": kind, "sex": sex, "age": label(age), "count": count}
        for year in years
        for area, by_age in zip("AB", TRUTH[year], strict=True)
        for sex in SEXES
        for age, count in zip(AGES, by_age, strict=True)
    ]
    return {"areas.csv": "area,level,parent\nX,country,\nA,town,X\nB,town,X", "population.csv": population}


@pytest.fixture(scope="module", params=[2, 7, 10, 15])
def gap(request, compiled):
    years = request.param
    return years, compiled(counts(2020 - years, 2020, kind="register" if years == 2 else "census"))


def test_cohorts_are_projected_as_they_truly_change(gap):
    years, built = gap
    query = """
        select population from population_projections
        where scenario = 'ccr' and area = 'A' and year = 2030 and sex = 'male' order by age_from
    """
    projected, truth = np.array(built.column(query)), TRUTH[2030][0]
    # A short period rests on graduation, which cannot see the boom's edges.
    assert abs(projected - truth)[2:].sum() < (0.04 if years == 2 else 0.015) * truth[2:].sum()
    assert projected.sum() == approx(truth.sum(), rel=0.01)


def test_recommended_is_the_headline_and_a_note_names_the_period(gap):
    years, built = gap
    assert built.value("select method from projection_scenarios where is_headline") == "recommended"
    issues = built.mapping("select issue, year from intermediate.int_projection_issues")
    assert issues["uneven_period"] == 2020 - years
    assert "headline_falls_back" not in issues
    warned = "select issue from intermediate.int_projection_issues where severity = 'warning'"
    assert built.column(warned) == (["uneven_period"] if years == 2 else [])


def test_the_total_net_migration_rate_is_the_true_one(gap):
    years, built = gap
    row = built.row("from total_net_migration_rates where area = 'A' and sex = 'total' and is_headline")
    assert (row["start_year"], row["tnmr"]) == (2020 - years, approx(-0.3, abs=0.04))
    assert ("graduated" in row["caveat"]) == bool(years % 5)
    assert row["is_reliable"] == (years > 2)


def test_nmr_finds_the_moves_over_a_long_period(compiled):
    rates = np.add.reduceat(-np.log(SURVIVAL), AGES) / 5
    files = counts(2010, 2020) | {
        "life_tables.csv": [
            {"area": "X", "year": 2020, "age": label(age), "mx": rate if age < 85 else 0.17}
            for age, rate in zip(AGES, rates, strict=True)
        ],
        "births.csv": [
            {"area": area, "year": 2020, "mother_age": label(age), "count": births * 1.01**20 * 2 / 7}
            for area, births in (("A", 500), ("B", 2000))
            for age in range(15, 50, 5)
        ],
    }
    query = """
        select product(1 + net_migration_rate) from projection_parameters
        where area = 'A' and sex = 'male' and age_from between 5 and 55
    """
    assert compiled(files).value(query) == approx(0.7, abs=0.01)


@pytest.mark.parametrize("kind", ["census", "register"])
def test_a_backtest_is_scored_on_a_count_within_a_step(compiled, kind):
    query = """
        select base_year, horizon_years, mape from projection_accuracy
        where method = 'ccr' and level = 'town' order by all
    """
    rows = [tuple(row.values()) for row in compiled(counts(1999, 2006, 2013, 2020, kind=kind)).rows(query)]
    assert [row[:2] for row in rows] == [(2006, 7), (2006, 14), (2013, 7)]
    # The country grows by 7% in seven years, so scoring the wrong year would show.
    assert max(row[2] for row in rows) < 1.5


def test_counts_too_far_apart_say_why_the_headline_is_weaker(compiled):
    built = compiled(counts(2000, 2020))
    assert built.value("select method from projection_scenarios where is_headline") == "trend"
    row = built.row("from intermediate.int_projection_issues where issue = 'headline_falls_back'")
    assert row["severity"] == "warning"
    assert "1 to 15 years earlier" in row["message"]


def test_a_method_that_one_more_input_would_allow_is_named(compiled):
    life_table = [{"area": "X", "year": 2020, "age": label(age), "mx": 0.02} for age in AGES]
    built = compiled(counts(2015, 2020) | {"life_tables.csv": life_table})
    query = "select message from intermediate.int_projection_issues where issue = 'method_left_out'"
    assert "nmr, closed. Give births by the mother's age" in built.value(query)


@pytest.mark.slow
def test_every_second_census_of_japan_is_no_worse_than_plain_ratios_with_all(compiled, tmp_path):
    files = files_of("panels/japan_census") | {"scenarios.csv": "scenario,method,level\nx,ccr,municipality"}
    query = """
        select horizon_years, avg(mape) from projection_accuracy
        where method = ? and level = 'municipality' and base_year % 10 = 0 and horizon_years in (10, 20)
        group by all
    """
    plain = compiled(files).mapping(query, "ccr")
    halved = tmp_path / "population.parquet"
    duckdb.read_parquet(str(files[halved.name])).filter("year % 10 = 0").write_parquet(str(halved))
    ours = compiled(files | {halved.name: halved}).mapping(query, "recommended")
    assert ours[10] < plain[10]
    assert ours[20] < plain[20]

"""Yearly steps by single age, and the age bands that they serve."""

import duckdb
import pytest
from pytest import approx

from tests.projections import planning_town, three_towns
from tests.projections.conftest import as_known_in
from tests.projections.planning_town import SEXES, population


def people(town, scenario, area, year, ages=(0, 200), sex="total"):
    query = """
        select sum(population) from population_projections
        where scenario = ? and area = ? and year = ? and age_from between ? and ? and sex = ?
    """
    return town.value(query, scenario, area, year, *ages, sex)


def counted(area, year):
    return sum(population(area, year, sex, age) for sex in SEXES for age in range(86))


def test_a_steady_district_stays_as_it_is(town):
    assert people(town, "ratios", "A", 2030) == approx(counted("A", 2020))
    assert people(town, "from_2017", "A", 2020) == approx(counted("A", 2017), rel=0.002)
    assert people(town, "ratios", "A", 2025, (7, 7)) == approx(2 * 1200 * 0.99**7)


def test_a_new_estate_does_not_repeat_every_year(town):
    # It added over half in one year. Constant ratios build it again in every five.
    assert people(town, "ratios", "B", 2030) > 2 * counted("B", 2020)
    assert people(town, "yearly", "B", 2030) < 1.3 * counted("B", 2020)


def test_a_hamlet_s_cohorts_take_the_town_s_rates(town):
    # Its own ratios lose everyone at 25.
    assert people(town, "ratios", "C", 2021, (25, 25)) == 0
    assert people(town, "yearly", "C", 2021, (25, 25)) == approx(4, rel=0.2)


def test_districts_add_up_to_their_town(town):
    parts = sum(people(town, "yearly", area, 2027, (6, 6)) for area in "ABC")
    assert people(town, "yearly", "T", 2027, (6, 6)) == approx(parts)


def test_an_assumption_reaches_a_single_age(town):
    gains = [
        people(town, "students", "A", 2021, (age, age)) - people(town, "yearly", "A", 2021, (age, age))
        for age in (17, 18, 19)
    ]
    assert gains == approx([0, 30, 0], abs=1e-6)


def test_a_backtest_is_the_scenario_from_that_year(town):
    errors = [100 * abs(people(town, "from_2017", area, 2020) / counted(area, 2020) - 1) for area in "ABC"]
    score = town.row("""
        from yearly_projection_accuracy
        where method = 'recommended' and level = 'district' and base_year = 2017 and horizon_years = 3
    """)
    assert (score["areas"], score["mape"]) == (3, approx(sum(errors) / 3))
    children = {area: 2 * sum(population(area, 2020, "male", age) for age in range(6, 12)) for area in "ABC"}
    missed = sum(abs(people(town, "from_2017", area, 2020, (6, 11)) - children[area]) for area in "ABC")
    assert score["error_6_11"] == approx(100 * missed / sum(children.values()))


def test_the_estate_of_2019_is_not_foreseen_from_2017(town):
    assert people(town, "from_2017", "B", 2020) == approx(counted("B", 2017), rel=0.005)


def test_an_interval_beyond_the_past_errors_says_so(town):
    query = "from projection_summary where scenario = 'yearly' and area = 'B' and year = ?"
    near, far = town.row(query, 2021), town.row(query, 2030)
    assert near["lower_80"] < near["population"] < near["upper_80"]
    assert far["upper_80"] / far["population"] > near["upper_80"] / near["population"]
    assert near["interval_note"] is None
    assert far["interval_note"].startswith("Past errors here reach")
    assert "延長" in far["interval_note_ja"]


def test_bands_give_people_and_demand(town):
    def band(name, area, year):
        query = "from projected_demand where scenario = 'yearly' and band = ? and area = ? and year = ?"
        row = town.row(query, name, area, year)
        return row["population"], row["demand"]

    def aged(area, *ages, sex="total"):
        return people(town, "yearly", area, 2025, ages, sex)

    assert band("school", "T", 2025) == (approx(aged("T", 6, 11)), None)
    assert band("mothers", "A", 2025)[0] == approx(aged("A", 20, 39, sex="female"))
    # Half way from 0.1 to 0.3 for babies, and B has rates of its own.
    demand = {area: 0.2 * aged(area, 0, 0) + 0.5 * aged(area, 1, 2) for area in "AC"} | {"B": aged("B", 0, 2)}
    assert {area: band("day care", area, 2025)[1] for area in "ABC"} == approx(demand)
    assert band("day care", "T", 2025)[1] == approx(sum(demand.values()))
    years = "select count(distinct year) from projected_demand where scenario = 'yearly'"
    assert town.value(years) == 11


def test_a_band_inside_the_open_group_is_a_warning(town):
    assert town.column("select band from projected_demand where band = 'centenarians'") == []
    issues = "select cause from intermediate.int_projection_issues where issue = 'band_does_not_fit'"
    assert town.column(issues) == ["centenarians"]


def test_yearly_closed_takes_its_life_table_and_fertility(demo, compiled):
    """With no migrants, five yearly steps must come near one of five years from the same base."""
    scenarios = {"scenarios.csv": "scenario,method,base_year\nclosed,closed,2020"}
    query = "select population from projection_summary where scenario = ? and area = 'ZZ' and year = 2025"
    in_one_step = compiled(as_known_in(demo, 2020) | scenarios).value(query, "closed")
    assert demo.value(query, "yearly_closed") == approx(in_one_step, rel=0.005)


def test_yearly_steps_on_five_year_ages_are_refused(compiled):
    files = {"areas.csv": planning_town.AREAS, "population.csv": three_towns.tables()["population.csv"]}
    files["scenarios.csv"] = "scenario,method,step_years\nx,recommended,1"
    with pytest.raises(duckdb.Error, match=r"scenarios.csv, line 2: step_years 1 .* leave step_years empty"):
        compiled(files).rows("from intermediate.int_scenario_verdict")

"""The one choice of a life table, and its scaling, in a synthetic country."""

import numpy as np
import pytest
from pytest import approx

SEXES = ("male", "female")
AGES = np.arange(101)
RATES = 0.0002 + 0.00002 * np.exp(0.1 * AGES)
PEOPLE = 10_000 * np.exp(-((AGES / 80) ** 6))
WEIGHTS = np.clip((100 - AGES) / 25, 0, 1)
PARENTS = {"N": "", "own": "N", "stale": "N", "bare": "N", "dying": "N"}


def label(age, last=100):
    return f"{age}+" if age == last else str(age)


def table(area, year, last=100):
    return [
        {"area": area, "year": year, "sex": sex, "age": label(age, last), "mx": RATES[age]}
        for sex in SEXES
        for age in range(last + 1)
    ]


@pytest.fixture(scope="module")
def country(compiled):
    """`dying` has the deaths that a tilt of a quarter gives."""
    towns = [area for area, parent in PARENTS.items() if parent]
    deaths = (PEOPLE * RATES * (1 + 0.25 * WEIGHTS)).sum()
    files = {
        "areas.csv": [
            {"area": area, "level": "town" if parent else "country", "parent": parent}
            for area, parent in PARENTS.items()
        ],
        "population.csv": [
            {"area": area, "year": year, "sex": sex, "age": label(age), "count": PEOPLE[age]}
            for area in towns
            for year in (2005, 2010, 2020, 2030, 2035)
            for sex in SEXES
            for age in AGES
        ],
        "life_tables.csv": table("N", 2011)
        + table("N", 2020)
        + table("N", 2022, last=75)
        + table("own", 2017)
        + table("stale", 2008),
        "deaths.csv": [{"area": "dying", "year": 2020, "sex": sex, "count": deaths} for sex in SEXES],
        "births.csv": [
            {"area": "N", "year": 2035, "mother_age": f"{age}-{age + 4}", "count": 10_000}
            for age in range(15, 50, 5)
        ],
        "scenarios.csv": "scenario,method,level,base_year\nlate,closed,town,2035\nearly,closed,town,2020",
    }
    return compiled(files)


@pytest.mark.parametrize(
    ("area", "year", "is_blind", "expected"),
    [
        ("own", 2020, True, ("own", 2017)),
        ("stale", 2020, True, ("N", 2020)),
        ("bare", 2010, False, ("N", 2011)),
        ("own", 2010, True, ("N", 2011)),
        ("stale", 2005, True, ("stale", 2008)),
        ("bare", 2030, True, ("N", 2020)),
    ],
    ids=["own", "recent above", "hindsight", "earliest of the later", "own and earliest", "closes late"],
)
def test_which_table_serves(country, area, year, is_blind, expected):
    query = """
        select table_area, table_year, known_year from intermediate.int_mortality
        where area = ? and year = ? and is_blind = ? and sex = 'male'
    """
    assert tuple(country.row(query, area, year, is_blind).values()) == (*expected, expected[1])


def test_recorded_deaths_tilt_the_table_and_leave_its_oldest_ages(country):
    query = """
        select person_years from intermediate.int_scaled_life_tables
        join intermediate.int_mortality_sources using (life_table)
        where area = ? and year = 2020 and sex = 'male'
    """
    own, plain = (-np.diff(np.log(country.value(query, area)[:106])) for area in ("dying", "bare"))
    assert (own / plain)[[39, 69, 89, 104]] == approx([1.25, 1.25, 1.1, 1], abs=0.002)


def test_the_events_of_people_who_have_left_set_no_rates(compiled):
    # An evacuated town of 180 people, whose register still has the births and deaths of thousands.
    groups = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]
    files = {
        "areas.csv": "area,level,parent\nN,country,\nempty,town,N\nfull,town,N",
        "population.csv": [
            {"area": area, "year": 2020, "sex": sex, "age": age, "count": count}
            for area, count in (("empty", 5), ("full", 995))
            for sex in SEXES
            for age in groups
        ],
        "life_tables.csv": table("N", 2020),
        "deaths.csv": "area,year,count\nempty,2020,100",
        "births.csv": [{"area": "empty", "year": 2020, "mother_age": "total", "count": 80}]
        + [{"area": "N", "year": 2020, "mother_age": age, "count": 50} for age in groups[3:10]],
    }
    query = """
        select mortality_source, fertility_source, fertility_rate from projection_parameters
        where area = 'empty' and sex = 'female' and age_from = 25
    """
    assert tuple(
        compiled(files | {"scenarios.csv": "scenario,method,level\nx,closed,town"}).row(query).values()
    ) == ("inherited", "inherited", approx(0.05))


def test_the_model_table_has_the_life_expectancies_that_are_set(country):
    query = "select sex, list_sum(person_years) from intermediate.int_survival_curves where source = 'model'"
    assert country.mapping(query) == approx({"male": 81.5, "female": 87.5, "total": 84.5}, abs=0.15)


def test_a_projection_from_an_old_table_says_so_in_each_row_and_in_a_warning(country):
    query = "select distinct caveat from projection_summary where scenario = ?"
    assert "life table of 2020, with no deaths" in country.value(query, "late")
    assert country.value(query, "early") is None
    warned = """
        select area from intermediate.int_projection_issues
        where issue = 'old_mortality' and severity = 'warning'
    """
    assert sorted(country.column(warned)) == ["bare", "dying", "own", "stale"]


def test_a_total_net_migration_rate_from_an_old_table_says_so(country):
    query = """
        select end_year, contains(caveat, 'Its life table is from') from total_net_migration_rates
        where area = 'N' and sex = 'male' and is_headline and end_year in (2020, 2035)
    """
    assert country.mapping(query) == {2020: False, 2035: True}

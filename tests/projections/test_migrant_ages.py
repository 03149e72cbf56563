"""The ages of an assumption's migrants, in two synthetic towns with as many people at every age."""

from math import exp

import pytest
from pytest import approx

from tests.projections.three_towns import AGES, SEXES, label

FILES = {
    "areas.csv": "area,level,parent\nX,country,\nA,town,X\nB,town,X",
    "population.csv": [
        {"area": area, "year": year, "sex": sex, "age": label(age), "count": size}
        for area, size in (("A", 100), ("B", 300))
        for year in (2015, 2020)
        for sex in SEXES
        for age in AGES
    ],
    "scenarios.csv": "scenario,method,level\nblank,recommended,town\nnamed,recommended,town",
    "scenario_assumptions.csv": "scenario,component,change,value,age\nblank,migration,add,80,\n"
    "named,migration,add,80,75+",
}


def all_at(age, area, column, other):
    return [
        {"area": area, "year": 2020, "age": label(each), column: 50 * (each == age), other: 0}
        for each in AGES
    ]


def added(built, area, scenario="blank"):
    query = """
        select age_from, assumed_migrants from projection_components
        where scenario = ? and area = ? and end_year = 2025 and sex = 'total' and assumed_migrants > 1e-9
    """
    return built.mapping(query, scenario, area)


@pytest.fixture(scope="module")
def unrecorded(compiled):
    return compiled(FILES)


def test_an_area_s_own_arrivals_come_before_the_entries_of_an_area_above(compiled):
    recorded = {
        "moves.csv": all_at(30, "A", "in_migrants", "out_migrants"),
        "international.csv": all_at(20, "X", "entries", "exits"),
    }
    built = compiled(FILES | recorded)
    # The towns share the 400 by population. Half have reached the next group by the step's end.
    assert added(built, "A") == approx({30: 50, 35: 50})
    assert added(built, "B") == approx({20: 150, 25: 150})


def test_with_no_arrivals_by_age_they_follow_the_curve_fitted_to_those_who_leave(compiled):
    def leaving(age):
        return 20 + 900 * exp(-0.15 * (age + 2 - 36) - exp(-0.4 * (age + 2 - 36)))

    moves = [
        {"area": "B", "year": 2020, "age": label(age), "in_migrants": 0, "out_migrants": leaving(age) / 2}
        for age in AGES
    ]
    migrants = added(compiled(FILES | {"moves.csv": moves}), "A")
    assert max(migrants, key=migrants.get) == 40


def test_with_nothing_recorded_most_are_young_adults(unrecorded):
    migrants = added(unrecorded, "A")
    assert sum(migrants.values()) == approx(100)
    assert sum(migrants[age] for age in range(15, 40, 5)) > 55
    assert sum(migrants[age] for age in range(65, 90, 5)) < 5


def test_named_ages_are_shared_as_the_people_are(unrecorded):
    # The open group is reached by two cohorts.
    assert added(unrecorded, "A", "named") == approx({75: 25, 80: 25, 85: 50})

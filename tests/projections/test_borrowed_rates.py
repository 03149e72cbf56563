"""A synthetic country whose towns lack a past, or women, and take rates from the areas above them."""

import pytest
from pytest import approx

from tests.projections.three_towns import AGES, SEXES, label

YEARS = (2005, 2010, 2015, 2020)
EAST, WEST = ("E1", "E2", "E3", "E4", "E5"), ("W1", "W2")
# Women in each age group, beside 1,000 men. These towns are counted in 2020 alone, and have no births.
FEW_WOMEN = {"MEN": 0, "CAMP": 5}
FERTILITY = 0.06


def counted(area, year, age):
    """Of each sex. Each period, the east gains a fifth of its 20-24s and the west loses three tenths."""
    if area in EAST:
        return 1200 if age == 20 else 1000
    # The west also shrinks each period by a twentieth of its size in 2020, all of it at the open age.
    people = {20: 700, 85: 1000 + 177 * (2020 - year)}.get(age, 1000)
    return people * (len(WEST) if area == "W" else 1)


@pytest.fixture(scope="module")
def gaps(compiled):
    counts = [(area, year) for area in (*EAST, "W") for year in YEARS] + [(town, 2020) for town in WEST]
    cells = [(sex, age) for sex in SEXES for age in AGES]
    population = [
        {"area": area, "year": year, "sex": sex, "age": label(age), "count": counted(area, year, age)}
        for area, year in counts
        for sex, age in cells
    ] + [
        {"area": town, "year": 2020, "sex": sex, "age": label(age), "count": 1000 if sex == "male" else women}
        for town, women in FEW_WOMEN.items()
        for sex, age in cells
    ]
    towns = {"E": EAST, "W": WEST, "S": FEW_WOMEN}
    areas = [{"area": "X", "level": "country"}]
    areas += [{"area": province, "level": "province", "parent": "X"} for province in towns]
    areas += [{"area": town, "level": "town", "parent": each} for each in towns for town in towns[each]]
    mothers = {age: sum(counted(area, 2020, age) for area in (*EAST, "W")) + 5 for age in range(15, 50, 5)}
    files = {
        "areas.csv": areas,
        "population.csv": population,
        "births.csv": [
            {"area": "X", "year": 2020, "mother_age": label(age), "count": FERTILITY * women}
            for age, women in mothers.items()
        ],
        "life_tables.csv": [
            {"area": "X", "year": 2020, "sex": "total", "age": label(age), "mx": 0.2 if age == 85 else 1e-6}
            for age in AGES
        ],
        "scenarios.csv": "scenario,method,level\nprovinces,damped,province\n"
        + "\n".join(
            f"{name},{name},town" for name in ("recommended", "damped", "nmr", "ccr", "closed", "trend")
        ),
    }
    return compiled(files)


def aged_20_in_2025(gaps, scenario):
    query = """
        select area, population from population_projections
        where scenario = ? and year = 2025 and sex = 'female' and age_from = 20
    """
    return gaps.mapping(query, scenario)


def test_towns_without_a_past_lose_their_young_as_their_province_did(gaps):
    assert aged_20_in_2025(gaps, "ccr")["W1"] == approx(700)
    assert 700 <= aged_20_in_2025(gaps, "recommended")["W1"] < 900
    # Unlike `recommended`, `damped` takes no account of size, so towns can be compared with their provinces.
    by_town, by_province = aged_20_in_2025(gaps, "damped"), aged_20_in_2025(gaps, "provinces")
    assert (by_town["E"], by_town["W"]) == approx((by_province["E"], by_province["W"]), rel=0.005)


def test_a_trend_without_a_past_is_the_provinces(gaps):
    query = (
        "select growth_rate from projection_summary where scenario = 'trend' and area = 'W1' and year = 2025"
    )
    assert gaps.value(query) == approx(-5)


def test_children_without_mothers_say_nothing_of_fertility(gaps):
    query = """
        select area, total_fertility_rate from projected_vital_rates where scenario = ? and end_year = 2025
    """
    for method in ("closed", "nmr"):
        rates = gaps.mapping(query, method)
        assert rates["MEN"] == approx(35 * FERTILITY)
        assert rates["MEN"] < rates["CAMP"] < 8


def test_each_town_is_told_what_it_borrowed(gaps):
    query = "select distinct area from intermediate.int_projection_issues where issue = ? and severity = ?"
    assert set(gaps.column(query, "children_without_mothers", "warning")) == {*FEW_WOMEN, "S"}
    assert set(gaps.column(query, "borrowed_rates", "note")) == {*WEST, *FEW_WOMEN, "S"}
    assert set(gaps.column(query, "inherited_mortality", "note")) > {*EAST, *WEST, *FEW_WOMEN}

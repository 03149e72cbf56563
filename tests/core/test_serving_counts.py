"""Registers and estimates in place of censuses, in a synthetic country whose levels are counted differently.

The provinces have two censuses. A's districts have a yearly register, and B's wards a census and estimates.
In each pair, the first loses 30% of every generation to the second at 20-24, and nobody dies before 85.
"""

import pytest
from pytest import approx

from idou.inputs.prospects import prospects

SEXES = ("male", "female")
TREE = [("N", "country", ""), ("A", "province", "N"), ("B", "province", "N")]
TREE += [("A1", "district", "A"), ("A2", "district", "A"), ("B1", "ward", "B"), ("B2", "ward", "B")]
# A1's events give each sex 10 people a year more than its register, which never changes.
EVENTS = {"A1": (130, -60), "A2": (260, 60), "B1": (140, -60), "B2": (260, 60)}
A1 = 2 * (4 * 1000 + 14 * 700)


def counts(areas, kind, years, size):
    return [
        {
            "area": area,
            "year": year,
            "kind": kind,
            "sex": sex,
            "age": f"{age}-{age + 4}" if age < 85 else "85+",
        }
        | {"count": size * (adults if age >= 20 else 1)}
        for area, adults in zip(areas, (0.7, 1.3), strict=True)
        for year in years
        for sex in SEXES
        for age in range(0, 86, 5)
    ]


FILES = {
    "areas.csv": [{"area": area, "level": level, "parent": parent} for area, level, parent in TREE],
    # The second census finds a fifth more people, which no other kind of count may see.
    "population.csv": counts(["A", "B"], "census", [2015], 3000)
    + counts(["A", "B"], "census", [2020], 3600)
    + counts(["A1", "A2"], "register", range(2008, 2021), 1000)
    + counts(["B1", "B2"], "census", [2020], 1800)
    + counts(["B1", "B2"], "estimate", [2003, 2013, 2018], 1000),
    "events.csv": [
        {"area": area, "year": year, "sex": sex, "births": 200, "deaths": deaths, "net_migrants": net}
        for area, (deaths, net) in EVENTS.items()
        for year in range(2010, 2022)
        for sex in SEXES
    ],
}


@pytest.fixture(scope="module")
def mixed(compiled):
    return compiled(FILES)


def headlines(mixed, area):
    query = (
        "from total_net_migration_rates where is_headline and sex = 'total' and area = ? order by end_year"
    )
    return mixed.rows(query, area)


@pytest.mark.parametrize(
    ("area", "periods", "tnmr", "words"),
    [
        ("A1", [(2010, 2015), (2015, 2020)], -0.3, "on a register"),
        ("A2", [(2010, 2015), (2015, 2020)], 0.3, "on a register"),
        ("B1", [(2003, 2013), (2013, 2018)], -0.3, "on estimates"),
    ],
)
def test_periods_count_back_from_the_latest_and_pool_only_their_own_kind(mixed, area, periods, tnmr, words):
    rows = headlines(mixed, area)
    assert [(row["start_year"], row["end_year"]) for row in rows] == periods
    assert rows[-1]["tnmr"] == approx(tnmr)
    assert all(words in row["caveat"] for row in rows)


def test_two_censuses_come_before_a_register(mixed):
    (row,) = headlines(mixed, "A")
    # The rate is on the first census, which counted fewer: 0.3 x 1.2.
    assert (row["start_year"], row["tnmr"]) == (2015, approx(-0.36))
    assert "not on censuses" not in row["caveat"]


def test_a_register_is_carried_forward_and_closed_every_five_years(mixed):
    query = """
        select year, base_year, population, error_of_closure from population_estimate_totals
        where area = 'A1' and sex = 'total' order by year
    """
    bases = {year: (year - 1) // 5 * 5 for year in range(2011, 2022)}
    assert [tuple(row.values()) for row in mixed.rows(query)] == [
        (year, base, approx(A1 + 20 * (year - base)), approx(-100) if year % 5 == 0 else None)
        for year, base in bases.items()
    ]
    revised = "select sum(revised_population) from population_estimates where (area, year, sex) = (?, ?, ?)"
    assert mixed.value(revised, "A1", 2018, "total") == approx(A1)


def test_one_census_is_still_the_base_of_estimates(mixed):
    query = "select distinct base_year from population_estimate_totals where area = 'B1'"
    assert mixed.column(query) == [2020]


def test_estimates_meet_only_counts_and_parents_of_their_own_kind(mixed):
    kinds = "select distinct kind from population_estimate_errors where area = ?"
    assert mixed.column(kinds, "A1") == ["register"]
    assert "register" not in mixed.column(kinds, "A")
    assert mixed.column("select distinct method from population_estimates where area = 'A1'") == ["scaled"]
    differing = "select area from intermediate.int_estimate_issues where issue = 'areas_differ_from_parent'"
    assert "A" not in mixed.column(differing)


def test_notes_name_the_areas_that_have_a_stand_in(mixed):
    query = "select distinct area from intermediate.int_{}_issues where issue = ? order by area"
    assert mixed.column(query.format("net_migration"), "periods_without_censuses") == ["A1", "A2", "B1", "B2"]
    assert mixed.column(query.format("estimate"), "base_is_no_census") == ["A1", "A2"]


def test_check_says_what_the_stand_ins_are_enough_for(load):
    found = {subject.code: str(spans) for subject, spans in prospects(load(FILES))}
    assert found["check.subject.net_migration"] == "district 2010-2020; province 2015-2020; ward 2003-2018"
    assert found["check.subject.estimates"] == "district 2010-2021; ward 2021"

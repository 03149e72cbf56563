"""A census's five-year transitions and moves abroad: two synthetic provinces, and Australia's states."""

import pytest
from pytest import approx

from tests.projections.three_towns import AGES, SEXES, label
from tests.support import files_of, read_csv

# In five years a fifth of P's people move to Q, and a tenth of Q's to P. Nobody dies before 85.
START, END, LEAVING = {"P": 3000, "Q": 1000}, {"P": 2500, "Q": 1500}, {"P": 0.2, "Q": 0.1}
NEXT = {"P": 2500 * 0.8 + 1500 * 0.1, "Q": 1500 * 0.9 + 2500 * 0.2}
CELLS = [(sex, age) for sex in SEXES for age in AGES]
METHODS = ("mtx", "multiregional", "pool")
SCHEDULES = {
    "life_tables.csv": [
        {"area": "X", "year": 2020, "age": label(age), "mx": 0.2 if age == 85 else 0} for age in AGES
    ],
    "births.csv": [{"area": "X", "year": 2020, "mother_age": label(age), "count": 200} for age in AGES[3:10]],
}


def provinces(growth=1, basis="transition", years=5):
    """`growth` is the second census over what the moves explain."""
    return {
        "areas.csv": "area,level,parent\nX,country,\nP,province,X\nQ,province,X",
        "population.csv": [
            {"area": area, "year": year, "sex": sex, "age": label(age), "count": count * factor}
            for year, sizes, factor in ((2015, START, 1), (2020, END, growth))
            for area, count in sizes.items()
            for sex, age in CELLS
        ],
        "flows.csv": [
            {
                "origin": origin,
                "destination": destination,
                "year": 2020,
                "basis": basis,
                "interval_years": years,
            }
            | {"sex": sex, "age": label(age), "count": START[origin] * LEAVING[origin] * years / 5}
            for origin, destination in ("PQ", "QP")
            for sex, age in CELLS
            if age or basis == "event"
        ],
    }


def aged_30_in_2025(built, method):
    query = """
        select area, population from population_projections
        where scenario = ? and year = 2025 and sex = 'male' and age_from = 30 and level = 'province'
    """
    return built.mapping(query, method)


@pytest.mark.parametrize("schedules", [SCHEDULES, {}], ids=["with schedules", "counts alone"])
def test_transitions_move_people_once_in_a_step(compiled, schedules):
    built = compiled(provinces() | schedules)
    assert aged_30_in_2025(built, "multiregional") == approx(NEXT)
    assert aged_30_in_2025(built, "mtx") == approx(NEXT)
    # The pool has 500 + 150 leavers, of whom P takes 1 in 7, as it did.
    assert aged_30_in_2025(built, "pool") == approx({"P": 2000 + 650 / 7, "Q": 1350 + 650 * 6 / 7})


def test_children_born_in_the_step_move_half_as_often_as_their_mothers(compiled):
    query = """
        select out_migrants / births from projection_components
        where scenario = 'multiregional' and area = 'P' and end_year = 2025 and sex = 'total' and age_from = 0
    """
    assert compiled(provinces() | SCHEDULES).value(query) == approx(0.1)


def test_what_transitions_leave_unexplained_is_migration_from_abroad(compiled):
    query = """
        select net_from_abroad, net_migrants, migration_adjustment from projection_components
        where scenario = 'multiregional' and area = 'X' and end_year = 2025 and sex = 'male' and age_from = 30
    """
    row = compiled(provinces(growth=1.1) | SCHEDULES).row(query)
    assert tuple(row.values()) == approx((440, 440, 0), abs=1e-6)


@pytest.mark.parametrize("moves", [{}, {"basis": "event", "years": 1}], ids=["transitions", "yearly moves"])
@pytest.mark.parametrize("area", ["X", "Q"])
def test_international_gives_the_moves_abroad(compiled, moves, area):
    # Each year 100 people aged 20-24 enter and 40 leave. Of five years' worth, half reach 25-29.
    international = [
        {
            "area": area,
            "year": year,
            "age": label(age),
            "entries": 100 * (age == 20),
            "exits": 40 * (age == 20),
        }
        for year in (2019, 2020)
        for age in AGES
    ] + [{"area": area, "year": 2021, "age": "total", "entries": 9000, "exits": 0}]
    built = compiled(provinces(**moves) | SCHEDULES | {"international.csv": international})
    query = """
        select age_from, net_from_abroad from projection_components
        where scenario = ? and area = ? and end_year = 2025 and sex = 'total' and age_from between 15 and 30
    """
    for method in METHODS:
        assert built.mapping(query, method, area) == approx({15: 0, 20: 150, 25: 150, 30: 0})
    noted = (
        "select message from intermediate.int_projection_issues where issue = 'no_international_migration'"
    )
    assert not any(method in message for message in built.column(noted) for method in METHODS)


@pytest.mark.parametrize("method", METHODS)
def test_arrivals_of_unknown_origin_are_counted_once(compiled, method):
    files = provinces(growth=1.1)
    files["flows.csv"] += [row | {"origin": "unknown", "count": 50} for row in files["flows.csv"]]
    assert sum(aged_30_in_2025(compiled(files), method).values()) == approx(4000 * 1.1 * 1.1)


def findings(built, issue):
    return built.rows("from intermediate.int_projection_issues where issue = ? order by area", issue)


@pytest.mark.parametrize(("area", "expected"), [("Q", {"P": "warning"}), ("X", {"P": "note", "Q": "note"})])
def test_an_area_without_its_own_moves_abroad_is_named(compiled, area, expected):
    international = {"international.csv": f"area,year,entries,exits\n{area},2020,100,40"}
    built = compiled(provinces() | SCHEDULES | international)
    assert {row["area"]: row["severity"] for row in findings(built, "international_incomplete")} == expected


@pytest.mark.parametrize(
    ("schedules", "words"), [(SCHEDULES, "five years to 2020"), ({}, "give a life table")]
)
def test_moves_abroad_that_cannot_serve_say_why(compiled, schedules, words):
    built = compiled(
        provinces() | schedules | {"international.csv": "area,year,entries,exits\nX,2010,100,40"}
    )
    (row,) = findings(built, "international_not_used")
    assert words in row["message"]


def test_a_hidden_cell_says_which_methods_it_costs(compiled):
    files = provinces()
    files["flows.csv"][3]["count"] = "x"
    (row,) = findings(compiled(files), "method_left_out")
    assert "mtx, multiregional, pool" in row["message"]
    assert "no cell hidden" in row["message"]


def test_old_transitions_are_a_warning_in_a_scenario_of_the_user(compiled):
    files = provinces() | {"scenarios.csv": "scenario,method\nmine,multiregional"}
    files["flows.csv"] = [row | {"year": 2005} for row in files["flows.csv"]]
    (row,) = findings(compiled(files), "old_moves")
    assert (row["severity"], row["amount"]) == ("warning", 15)


@pytest.mark.slow
def test_australia_s_transitions_beat_plain_ratios_and_do_not_look_ahead(compiled):
    files = files_of("panels/australia_states")
    whole = compiled(files)
    scores = """
        select avg(mape) from projection_accuracy where method = ? and level = 'state' and horizon_years <= 20
        group by horizon_years order by horizon_years
    """
    # Of a separate calculation, from the bases 1986 to 2011.
    plain = [2.87, 6.04, 9.16, 12.35]
    assert whole.column(scores, "ccr") == approx(plain, abs=0.005)
    for method in METHODS:
        assert all(
            ours < 0.8 * theirs for ours, theirs in zip(whole.column(scores, method), plain, strict=True)
        )

    backtested = """
        select area, projected from intermediate.int_backtest_outcomes
        where method = 'multiregional' and level = 'state' and base_year = ? and horizon_years = 10
    """
    projected = """
        select area, population from projection_summary
        where scenario = 'multiregional' and level = 'state' and year = base_year + 10
    """
    # There are deaths from 1993, so only the later base has a life table.
    for year in (1991, 2001):
        known = {
            name: [row for row in read_csv(path) if int(row.get("year", 0)) <= year]
            for name, path in files.items()
        }
        cut = compiled({name: rows for name, rows in known.items() if rows})
        assert len(cut.mapping(projected)) == 8
        assert cut.mapping(projected) == approx(whole.mapping(backtested, year))

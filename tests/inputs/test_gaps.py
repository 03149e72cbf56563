"""Rows that are absent and counts that are hidden. All figures are synthetic."""

import duckdb
import pytest

from idou.inputs.files import find_files
from idou.inputs.loader import load_inputs
from tests.support import write_files

AGES = ("0-19", "20-39", "40-59", "60-79", "80+")
# Nobody in A died at 20-39.
DEATHS = {"A": (3, None, 14, 60, 123), "B": (1, 2, 5, 31, 61)}
SPARSE = {
    "deaths.csv": [
        {"area": area, "year": 2020, "age": age, "count": count}
        for area, counts in DEATHS.items()
        for age, count in zip(AGES, counts, strict=True)
        if count
    ]
}
ISSUES = "select issue from raw.notes"


def test_an_absent_row_is_not_known_and_zero_is_proposed(rows):
    assert rows(SPARSE, "select count(*) from raw.deaths") == [(9,)]
    assert rows(SPARSE, f"{ISSUES} where message like '%absent: zero%'") == [("absent_cells",)]


def test_absent_zero_fills_the_cell(rows):
    query = "select area, age, count from raw.deaths where age = '20-39'"
    assert rows(SPARSE | {"deaths.yml": "absent: zero"}, query) == [("A", "20-39", 0), ("B", "20-39", 2)]


def test_a_sum_with_an_absent_part_is_not_short_in_silence(rows):
    files = {
        "population.csv": "area,year,status,count\nA,2020,single,40\nA,2020,widowed,7\nB,2020,single,25",
        "population.yml": "columns: {status: sum}",
    }
    known = "select area, count from raw.population where count is not null"
    assert rows(files, known) == [("A", 47)] and ("absent_cells",) in rows(files, ISSUES)
    files["population.yml"] += "\nabsent: zero"
    assert rows(files, known) == [("A", 47), ("B", 25)]


@pytest.mark.parametrize(("side", "count"), [("priority: 0", None), ("suppressed: 2", 2)])
def test_a_hidden_count_is_the_number_that_the_side_file_gives(rows, side, count):
    files = {"births.csv": "area,year,count\nA,2020,x\nB,2020,..\nC,2020,30", "births.yml": side}
    assert rows(files, "select area, count from raw.births") == [("A", count), ("B", None), ("C", 30)]


@pytest.mark.parametrize(
    ("country", "header", "name"),
    [(None, "count", None), (None, "人口", "青森県"), ("JP", "count", "青森県")],
)
def test_bare_codes_are_japans_only_with_a_sign_of_it(tmp_path, country, header, name):
    write_files(tmp_path, {"population.csv": f"area,year,{header}\n01,2020,500\n02,2020,710\n03,2020,340"})
    with duckdb.connect() as connection:
        load_inputs(connection, find_files(tmp_path / "data"), country=country)
        assert connection.sql("select nullif(name, area) from raw.areas where area = '02'").fetchall() == [
            (name,)
        ]


@pytest.mark.slow
def test_a_build_keeps_the_deaths_of_an_area_with_an_absent_age(build):
    built = build(
        "absent_age",
        SPARSE | {"population.csv": "area,year,count\nA,2020,20000\nB,2020,9000"},
        "+summable_change",
    )
    assert built.mapping("select area, sum(deaths) from summable_change group by area") == {
        "A": 200,
        "B": 100,
    }


def test_zero_is_not_proposed_where_totals_show_it_or_for_an_areas_whole_year(rows):
    totals = [
        {"area": area, "year": 2020, "age": "total", "count": count}
        for area, count in (("A", 200), ("B", 100))
    ]
    later = [row | {"year": 2021} for row in SPARSE["deaths.csv"] if row["area"] == "B"]
    assert ("absent_cells",) not in rows({"deaths.csv": SPARSE["deaths.csv"] + totals + later}, ISSUES)

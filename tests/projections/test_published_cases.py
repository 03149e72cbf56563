"""Preston, Heuveline and Guillot (2001): the closed projection of Sweden, and the table of two decrements."""

import json

import pytest
from pytest import approx

from tests.projections.three_towns import SEXES, label
from tests.support import read_csv, real_data

SWEDEN, UNITED_STATES = (
    "reference/preston_projection_sweden_1993",
    "reference/preston_multiple_decrement_us_1991",
)


def numbers(name):
    return [{key: float(value) for key, value in row.items()} for row in read_csv(real_data(name))]


def sweden():
    """The book has women alone, and no l_x. Men get the same figures, and l_x is put between the L_x."""
    rows = numbers(f"{SWEDEN}/input.csv")
    for before, row in zip([None, *rows], rows, strict=False):
        lx = (before["nLx"] + (row["nLx"] if row["age"] < 85 else 170_000)) / 10 if before else 100_000
        keys = {"area": "SE", "year": 1993}
        age = label(int(row["age"]))
        for sex in SEXES:
            yield "population", keys | {"sex": sex, "age": age, "count": row["females_1993"]}
            yield "life_tables", keys | {"sex": sex, "age": age, "lx": lx, "person_years": row["nLx"]}
        if row["asfr"]:
            yield "births", keys | {"mother_age": age, "count": row["asfr"] * row["females_1993"]}


def united_states():
    """Death from neoplasms plays the part of moving to a twin area. Ages 0 and 1-4 are merged."""
    rows = numbers(f"{UNITED_STATES}/input.csv")
    groups = {}
    for row, after in zip(rows, [*rows[1:], {"age": 85, "lx": 0}], strict=True):
        deaths = row["lx"] - after["lx"]
        group = groups.setdefault(int(row["age"]) // 5 * 5, {"deaths": 0, "cancer": 0, "years": 0})
        group["deaths"] += deaths
        group["cancer"] += deaths * row["deaths_neoplasms"] / row["deaths_all"]
        group["years"] += (after["age"] - row["age"]) * after["lx"] + row["nax"] * deaths
        group["next_lx"] = after["lx"]
    for area, twin in (("US1", "US2"), ("US2", "US1")):
        keys = {"area": area, "year": 1991}
        for age, group in groups.items():
            other_causes = (group["deaths"] - group["cancer"]) / group["years"]
            ax = (group["years"] - 5 * group["next_lx"]) / group["deaths"]
            for sex in SEXES:
                cell = {"sex": sex, "age": label(age)}
                yield "population", keys | cell | {"count": group["years"]}
                yield "life_tables", keys | cell | {"mx": other_causes, "ax": ax if age < 85 else None}
                yield (
                    "flows",
                    {"origin": area, "destination": twin, "year": 1991, "count": group["cancer"]} | cell,
                )
        for age in range(15, 50, 5):
            yield "births", keys | {"mother_age": label(age), "count": 1000}


@pytest.fixture(scope="module")
def preston(compiled):
    files = {
        "areas.csv": "area,level,parent\nW,world,\nSE,sweden,W\nUS1,twin,W\nUS2,twin,W",
        "scenarios.csv": "scenario,method,level,base_year\nsweden,closed,sweden,1993\nus,mtx,twin,1991",
    }
    for case in (sweden, united_states):
        for table, row in case():
            files.setdefault(f"{table}_{case.__name__}.csv", []).append(row)
    return compiled(files)


@pytest.mark.parametrize("year", [1998, 2003])
def test_swedish_projection(preston, year):
    published = {row["age"]: row[f"females_{year}"] for row in numbers(f"{SWEDEN}/expected.csv")}
    total = json.loads(real_data(f"{SWEDEN}/parameters.json").read_text())[f"expected_total_{year}"]
    women = preston.mapping(
        "select age_from, population from population_projections "
        "where area = 'SE' and sex = 'female' and year = ?",
        year,
    )
    assert women == approx(published, abs=0.51)
    assert sum(women.values()) == approx(total, abs=0.01)


def test_two_decrement_table(preston):
    published = {}
    for row in numbers(f"{UNITED_STATES}/expected.csv"):
        published[row["age"] // 5 * 5] = published.get(row["age"] // 5 * 5, 0) + row["ndx_neoplasms"]
    query = "select age_from, {} from out_migration_tables where area = 'US1' and sex = 'female'"
    assert preston.mapping(query.format("out_migrants")) == approx(published, abs=0.001)
    survivors = {row["age"]: row["lx"] for row in numbers(f"{UNITED_STATES}/input.csv") if row["age"] != 1}
    assert preston.mapping(query.format("lx")) == approx(survivors, abs=0.01)

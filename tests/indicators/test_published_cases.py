"""Korea, Plane and Mulligan's matrices, and Preston's life table, all in one build as separate years."""

import json
from itertools import pairwise

import pytest
from pytest import approx

from tests.support import read_csv, real_data

MATRIX_YEARS = {"hyp": 1901, "hyp2": 1902}
WITH_AX, FROM_DEATHS = 1991, 1992


@pytest.fixture(scope="module")
def published(build):
    korea = real_data("reference/korea_2012_2020")
    matrices = json.loads(real_data("reference/plane_mulligan_3x3/cases.json").read_text())
    austria = read_csv(real_data("reference/preston_life_table_austria_1992/input.csv"))
    ages = [*(f"{start}-{end - 1}" for start, end in pairwise(int(row["age"]) for row in austria)), "85+"]
    men = {"area": "Austria", "sex": "male"}
    files = {
        "flows_korea.csv": [
            {"origin": row["orig"], "destination": row["dest"], "year": row["year"], "count": row["flow"]}
            for row in read_csv(korea / "flows.csv")
        ],
        "population_korea.csv": [
            {"area": row["region"], "year": row["year"], "count": row["population"]}
            for row in read_csv(korea / "population.csv")
        ],
        "distances.csv": [
            {"origin": row["orig"], "destination": row["dest"], "km": row["dist_cent"]}
            for row in read_csv(korea / "distances_km.csv")
        ],
        "flows_3x3.csv": [
            {"origin": origin, "destination": destination, "year": year, "count": count}
            for name, year in MATRIX_YEARS.items()
            for origin, row in zip("ABC", matrices[name]["matrix"], strict=True)
            for destination, count in zip("ABC", row, strict=True)
        ],
        "life_tables.csv": [
            men
            | {"year": WITH_AX, "age": row["age"], "ax": row["nax"]}
            | {"mx": int(row["deaths"]) / int(row["population"])}
            for row in austria
        ],
    } | {
        f"{table}_austria.csv": [
            men | {"year": FROM_DEATHS, "age": age, "count": row[table]}
            for age, row in zip(ages, austria, strict=True)
        ]
        for table in ("population", "deaths")
    }
    return build("published_cases", files, "+migration_by_scale +life_tables", {"zoning_draws": 20})


def printed(text):
    """A published figure, to the digits that it is printed with."""
    return approx(float(text), abs=0.5001 * 10 ** -len(text.partition(".")[2]))


def test_korea_in_each_of_nine_years(published):
    expected_years = read_csv(real_data("reference/korea_2012_2020/expected_by_year.csv"))
    assert len(expected_years) == 9
    for expected in expected_years:
        row = published.row("from migration_indicators where year = ?", int(expected["year"]))
        for ours, theirs in {
            "migrants": "migrants",
            "population": "population",
            "areas": "n_regions",
            "cmi": "cmi_pct",
            "courgeau_k_squared": "courgeau_k",
            "mei": "mei",
            "mean_distance_km": "mean_distance",
            "distance_decay": "distance_decay",
        }.items():
            assert row[ours] == printed(expected[theirs]), (expected["year"], ours)
        assert row["anmr"] * 1e6 == printed(expected["anmr_x1e6"])


def test_koreas_median_is_the_first_distance_that_reaches_half(published):
    korea = real_data("reference/korea_2012_2020")
    km = {(row["orig"], row["dest"]): float(row["dist_cent"]) for row in read_csv(korea / "distances_km.csv")}
    flows = [row for row in read_csv(korea / "flows.csv") if row["year"] == "2020"]
    moved = sorted(
        (km[row["orig"], row["dest"]], int(row["flow"])) for row in flows if row["orig"] != row["dest"]
    )
    half = sum(count for _, count in moved) / 2
    median = next(limit for limit, _ in moved if sum(count for d, count in moved if d <= limit) >= half)
    assert published.value("select median_distance_km from migration_indicators where year = 2020") == median


@pytest.mark.parametrize("name", MATRIX_YEARS)
def test_plane_and_mulligans_matrices(published, name):
    expected = json.loads(real_data("reference/plane_mulligan_3x3/cases.json").read_text())[name]["expected"]
    row = published.row(
        """
        select gini_corrected as gini_total_corrected, gini as gini_total_uncorrected,
            gini_origins as gini_rows, gini_destinations as gini_columns, gini_exchange, acv_in, acv_out, acv
        from migration_indicators where year = ?
        """,
        MATRIX_YEARS[name],
    )
    assert row == approx(expected, abs=1e-7)


def test_prestons_life_table(published):
    expected = read_csv(real_data("reference/preston_life_table_austria_1992/expected.csv"))
    rows = published.rows("from life_tables where area = 'Austria' and year = ? order by age_from", WITH_AX)
    for row, book in zip(rows, expected, strict=True):
        assert (row["lx"], row["dx"]) == approx((int(book["lx"]), int(book["ndx"])), abs=1)
        # The book rounds ax to three decimals, which moves person-years by up to 0.0005 x dx.
        assert row["person_years"] == approx(int(book["nLx"]), abs=1 + 0.0005 * row["dx"])
        assert row["ex"] == approx(float(book["ex_derived"]), abs=0.001)


def test_prestons_life_expectancy_without_his_ax(published):
    e0 = "select ex from life_tables where area = 'Austria' and year = ? and age_from = 0"
    assert published.value(e0, FROM_DEATHS) == approx(72.889, abs=0.03)


def test_the_number_of_zonings_is_a_setting(published):
    zonings = published.mapping("select zones, zonings from migration_by_scale where year = 2020")
    assert zonings == {2: 20, 5: 20, 10: 20, 17: 1}

"""Estimates by age from deaths and moves that have none: against a known truth, and Japan's official ages."""

import numpy as np
import pytest
from pytest import approx

from tests.estimates.steady_towns import SIZES, in_groups, steady_ages
from tests.support import read_csv, real_data

ERRORS = """
    select year, 100 * sum(abs(error)) / sum(reference_population) from population_estimate_errors
    where level = 'prefecture' and kind = 'estimate' and by_age and nationality = 'total' and sex != 'total'
    group by year having count(*) = 47 * 2 * 18
"""


def recent_japan(change_population):
    """The tidy files from 2010, with other rows of population."""
    files = {"areas.csv": real_data("japan/tidy/areas.csv")}
    for table in (
        "population",
        "births",
        "deaths",
        "moves",
        "moves_2025_by_age",
        "international",
        "life_tables",
    ):
        rows = read_csv(real_data(f"japan/tidy/{table}.csv"))
        files[f"{table}.csv"] = [row for row in rows if int(row["year"]) >= 2010]
    return files | {"population.csv": change_population(files["population.csv"])}


@pytest.mark.parametrize("census", SIZES)
@pytest.mark.parametrize("area", "AB")
def test_a_steady_town_keeps_its_ages(cases, area, census):
    truth = SIZES[census] * in_groups(steady_ages()[0][area])
    for year in range(census + 1, census + 6):
        ages = np.array(list(cases.ages(area, year, sex="male").values()))
        assert abs(ages - truth).sum() < 0.02 * truth.sum()
        # Without the pattern of moves, A's group would be half as large again in five years.
        assert ages[4] == approx(truth[4], rel=0.1)


def test_each_borrowed_schedule_is_named_in_both_marts(cases):
    named = {"census: graduated", "deaths: life_table", "migration: census_net_rates"}
    assert named <= set(cases.totals("A", 1891)["assumptions"].split("; "))
    assert set(cases.ages("A", 1891, column="assumptions")[20].split("; ")) == named
    assert "migration: register_net_rates" in cases.totals("A", 1901)["assumptions"]


def test_graduation_recovers_single_ages_that_lie_on_a_smooth_curve(cases):
    graduated = cases.column("""
        select persons from intermediate.int_graduated_censuses
        where (area, year, sex) = ('A', 1890, 'male') and age between 30 and 79 order by age
    """)
    assert graduated == approx(steady_ages()[0]["A"][30:80], rel=0.005)


def test_every_prefecture_has_ages_in_every_year_that_has_totals(japan):
    areas = japan.mapping("""
        select year, count(*) from (
            select area, year from population_estimates
            where level = 'prefecture' and nationality = 'total' and method = 'fitted'
            group by all having count(population) = 3 * 18
        ) group by year
    """)
    assert areas == dict.fromkeys(japan.column("select distinct year from population_estimate_totals"), 47)


def test_prefectures_are_within_3_per_cent_of_the_official_ages(japan):
    errors = japan.mapping(ERRORS)
    assert errors.keys() == {2016, 2017, 2018, 2019, 2021, 2022, 2023}
    assert max(errors.values()) < 3


def test_the_official_ages_are_never_fed_in(japan, build):
    def without_official_ages(rows):
        return [row for row in rows if row["kind"] == "census"]

    blind = build("japan_blind", recent_japan(without_official_ages), "+population_estimates")
    query = """
        select population from population_estimates
        where level = 'prefecture' and year >= 2016 order by area, year, nationality, sex, age_from
    """
    assert len(blind.column(query)) == 47 * 8 * 3 * 18
    assert blind.column(query) == approx(japan.column(query), rel=1e-9)


def test_single_ages_in_the_census_bring_them_within_1_5_per_cent(build):
    files = recent_japan(lambda rows: [row for row in rows if row["year"] != "2020"])
    files["census2020_table2-1.xlsx"] = real_data("japan/official/census2020_table2-1.xlsx")
    errors = build("japan_single_ages", files, "+population_estimate_errors").mapping(ERRORS)
    assert max(errors[year] for year in (2021, 2022, 2023)) < 1.5


def test_an_old_life_table_leaves_the_oldest_ages_near_the_census(official):
    # The latest table that closes late is of 2005. The estimate is from the census of 2015.
    query = """
        select 100 * sum(error) / sum(reference_population) from population_estimate_errors
        where level = 'prefecture' and year = 2020 and kind = 'census' and age_from = 85 and sex != 'total'
            and nationality = 'total'
    """
    assert abs(official.value(query)) < 1.5
    named = "select assumptions from population_estimates where area = '32' and year = 2020 and sex = 'male'"
    assert "deaths: old_life_table" in official.column(named)[0]


def test_a_total_of_moves_goes_to_the_ages_of_the_fitted_curve(build):
    # Synthetic. People leave B at about 40, and 1,000 come to A at no stated age. C is A with no migrants.
    groups = {age: f"{age}-{age + 4}" if age < 85 else "85+" for age in range(0, 90, 5)}
    years = [{"area": area, "year": year} for area in "AC" for year in (2020, 2021)]

    def leaving(age):
        return 20 + 900 * np.exp(-0.15 * (age - 34) - np.exp(-0.4 * (age - 34)))

    files = {
        "population.csv": [
            {"area": area, "year": 2020, "age": label, "population": 10000}
            for area in "ABC"
            for label in groups.values()
        ],
        "births.csv": [row | {"births": 2000} for row in years],
        "deaths.csv": [row | {"deaths": 2000} for row in years],
        "moves.csv": [row | {"in_migrants": 1000 * (row["area"] == "A"), "out_migrants": 0} for row in years],
        "moves_by_age.csv": [
            {"area": "B", "year": 2020, "age": label, "in_migrants": 0, "out_migrants": leaving(age)}
            for age, label in groups.items()
        ],
    }
    gains = build("fitted_curve", files, "+population_estimates").mapping("""
        select age_from, sum(if(area = 'A', population, -population)) from population_estimates
        where area in ('A', 'C') and year = 2021 group by age_from
    """)
    assert max(gains, key=gains.get) in (35, 40)
    assert gains[20] + gains[25] < 0.1 * sum(gains.values())

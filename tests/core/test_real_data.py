"""Populations and life tables from Japan's published counts."""

from pytest import approx

from tests.support import read_csv, real_data


def test_the_2020_census_adds_up_with_unknown_ages_prorated(japan):
    by_level = japan.mapping("""
        select level, sum(population) from populations
        where year = 2020 and kind = 'census' and nationality = 'total' and sex = 'total' group by 1
    """)
    assert by_level == approx({"country": 126_146_099, "prefecture": 126_146_099}, abs=0.01)


def test_one_coarse_area_closes_only_the_nation_early(japan):
    open_ages = japan.mapping("""
        select area, age_from from populations
        where year = 1955 and sex = 'male' and age_to is null and area in ('13', '47', 'JP')
    """)
    assert open_ages == {"13": 85, "47": 70, "JP": 70}


def test_life_expectancy_is_near_the_official_tables(japan):
    e0 = "select ex from life_tables where area = ? and year = ? and sex = ? and age_from = 0"
    assert japan.value(e0, "20", 2005, "male") == approx(79.84, abs=0.5)
    # The 20th and 23rd complete life tables, rebuilt from their qx alone.
    assert japan.value(e0, "JP", 2005, "male") == approx(78.56, abs=0.015)
    assert japan.value(e0, "JP", 2005, "female") == approx(85.52, abs=0.015)
    assert japan.value(e0, "JP", 2020, "male") == approx(81.56, abs=0.015)


def test_a_plain_sum_of_the_summable_population_is_the_census(japan):
    total = japan.value("select sum(population) from summable_populations where year = 2020")
    assert total == approx(126_146_099, abs=0.01)


def test_a_plain_sum_of_the_summable_births_is_the_years_births(japan):
    given = sum(
        float(row["count"])
        for row in read_csv(real_data("japan/tidy/births.csv"))
        if (row["year"], row["sex"]) == ("2015", "total")
    )
    assert japan.value("select sum(births) from summable_change where year = 2015") == given

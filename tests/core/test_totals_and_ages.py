"""Proration, alignment and derived totals, on counts small enough to work out. Each case has its own year."""

from math import exp

import pytest
from pytest import approx


def gompertz_survivors(age):
    return exp(-0.0001 * (exp(0.1 * age) - 1))


FILES = {
    "areas.csv": """
        area,level,parent
        X,country,
        N,region,X
        S,region,X
        n1,town,N
        n2,town,N
        s1,town,S
    """,
    "population.csv": """
        area,year,nationality,sex,age,count
        n1,1901,,,0-14,20
        n1,1901,,,15+,60
        n1,1901,,,unknown,20
        n1,1902,,,0-14,20
        n1,1902,,,15+,60
        n1,1902,,,total,76
        n1,1903,,,0-14,20
        n1,1903,,,65+,10
        n1,1903,,,total,100
        n1,1904,,,0-14,20
        n1,1904,,,65+,10
        n1,1904,,,total,30
        n1,1905,citizen,,0-14,30
        n1,1905,citizen,,15+,60
        n1,1905,foreign,,0-14,0
        n1,1905,foreign,,15+,10
        n1,1905,unknown,,unknown,10
        n1,1906,,male,0-4,1
        n1,1906,,male,5-9,2
        n1,1906,,male,10+,3
        n1,1906,,female,0-9,10
        n1,1906,,female,10-19,20
        n1,1906,,female,20+,30
        n1,1907,,,total,10
        n2,1907,,,total,20
        S,1907,,,total,300
        n1,1908,,,total,10
        s1,1908,,,total,5
        n1,1909,,,total,10
        n2,1909,,,total,20
        N,1909,,,total,40
        s1,1909,,,total,5
        n1,1910,,male,total,10
        n1,1910,,female,total,
        n1,1911,,,0-14,30
        n1,1911,,,15+,10
        n2,1911,,,0-14,0
        n2,1911,,,15+,0
        n2,1911,,,unknown,4
        n1,1912,total,total,total,110
        n1,1912,citizen,total,total,90
        n1,1912,foreign,total,total,10
        n1,1912,citizen,male,total,40
        n1,1912,citizen,female,total,50
        n1,1921,,,0-59,1
        n1,1921,,,60-79,0.5
        n1,1921,,,80+,0.1
        n1,1920,,,0-59,1000
        n1,1920,,,60-79,100
        n1,1920,,,80+,0
    """,
    "deaths.csv": """
        area,year,age,count
        n1,1920,0-59,5
        n1,1920,60-79,10
        n1,1920,80+,0
        n1,1921,0-59,5
        n1,1921,60-79,30
        n1,1921,80+,20
    """,
    "births.csv": [
        {"area": "n1", "year": year, "month": month, "mother_age": age, "count": 1}
        for year, months in ((1930, 12), (1931, 11))
        for month in range(1, months + 1)
        for age in ("15-29", "30-44")
    ],
    "life_tables.csv": """
        area,year,sex,age,lx,Lx,qx
        X,1940,male,0-49,1000,45000,
        X,1940,male,50+,800,16000,
        X,1940,female,0-49,1000,48000,
        X,1940,female,50+,900,27000,
        X,1941,male,0,,,0.1
        X,1941,male,1,,,0.1
        X,1941,male,3,,,0.5
        X,1942,male,0-49,1000,45000,
        X,1942,male,50-59,800,7000,
        X,1943,male,0-49,1000,45000,
        X,1943,male,50-99,800,16000,
        X,1943,male,100+,0,0,
    """,
    "life_tables_of_rates.csv": [
        {"area": "n1", "year": year, "sex": "male", "age": age, "mx": mx * unit}
        for year, unit in ((1945, 1), (1946, 100), (1947, 1000), (1948, 0.001))
        for age, mx in (("0-69", 0.002), ("70-79", 0.02), ("80+", 0.1))
    ],
    "population_of_kinds.csv": """
        area,year,kind,nationality,sex,age,count
        N,1950,census,,male,0-14,30
        N,1950,census,,male,15+,70
        N,1950,census,,female,0-14,20
        N,1950,census,,female,15+,90
        N,1950,census,citizen,,total,200
        N,1950,register,,,total,215
        n1,1950,census,,male,0-4,4
        n1,1950,census,,male,5-14,6
        n1,1950,census,,male,15+,20
        n1,1950,census,,female,0-14,5
        n1,1950,census,,female,15+,25
        n1,1950,register,,,total,63
        s1,1950,estimate,,,total,7
        X,1951,estimate,foreign,,total,3
        n1,1951,estimate,,,total,50
        n1,1952,estimate,citizen,female,total,8
        N,1953,estimate,,,total,1000
        n1,1953,estimate,,,total,600
        n1,1953,estimate,,male,total,301
        n1,1953,estimate,,female,total,301
        n2,1953,estimate,,,total,401
    """,
    "births_of_a_town.csv": """
        area,year,sex,count
        n1,1960,male,3
        n1,1960,female,4
        N,1960,total,20
    """,
    "births_vital.csv": "area,year,count\nS,1913,20",
    "births_vital.yml": "priority: -20",
    "births_register.csv": "area,year,count\ns1,1913,22",
    "births_register.yml": "priority: -55",
    "deaths_of_a_town.csv": "area,year,count\nn1,1960,12",
    "moves.csv": """
        area,year,basis,interval_years,in_migrants,out_migrants
        n1,1960,,,10,16
        N,1960,,,25,40
        n1,1960,transition,5,30,50
    """,
    "international.csv": [
        {"area": area, "year": 1960, "month": month, "entries": 2, "exits": 1}
        for area in ("n1", "n2")
        for month in range(1, 13)
    ],
    "life_tables_abridged.csv": [
        {"area": "X", "year": 1944, "sex": "female", "age": f"{age}-{age + 4}"}
        | {"qx": 1 - gompertz_survivors(age + 5) / gompertz_survivors(age)}
        for age in range(0, 85, 5)
    ]
    + [{"area": "X", "year": 1944, "sex": "female", "age": "85+", "qx": 1}],
}


@pytest.fixture(scope="module")
def built(build):
    models = "+int_core_issues +int_core_coverage +summable_populations +summable_change"
    return build("totals_and_ages", FILES, models, {"sex_ratio_at_birth": 1.5})


def ages(built, area, year, nationality="total", sex="total"):
    query = "select age_from, population from populations where (area, year, nationality, sex) = (?, ?, ?, ?)"
    return built.mapping(query, area, year, nationality, sex)


def totals(built, year):
    return built.mapping(
        "select area, population from population_totals where year = ? and sex = 'total'", year
    )


def issues(built, year):
    return built.column("select issue from intermediate.int_core_issues where year = ?", year)


def test_unknown_ages_are_prorated(built):
    assert ages(built, "n1", 1901) == {0: 25, 15: 75}


def test_each_sex_shares_in_unknown_nationality_given_for_both_together(built):
    query = "select sex, population from population_totals where (area, year, nationality) = (?, ?, ?)"
    assert built.mapping(query, "n1", 1912, "citizen") == approx({"male": 44, "female": 55, "total": 99})


def test_ages_that_exceed_a_rounded_total_are_scaled_down(built):
    assert ages(built, "n1", 1902) == {0: 19, 15: 57}


def test_a_missing_group_is_not_spread_over_the_others(built):
    assert ages(built, "n1", 1903) == {0: 20, 15: None, 65: 10}
    assert "count_missing" in issues(built, 1903)


def test_an_absent_group_is_zero_if_the_total_leaves_no_room(built):
    assert ages(built, "n1", 1904) == {0: 20, 15: 0, 65: 10}


def test_unknown_nationality_is_prorated_before_age(built):
    assert ages(built, "n1", 1905, "citizen") == approx({0: 33, 15: 66})
    assert ages(built, "n1", 1905) == approx({0: 33, 15: 77})


def test_sexes_add_up_on_the_boundaries_that_they_share(built):
    assert ages(built, "n1", 1906) == {0: 13, 10: 53}


def test_upper_levels_add_up_from_any_mix_of_levels(built):
    assert totals(built, 1907) == {"n1": 10, "n2": 20, "N": 30, "S": 300, "X": 330}


def test_an_absent_area_leaves_its_parents_unknown(built):
    assert totals(built, 1908) == {"n1": 10, "s1": 5, "S": 5}


def test_a_given_total_stands_and_the_gap_is_reported(built):
    assert (totals(built, 1909)["N"], totals(built, 1909)["X"]) == (40, 45)
    assert "parts_differ_from_total" in issues(built, 1909)


def test_a_gap_between_two_official_statistics_is_only_a_note(built):
    assert built.mapping("""
        select year, severity from intermediate.int_core_issues
        where issue = 'parts_differ_from_total' and year in (1909, 1913)
    """) == {1909: "warning", 1913: "note"}


def test_a_blank_count_is_not_zero(built):
    assert totals(built, 1910) == {"n1": None}


def test_where_every_age_is_unknown_the_years_pattern_is_borrowed(built):
    assert ages(built, "n2", 1911) == {0: 3, 15: 1}


def test_a_life_table_closes_below_an_empty_age_group(built):
    last = built.row("from life_tables where area = 'n1' and year = 1920 and age_to is null")
    assert (last["age_from"], last["ex"]) == (60, approx(10))


def test_only_twelve_months_make_a_year(built):
    assert built.mapping("select year, births from recorded_change where year in (1930, 1931)") == {1930: 24}
    assert "incomplete_year" in issues(built, 1931)


def test_given_tables_are_kept_and_mixed_by_the_sex_ratio(built):
    e0 = built.mapping("select sex, ex from life_tables where year = 1940 and age_from = 0")
    assert e0 == approx({"male": 61, "female": 75, "total": 0.6 * 61 + 0.4 * 75})


def test_a_life_table_with_a_lost_row_is_left_out(built):
    assert not built.rows("from life_tables where year = 1941")
    assert "life_table_not_usable" in issues(built, 1941)


def test_a_life_table_that_stops_before_old_age_is_left_out(built):
    assert not built.rows("from life_tables where year = 1942")
    assert "life_table_not_usable" in issues(built, 1942)


def test_a_life_table_may_end_with_no_survivors(built):
    assert built.value("select ex from life_tables where year = 1943 and age_from = 0") == approx(61)


def test_mortality_goes_on_rising_in_an_open_group_that_has_only_qx(built):
    for age in (0, 85):
        years = sum(gompertz_survivors(age + (day + 0.5) / 365) for day in range(365 * 130)) / 365
        ex = built.value("select ex from life_tables where year = 1944 and age_from = ?", age)
        assert ex == approx(years / gompertz_survivors(age), abs=0.1)


@pytest.mark.parametrize("year", [1921, 1946, 1947, 1948])
def test_death_rates_in_another_unit_make_no_life_table_and_a_warning(built, year):
    assert not built.rows("from life_tables where year = ?", year)
    finding = built.row("from intermediate.int_core_issues where year = ?", year)
    assert [finding[name] for name in ("severity", "issue", "area")] == [
        "warning",
        "life_table_impossible",
        "n1",
    ]


def test_the_same_rates_per_person_make_a_life_table(built):
    assert built.value("select ex from life_tables where year = 1945 and age_from = 80") == approx(10)
    assert issues(built, 1945) == []


def test_recorded_change_has_events_as_given_and_null_where_not(built):
    columns = "births, deaths, natural_change, in_migrants, out_migrants, net_migrants, entries, exits"
    query = f"select {columns} from recorded_change"
    which = "where area = ? and year = 1960 and sex = 'total'"
    assert built.row(f"{query} {which}", "n1") == {
        **{"births": 7, "deaths": 12, "natural_change": -5},
        **{"in_migrants": 10, "out_migrants": 16, "net_migrants": -6, "entries": 24, "exits": 12},
    }
    assert list(built.row(f"{query} {which}", "N").values()) == [20, None, None, 25, 40, -15, 48, 24]


def summable(built, year, by="area"):
    query = f"select {by}, sum(population) from summable_populations where year = ? group by all"
    return built.mapping(query, year)


def test_summable_populations_count_each_person_once_across_levels(built):
    assert summable(built, 1907) == {"n1": 10, "n2": 20, "S": 300}
    assert summable(built, 1909) == {"n1": 10, "n2": 20, "N": 10, "s1": 5}
    assert summable(built, 1909, by="depth_1_area") == {"N": 40, "S": 5}


def test_the_rest_of_a_partly_covered_area_keeps_its_sexes_and_ages(built):
    rest = (
        "select sex || ' ' || age_group, population from summable_populations where year = 1950 and is_rest"
    )
    assert built.mapping(rest) == {"male 0-14": 20, "male 15+": 50, "female 0-14": 15, "female 15+": 65}


def test_kinds_of_count_never_overlap(built):
    assert summable(built, 1950, by="depth_1_area || ' ' || kind") == {"N census": 210, "S estimate": 7}


def test_a_count_of_some_people_is_summable_only_where_there_is_no_better(built):
    assert summable(built, 1951) == {"n1": 50}
    assert summable(built, 1952, by="nationality || ' ' || sex") == {"citizen female": 8}


def test_nationalities_are_split_only_where_both_are_known(built):
    assert summable(built, 1905, by="nationality") == approx({"citizen": 99, "foreign": 11})
    assert summable(built, 1912, by="nationality") == approx({"citizen": 99, "foreign": 11})
    assert summable(built, 1903, by="age_group") == {"not split": 100}


def test_rounded_counts_leave_no_negative_rest(built):
    assert summable(built, 1953, by="area || ' ' || sex") == approx(
        {"n1 male": 300, "n1 female": 300, "n2 not split": 401}
    )


def test_summable_change_counts_each_event_once(built):
    sums = """
        select sum(births), sum(deaths), sum(net_migrants), sum(entries) from summable_change
        where year = 1960
    """
    assert list(built.row(sums).values()) == [20, 12, -15, 48]
    assert list(built.row(f"{sums} and depth_2_area = 'n1'").values()) == [7, 12, -6, 24]

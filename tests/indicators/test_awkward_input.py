"""Input that could give a wrong number in silence. Each case has a year of its own, in one small country."""

from itertools import permutations

import pytest
from pytest import approx

TOWNS = ["a1", "a2", "b1", "b2"]
VILLAGES = [f"v{number}" for number in range(10)]
KNOWN_AND_UNKNOWN = {
    **{"a1 b1": 100, "b1 a1": 60, "a1 a2": 20, "b2 b1": 20, "a2 b2": 7},
    **{"unknown a1": 400, "unknown b1": 400},
}

FILES = {
    "areas.csv": [
        {"area": "X", "level": "country"},
        *({"area": code, "level": "region", "parent": "X"} for code in "AB"),
        *(
            {"area": code, "level": "town", "parent": code[0].upper(), "lat": 0, "lon": lon}
            for lon, code in enumerate(TOWNS)
        ),
        *({"area": code, "level": "ward", "parent": "b2"} for code in VILLAGES),
    ],
    "population.csv": [
        {"area": area, "year": year, "count": 0 if (area, year) == ("a1", 1940) else 1000}
        for year in (1900, 1910, 1920, 1930, 1940, 1950, 1959, 1961, 1970, 2030, 2070)
        for area in TOWNS
        if (area, year) != ("b2", 1930)
    ],
    "population_by_age.csv": [
        {"area": area, "year": 1980, "age": age, "count": 500} for area in TOWNS for age in ("0-49", "50+")
    ],
    "flows.csv": """
        origin,destination,year,count,basis,interval_years
        a1,a2,1900,10,,
        a1,b1,1900,20,,
        b1,a1,1900,5,,
        a1,a1,1900,7,,
        a1,a2,1900,4,transition,5
        a1,a1,1900,900,transition,5
        a2,b1,1900,2,transition,5
        a1,a2,1910,10,,
        a1,other:A,1910,3,,
        other:B,a1,1910,6,,
        b1,other,1910,1,,
        b2,b1,1910,20,,
        a1,a2,1920,,,
        b1,b2,1920,5,,
        a1,b2,1930,10,,
        b1,a2,1930,10,,
        a1,a2,1940,10,,
        b1,a2,1940,10,,
        A,b1,1940,99,,
        a1,a2,2020,10,,
        b1,b2,2020,1,,
        other,a1,2020,5,,
        a1,a2,2030,10,,
        b1,a1,2030,2,,
        a1,other,2030,40,,
        other,a2,2030,1,,
    """,
    "flows_of_two_wards.csv": [
        {"origin": origin, "destination": destination, "year": year, "count": 5}
        for year in (1991, 1992)
        for origin, destination in permutations(VILLAGES, 2)
        if {origin, destination} & {"v3", "v4"} or (origin, destination, year) == ("v8", "v9", 1992)
    ],
    "residence_duration.csv": """
        area,year,duration,earlier_residence,count
        a1,2015,0,other_area,10
        a1,2015,1-4,same_address,5
        a1,2015,5+,same_address,85
        a1,2015,total,total,100
    """,
    "flows_extract.csv": [
        {"origin": origin, "destination": "v0", "year": 1990, "count": 5} for origin in VILLAGES[1:]
    ]
    + [{"origin": "v0", "destination": "v1", "year": 1990, "count": 5}],
    "flows_from_outside.csv": """
        origin,destination,year,count
        other:A,b1,1993,5
        other:A,b2,1993,7
    """,
    "flows_monthly.csv": [
        {"origin": "a1", "destination": "b1", "year": year, "month": month, "count": 2}
        for year, months in ((2000, 12), (2001, 11))
        for month in range(1, months + 1)
    ],
    "flows_with_parts.csv": """
        origin,destination,year,sex,age,count
        a1,b1,2010,total,total,10
        a1,b1,2010,male,total,6
        a1,b1,2010,female,total,4
        a1,b1,2010,male,0-49,6
        a2,b1,2010,male,0-49,1
        a2,b1,2010,female,50+,2
    """,
    "flows_with_unknown_ends.csv": [
        {"origin": origin, "destination": destination, "year": year, "age": age, "count": count}
        for year, step in ((2040, 1), (2041, -1))
        for ends, count in KNOWN_AND_UNKNOWN.items()
        for origin, destination in [ends.split()[::step]]
        for age in ("0-49", "50+")
    ],
    "flows_hidden_at_both_ends.csv": """
        origin,destination,year,age,count
        a1,b1,2050,0-49,100
        b1,a1,2050,0-49,60
        b2,b1,2050,0-49,20
        a2,other:B,2050,50+,7
        other:A,b2,2050,50+,7
        a1,b1,2051,total,100
        a1,other:B,2051,total,7
        other:A,b1,2051,total,3
    """,
    "moves_of_transitions.csv": """
        area,year,basis,interval_years,age,in_migrants,out_migrants
        A,2060,transition,5,5-19,30,20
        A,2060,transition,5,20+,50,70
        A,2061,transition,1,5-19,30,20
        A,2061,transition,1,20+,50,70
    """,
    "moves_of_the_country.csv": """
        area,year,in_migrants,out_migrants
        X,1900,35,35
        X,2070,200,200
        X,2071,200,50
        A,2080,500,10
        B,2080,500,10
    """,
    "moves.csv": """
        area,year,nationality,age,in_migrants,out_migrants,net_migrants
        a1,1950,,,30,10,
        a1,1960,,,,,20
        a2,1960,,,,,-5
        b1,1960,,,,,-15
        a1,1970,foreign,,3,1,
        a2,1970,foreign,,1,3,
        a1,1980,,0-49,50,100,
        a1,1980,,50+,10,20,
        a2,1980,,0-49,100,50,
        a2,1980,,50+,20,10,
        a1,1985,,0-49,,,5
        a1,1985,,50+,,,-2
        a2,1985,,,,,0
    """,
}
SETTINGS = {"gmr_upper_age": 79, "connectivity_thresholds": [1.5], "distance_band_km": 200}


@pytest.fixture(scope="module")
def built(build):
    return build(
        "awkward_moves", FILES, "+int_core_issues +int_indicator_issues +int_indicator_coverage", SETTINGS
    )


def national(built, year, level="town", basis="event"):
    query = "from migration_indicators where year = ? and level = ? and basis = ? and sex = 'total'"
    return built.row(query, year, level, basis)


def area(built, code, year, basis="event"):
    return built.row("from area_migration where area = ? and year = ? and basis = ?", code, year, basis)


def issues(built, year):
    findings = "from intermediate.int_indicator_issues union all from intermediate.int_core_issues"
    return built.column(f"select issue from ({findings}) where year = ?", year)


def test_the_diagonal_is_never_migration(built):
    assert (national(built, 1900)["migrants"], area(built, "a1", 1900)["within_area"]) == (35, 7)
    assert national(built, 1900, basis="transition")["migrants"] == 6
    assert area(built, "a1", 1900, "transition")["within_area"] is None


def test_an_area_in_no_flow_counts_with_zero_flows(built):
    assert (national(built, 1900)["areas"], national(built, 1900)["cmi"]) == (4, approx(100 * 35 / 4000))
    assert (area(built, "b2", 1900)["out_rate"], area(built, "b2", 1900)["mei"]) == (0, None)
    assert "area_without_flows" in issues(built, 1900)


def test_rolling_up_drops_the_moves_inside(built):
    assert (national(built, 1900, "region")["migrants"], area(built, "A", 1900)["within_area"]) == (25, 10)


def test_unlisted_areas_count_in_margins_but_not_in_pairs(built):
    row = area(built, "a1", 1910)
    assert (row["out_migrants"], row["in_migrants"]) == (13, 6)
    assert (row["net_within_parent"], row["net_between_parents"]) == (-13, 6)
    assert area(built, "b1", 1910)["net_within_parent"] is None
    assert national(built, 1910)["pair_coverage"] == approx(100 * 30 / 34)
    assert area(built, "A", 1910)["out_migrants"] is None


def test_a_suppressed_flow_is_not_zero(built):
    assert area(built, "a1", 1920)["out_migrants"] is None
    assert [national(built, 1920)[name] for name in ("migrants", "mei", "gini")] == [None] * 3


def test_an_area_with_no_population_gives_null_rates(built):
    assert (area(built, "b2", 1930)["in_rate"], area(built, "a1", 1930)["out_rate"]) == (None, 1)
    assert (national(built, 1930)["cmi"], national(built, 1930)["mei"]) == (None, 100)
    assert area(built, "a1", 1940)["out_rate"] is None


def test_a_flow_between_levels_is_left_out_and_reported(built):
    assert national(built, 1940)["migrants"] == 20
    assert "flows_across_levels" in issues(built, 1940)


def test_one_areas_moves_make_no_national_row(built):
    assert not built.rows("from migration_indicators where year = 1950")
    assert (area(built, "a1", 1950)["mei_signed"], area(built, "a2", 1950)["net_migrants"]) == (50, None)


def test_net_counts_give_anmr_over_the_year_before(built):
    row = national(built, 1960)
    assert (row["effective_migrants"], row["mei"], row["population_year"]) == (40, None, 1959)
    assert row["anmr"] == approx(100 * 20 / 3000)


def test_a_net_total_of_zero_says_nothing_of_the_ages(built):
    assert built.column("select distinct area from area_migration_by_age where year = 1985") == ["a1"]


def test_foreigners_are_not_divided_by_everyone(built):
    assert (national(built, 1970)["cmi"], national(built, 1970)["mei"]) == (None, 50)


def test_an_extract_gives_flows_but_no_margins(built):
    assert built.value("select count(*) from migration_flows where year = 1990") == 10
    assert not built.rows("from area_migration where year = 1990")


def test_flows_with_no_listed_origin_are_an_extract(built):
    assert not built.rows("from area_migration where year = 1993")
    assert "flows_are_an_extract" in issues(built, 1993)


def test_all_the_flows_of_a_few_areas_are_an_extract_too(built):
    assert not built.rows("from area_migration where year = 1991")
    assert "flows_are_an_extract" in issues(built, 1991)
    # One flow between two of the other areas shows that the table is not confined to those few.
    assert national(built, 1992, "ward")["migrants"] == 5 * (2 * 2 * 8 + 2 + 1)


def test_a_table_of_arrivals_with_hidden_origins_gives_no_departures(built):
    row = area(built, "a1", 2020)
    assert (row["in_migrants"], row["out_migrants"], row["net_migrants"]) == (5, None, None)
    assert (national(built, 2020)["migrants"], national(built, 2020)["mei"]) == (16, None)
    assert "flows_are_one_sided" in issues(built, 2020)


def test_an_area_that_is_among_the_others_does_not_have_zero_moves(built):
    assert (area(built, "a1", 2030)["out_migrants"], area(built, "b2", 2030)["in_migrants"]) == (50, None)
    assert not built.rows("from migration_indicators where year = 2030")


def test_a_grand_total_does_not_hide_the_residence_cross_table(built):
    row = built.row("from residence_indicators where area = 'a1'")
    assert (row["recent_share"], row["earlier_elsewhere_share"], row["return_share"]) == (10, 10, 5)


def test_only_twelve_months_make_a_year(built):
    assert national(built, 2000)["migrants"] == 24
    assert not built.rows("from migration_flows where year = 2001")
    assert "incomplete_year" in issues(built, 2001)


def test_totals_and_their_parts_are_not_added_together(built):
    assert national(built, 2010)["migrants"] == 13


def test_the_settings_take_effect(built):
    gmr = built.value("select gmr from migration_age_indicators where year = 1980")
    assert gmr == approx(50 * 0.15 + 30 * 0.03)
    which = "level = 'town' and year = 1900 and basis = 'event'"
    assert built.value(f"select links from migration_connectivity where {which} and rule = 'III'") == 1
    bands = f"select km_to, migrants from migration_distance_bands where {which} and breakdown = 'nation'"
    # A degree of the equator is 111.3 km.
    assert built.mapping(bands) == {200: 10, 400: 25}


@pytest.mark.parametrize("year", [2040, 2041])
def test_moves_with_an_unknown_end_are_in_no_national_figure(built, year):
    towns = national(built, year)
    assert (towns["migrants"], towns["mei"]) == (2 * 207, approx(100 * (60 + 13 + 60 + 13) / (2 * 207)))
    assert national(built, year, "region")["mei"] == approx(100 * 47 / 167)
    by_age = "select sum(migrants) from migration_by_age where level = 'town' and year = ?"
    assert built.value(by_age, year) == approx(2 * 207)
    assert "flows_with_unknown_end" in issues(built, year)


def test_an_area_keeps_its_moves_from_unknown_places(built):
    row = area(built, "a1", 2040)
    assert (row["in_migrants"], row["in_from_unknown"], row["out_to_unknown"]) == (920, 800, 0)


def test_a_hidden_flow_given_from_both_ends_counts_once(built):
    flow = "select migrants from migration_flows where (origin, destination, year) = ('A', 'B', ?)"
    assert built.value(flow, 2050) == 107
    by_age = "select age_from, out_migrants from area_migration_by_age where area = 'A' and year = 2050"
    assert built.mapping(by_age) == {0: 100, 50: 7}
    assert "hidden_flows_counted_once" in issues(built, 2050)
    # In 2051 the table never names a2 or b2, so `other` stands for them and the rows are different moves.
    assert built.value(flow, 2051) == 110


def test_transitions_need_no_row_for_children_born_in_the_interval(built):
    row = area(built, "A", 2060, "transition")
    assert (row["in_migrants"], row["out_migrants"]) == (80, 90)
    # Over one year, children aged 1 to 4 could have moved.
    assert not built.rows("from area_migration where year = 2061 and in_migrants is not null")
    assert "count_missing" in issues(built, 2061)


def test_the_countrys_own_moves_stand_in_where_no_level_has_any(built):
    row = national(built, 2070, "country")
    assert (row["migrants"], row["cmi"], row["mei"], row["courgeau_k"]) == (200, 5, None, None)
    assert not built.rows("from migration_indicators where level = 'country' and year != 2070")
    assert "national_moves_not_used" in issues(built, 2071)


def test_moves_far_from_balance_give_no_effectiveness(built):
    assert national(built, 2080, "region")["mei"] is None
    assert "moves_do_not_balance" in issues(built, 2080)

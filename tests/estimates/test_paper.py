"""Each worked formula of the Statistics Bureau's paper, term by term, on the inputs in cases.py."""

import numpy as np
from pytest import approx

# A's share of the entries and exits of citizens with an address abroad, who are all aged 20.
ABROAD_ENTRIES, ABROAD_EXITS = 8 * 7 / (7 + 21), 4 * 4 / (4 + 12)
CITIZENS_OF_A = sum(100 + age for age in range(91))


def test_unknowns_are_spread_over_nationalities_then_ages(cases):
    known_citizens, known_foreigners = CITIZENS_OF_A, 500
    known = known_citizens + known_foreigners
    citizens = (known + 700) * known_citizens / known
    assert cases.totals("A", 1941, "citizen")["base_population"] == approx(citizens)
    assert cases.totals("A", 1941)["base_population"] == approx(known + 700)
    aged_15 = citizens * 115 / known_citizens
    assert cases.ages("N", 1941, "citizen")[16] == approx(aged_15 + 115 + 115)


def test_the_nation_aged_20(cases):
    base = (119 + 219 + 69) + (10 + 20 + 5)
    deaths, entries, exits = (3 + 5) + 1, (7 + 21 + 8) + 60, (4 + 12 + 4) + 20
    assert cases.ages("N", 2011, sex="male")[20] == approx(base - deaths + entries - exits)


def test_the_nations_citizens_aged_20(cases):
    expected = (119 + 219 + 69) - (3 + 5) + (7 + 21 + 8) - (4 + 12 + 4) + 6 - 1
    assert cases.ages("N", 2011, "citizen", "male")[20] == approx(expected)


def test_births_are_age_0_and_the_open_group_keeps_its_own(cases):
    ages = cases.ages("N", 2011, "citizen", "male")
    assert ages[0] == approx(90 + 190 + 40)
    assert ages[90] == approx((350 + 3 * 89) + (350 + 3 * 90))


def test_deaths_of_unknown_age_follow_the_known_ages(cases):
    ages = cases.ages("N", 1971)
    known, everyone = 30 + 10 + 16 + 4, 30 + 10 + 16 + 4 + 8
    assert ages[51] == approx(300 - 50 * everyone / known)
    assert ages[61] == approx(300 - 10 * everyone / known)


def test_deaths_of_unknown_area_follow_the_known_areas(cases):
    deaths = [cases.totals(area, 1971)["deaths"] for area in "ABCN"]
    assert deaths == approx([48 + 4 * 48 / 64, 16 + 4 * 16 / 64, 0, 68])


def test_foreigners_inflow_shares_the_gap_by_the_absolute_changes(cases):
    gap = (60 - 20) - (40 - 10)
    inflows = [cases.totals(area, 2011, sex="male")["foreign_net_migrants"] for area in "ABCN"]
    assert inflows == approx([40 + gap * 40 / 50, -10 + gap * 10 / 50, 0, 60 - 20])


def test_citizens_with_an_address_abroad_follow_their_age_groups_shares(cases):
    row = cases.totals("A", 2011, "citizen", "male")
    assert (row["entries"], row["exits"]) == approx((37 + ABROAD_ENTRIES, 10 + ABROAD_EXITS))


def test_an_areas_total(cases):
    base, births, deaths = CITIZENS_OF_A + 910, 90 + 4, 5 + 1
    international = (37 + ABROAD_ENTRIES) - (10 + ABROAD_EXITS) + 48
    row = cases.totals("A", 2011, sex="male")
    assert row["population"] == approx(base + births - deaths + international + 9 - 2)
    assert (row["in_migrants"], row["out_migrants"], row["nationality_acquisitions"]) == (9, 2, 0)
    assert cases.totals("A", 2011)["population"] == approx(2 * row["population"])


def test_an_areas_citizens(cases):
    international = (37 + ABROAD_ENTRIES) - (10 + ABROAD_EXITS)
    row = cases.totals("A", 2011, "citizen", "male")
    assert row["population"] == approx(CITIZENS_OF_A + 90 - 5 + international + 9 - 2 + 6 - 1)
    assert row["assumptions"] is None


def test_an_areas_group_before_the_fit(cases):
    base, aged_14, aged_19 = sum(110 + age for age in range(15, 20)), 124, 129
    unfitted = cases.ages("A", 2011, sex="male", column="unfitted_population")
    assert unfitted[15] == approx(base - 2 + (aged_14 - aged_19) + 30 - 6 + 9 - 2)
    assert unfitted[0] == approx(sum(110 + age for age in range(4)) + 90 + 4)


def test_the_transfer_three_years_on_is_the_share_of_age_31_in_27_to_31(cases):
    def transfer(group, oldest):
        return group * (100 + oldest**2) / sum(100 + age**2 for age in range(oldest - 4, oldest + 1))

    before = cases.ages("A", 1953)
    expected = before[35] + transfer(before[30], 31) - transfer(before[35], 36)
    assert cases.ages("A", 1954, column="unfitted_population")[35] == approx(expected)


def test_an_areas_own_estimate_gives_its_transfer(cases):
    unfitted = cases.ages("B", 1946, column="unfitted_population")
    assert (unfitted[30], unfitted[35]) == approx((500 + 100 - 130, 500 + 130 - 100))


def test_cohorts_born_since_the_census_take_their_share_from_births(cases):
    assert cases.ages("A", 1956)[0] == approx(70 + 80 + 90 + 100 + 110)
    assert cases.ages("A", 1956)[5] == approx(60 + 100 + 101 + 104 + 109)


def test_the_fit_scales_columns_to_the_nation_then_rows_to_the_areas(cases):
    def table(column):
        return np.array([list(cases.ages(area, 2011, sex="male", column=column).values()) for area in "ABC"])

    single_ages = list(cases.ages("N", 2011, sex="male").values())
    columns = np.add.reduceat(single_ages, range(0, 86, 5))
    rows = np.array([cases.totals(area, 2011, sex="male")["population"] for area in "ABC"])
    expected = table("unfitted_population")
    assert abs(expected.sum(axis=0) - columns).max() > 10
    for _ in range(11):
        expected *= columns / expected.sum(axis=0)
        expected *= (rows / expected.sum(axis=1))[:, None]
    assert table("population") == approx(expected)

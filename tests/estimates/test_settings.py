"""Each setting has its effect. Settings that do not meet in any case share a build."""

import pytest
from pytest import approx


@pytest.fixture(scope="module")
def changed(cases_with):
    return cases_with(
        "changed",
        estimates_open_age=70,
        estimates_foreign_inflow="register",
        estimates_migrant_age="event",
        estimates_ipf_rounds=1,
        estimates_whole_persons=True,
        estimated_flows_tolerance=1,
        estimated_flows_max_rows=24,
        ipf_max_gap=0.05,
        sex_ratio_at_birth=1,
        event_year="to_reference_date",
    )


@pytest.fixture(scope="module")
def hurried(cases_with):
    return cases_with("hurried", ipf_max_rounds=1, census_month=1)


def test_open_age(cases, changed):
    assert (max(cases.ages("A", 2011)), max(changed.ages("A", 2011))) == (85, 70)


def test_foreign_inflow(cases, changed):
    def growth(built):
        return [built.totals(area, 2001)["population"] - 9100 for area in "ABC"]

    assert growth(cases) == approx([50, 0, 0])
    assert growth(changed) == approx([10 + 10 * 10 / 40, 30 + 10 * 30 / 40, 0])


def test_migrant_age(cases, changed):
    assert [cases.ages("N", 2001)[age] for age in (20, 21)] == approx([350, 300])
    assert [changed.ages("N", 2001)[age] for age in (20, 21)] == approx([325, 325])


def test_a_fixed_number_of_rounds_is_published_as_such(cases, changed):
    assert set(cases.ages("A", 1998, column="method").values()) == {"fitted"}
    assert set(changed.ages("A", 1998, column="method").values()) == {"fixed_rounds"}
    fit = changed.row("from population_estimate_fits where year = 1998")
    assert (fit["converged"], fit["rounds"]) == (False, 1)
    assert changed.issues("ages_not_converged", 1998)[0]["amount"] == fit["error"] > 1


def test_whole_persons_keep_the_totals(cases, changed):
    assert cases.totals("A", 1961)["whole_persons"] is None
    totals = {area: changed.totals(area, 1971)["whole_persons"] for area in "ABCN"}
    assert totals == {"A": 9100 - 51, "B": 9100 - 17, "C": 9100, "N": 27300 - 68}
    ages = {area: changed.ages(area, 1971, column="whole_persons") for area in "ABCN"}
    assert {area: sum(ages[area].values()) for area in "ABCN"} == totals
    assert sum(ages[area][50] for area in "ABC") == sum(ages["N"][age] for age in range(50, 55))
    parts = [changed.totals(area, 1961) for area in "ABC"]
    assert sum(row["whole_persons"] for row in parts) == changed.totals("N", 1961)["whole_persons"]


def test_max_gap(changed):
    assert changed.ages("A", 1992)
    assert not changed.issues("ages_margins_disagree", 1992)


def test_sex_ratio_at_birth(changed):
    assert (
        changed.totals("A", 1961, sex="male")["births"] == changed.totals("A", 1961, sex="female")["births"]
    )


def test_events_of_the_year_to_the_reference_date_are_not_apportioned(changed):
    rows = [changed.totals("A", year) for year in (1861, 1862)]
    assert [(row["births"], row["population"]) for row in rows] == [(100, 9190), (200, 9370)]
    assert "apportioned" not in rows[0]["assumptions"]
    assert changed.totals("A", 1974)["births"] == 100


def test_flows_beyond_the_row_limit_are_left_out(changed):
    assert changed.issues("flows_too_large", 1930)[0]["amount"] == 6 * 4
    assert not changed.rows("from estimated_flows where year = 1930")


def test_flows_tolerance(cases, changed):
    query = """
        select error from intermediate.int_flow_fits join intermediate.int_flow_matrices using (matrix)
        where year = 1936
    """
    assert cases.value(query) <= 0.01 < changed.value(query) <= 1


def test_a_fit_that_runs_out_of_rounds_is_not_published(hurried):
    assert hurried.issues("flows_not_converged", 1930)[0]["amount"] > 1
    assert not hurried.rows("from estimated_flows where year = 1930")
    (issue,) = hurried.issues("ages_not_converged", 2021)
    assert issue["area"] == "N" and issue["amount"] > 1
    assert hurried.ages("N", 2021) and not hurried.ages("A", 2021)


def test_with_a_january_census_the_estimate_year_is_the_calendar_year(hurried):
    row = hurried.totals("A", 1961)
    assert (row["births"], row["deaths"]) == approx((820, 80))
    assert "apportioned" not in row["assumptions"]


def test_twelve_months_to_the_reference_date_make_a_year_of_events(cases, changed):
    # A's citizens have arrivals for October 2010 to September 2011: nine of each sex.
    query = """
        select in_migrants from intermediate.int_area_moves
        where (area, year, nationality, sex) = ('A', 2011, 'citizen', 'male') and not by_age
    """
    assert (cases.column(query), changed.column(query)) == ([], [9])

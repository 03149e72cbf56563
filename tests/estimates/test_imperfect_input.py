"""What is assumed where an input is coarse, and what is refused where it is wrong."""

from pytest import approx


def years_of(cases, area, base_year, mart="population_estimate_totals"):
    return cases.column(f"select distinct year from {mart} where area = ? and base_year = ?", area, base_year)


def test_calendar_years_are_apportioned_and_births_split_by_sex(cases):
    row = cases.totals("A", 1961, sex="male")
    assert row["deaths"] == approx(40 / 4 + 80 * 3 / 4)
    assert row["births"] == approx((820 / 4 + 410 * 3 / 4) * 1.05 / 2.05)
    assert {"deaths: apportioned", "births: split_by_sex"} <= set(row["assumptions"].split("; "))


def test_a_national_count_of_one_year_is_shared_by_the_census(cases):
    row = cases.totals("A", 1961, sex="male")
    assert row["entries"] == approx(120 / 4 / 3)
    assert {"entries: from_one_year", "entries: shared_by_census"} <= set(row["assumptions"].split("; "))


def test_a_missing_minor_component_is_null_and_a_warning(cases):
    assert cases.totals("A", 1961)["net_migrants"] is None
    (issue,) = cases.issues("component_missing", 1961, "A")
    assert issue["severity"] == "warning"
    assert "net_migrants" in issue["message"]


def test_a_component_of_one_sex_stays_in_the_equation_for_both(cases):
    row = cases.totals("B", 1961)
    assert row["net_migrants"] == 8
    assert "net_migrants: missing" in row["assumptions"]


def test_without_a_census_by_age_there_are_totals_alone(cases):
    assert cases.totals("C", 1891)["population"] > 0 and not cases.ages("C", 1891)
    assert cases.issues("totals_only", 1891)


def test_a_first_year_that_lacks_the_census_years_events_says_so(cases):
    assert years_of(cases, "A", 1860) == []
    (issue,) = cases.issues("chain_ended", 1861, "A")
    assert issue["severity"] == "warning"
    assert "1861 has no estimate for want of the births and deaths of 1860," in issue["message"]
    assert "event_year" in issue["message"] and "1860年の出生数と死亡数" in issue["message_ja"]


def test_a_census_from_before_the_records_is_only_a_note(cases):
    assert {issue["severity"] for issue in cases.issues("chain_ended", 1851)} == {"note"}


def test_a_year_without_deaths_ends_the_chain_for_good(cases):
    assert years_of(cases, "A", 1960) == [1961]
    (issue,) = cases.issues("chain_ended", 1962, "A")
    assert "complete deaths of 1962," in issue["message"]


def test_age_at_death_is_split_between_cohorts(cases):
    ages = cases.ages("N", 1974)
    assert [ages[age] for age in (0, 1, 54, 55)] == approx([100 - 9, 300 - 1, 300 - 10, 300 - 10])
    assert cases.issues("between_cohorts", 1974)


def test_a_birth_year_is_split_at_the_reference_date(cases):
    ages = cases.ages("N", 1977)
    assert (ages[51], ages[52]) == approx((300 - 20 * 3 / 12, 300 - 20 * 9 / 12))


def test_without_moves_the_flows_give_them(cases):
    row = cases.totals("A", 1921)
    assert (row["in_migrants"], row["out_migrants"]) == approx((4, 40 / 4 + 80 * 3 / 4))


def test_without_a_register_foreigners_go_where_the_census_found_them(cases):
    assert [cases.totals(area, 1917)["foreign_net_migrants"] for area in "ABCN"] == approx([30, 10, 0, 40])
    assert cases.ages("N", 1917)[20] == approx(340 + 40)
    assert cases.totals("A", 1917, "citizen")["population"] == approx(9100)


def test_a_census_without_sexes_ends_the_chains_by_sex(cases):
    row = cases.totals("A", 1912)
    assert (row["base_year"], row["population"]) == (1911, 9100)
    assert years_of(cases, "A", 1910) == [1911]


def test_the_error_of_closure_is_spread_evenly_over_the_years(cases):
    rows = [cases.totals("A", year) for year in range(1981, 1985)]
    assert [row["error_of_closure"] for row in rows] == [None, None, None, 40]
    assert [row["revised_population"] - row["population"] for row in rows] == approx([10, 20, 30, 40])
    assert cases.totals("A", 1951)["revised_population"] is None


def test_the_revision_follows_the_cohort(cases):
    def revisions(area, year):
        changes = cases.ages(area, year, column="round(revised_population - population, 6)")
        return {age: change for age, change in changes.items() if change}

    assert revisions("N", 1982) == {32: 20}
    assert revisions("A", 1982) == {25: 20 * 2 / 5, 30: 20 * 3 / 5}
    assert revisions("A", 1984) == {30: 40}


def test_estimates_are_compared_with_censuses_and_official_estimates(cases):
    query = """
        select year, kind, by_age, age_from, error, error_per_cent from population_estimate_errors
        where area = 'A' and base_year = 1980 and abs(error) > 1e-6 order by all
    """
    assert [tuple(row.values()) for row in cases.rows(query)] == [
        (1982, "estimate", False, 0, approx(300), approx(100 * 300 / 9000)),
        (1984, "census", False, 0, approx(-40), approx(-100 * 40 / 9540)),
        (1984, "census", True, 30, approx(-40), approx(-100 * 40 / 540)),
    ]


def test_a_population_below_zero_ends_its_chain(cases):
    (issue,) = cases.issues("population_below_zero", 1987)
    assert (issue["area"], issue["amount"]) == ("A", 9100 - 9500)
    assert years_of(cases, "A", 1986) == []


def test_the_other_areas_go_on_and_say_that_they_are_not_fitted(cases):
    assert set(cases.ages("B", 1987, column="method").values()) == {"scaled"}
    assert cases.issues("ages_not_fitted_to_parent", 1987)


def test_an_age_group_below_zero_is_null(cases):
    amounts = {issue["area"]: issue["amount"] for issue in cases.issues("age_group_below_zero", 1990)}
    assert amounts == approx({"A": 500 - 520, "N": 300 - 520})
    assert cases.ages("A", 1990)[30] is None
    assert cases.ages("N", 1990)[32] is None


def test_margins_that_disagree_are_refused(cases):
    (issue,) = cases.issues("ages_margins_disagree", 1992)
    assert (issue["area"], issue["amount"]) == ("N", approx(1000))
    assert cases.issues("areas_differ_from_parent", 1992)[0]["severity"] == "warning"
    assert years_of(cases, "A", 1991, "population_estimates") == []
    assert cases.value("select converged from population_estimate_fits where year = 1992") is False


def test_a_small_gap_is_reconciled_and_recorded(cases):
    fit = cases.row("from population_estimate_fits where year = 1994")
    assert (fit["converged"], fit["gap"]) == (True, approx(10))
    (issue,) = cases.issues("areas_differ_from_parent", 1994)
    assert (issue["severity"], issue["amount"]) == ("note", approx(10))


def test_a_total_over_an_empty_row_is_refused(cases):
    (issue,) = cases.issues("ages_empty_margin", 1996)
    assert (issue["area"], issue["amount"]) == ("C", approx(25))
    assert years_of(cases, "C", 1995, "population_estimates") == []


def test_moves_that_leave_the_country_at_some_age_are_a_warning(cases):
    (issue,) = cases.issues("moves_do_not_cancel", 1994)
    assert (issue["area"], issue["amount"]) == ("N", approx(10))
    assert not cases.issues("moves_do_not_cancel", 2011)

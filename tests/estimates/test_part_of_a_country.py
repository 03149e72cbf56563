"""A top area that people move into and out of. The areas must keep those moves through the fit."""

import pytest
from pytest import approx

from tests.estimates.conftest import Estimates
from tests.estimates.files import Files, aged


@pytest.fixture(scope="module")
def towns(build):
    """Three towns and nothing above them, so the top area is their sum."""
    files = Files(list)
    for year in (1950, 2000, 2010, 2020):
        files.flat_census(year)
    # A is all but emptied, by counts without ages. There is no life table, and no census before.
    files.quiet_year(1951, deaths={"A": [({}, 2000)]}, moves={"A": [({}, 0, 7000)]})
    files.quiet_year(2001, moves={"A": [(aged("15-19"), 0, 100), (aged("60-64"), 90, 0)]})
    files.quiet_year(2011, moves={"A": [(aged("15-19"), 0, 50)], "B": [(aged("15-19"), 50, 0)]})
    for area in "ABC":
        files.monthly("births", area, 2021)
        files.monthly("deaths", area, 2021, (aged(50), 10))
    tables = {
        f"{table}_synthetic.csv": [{"age": "total"} | row for row in rows] for table, rows in files.items()
    }
    tables["births_synthetic.csv"] = files["births"]
    return Estimates(build("estimates_towns", tables, "+population_estimates +int_estimate_issues").root)


def test_moves_to_the_rest_of_the_country_stay_in_the_towns_and_their_sum(towns):
    total = towns.totals("ALL", 2001)
    assert (total["net_migrants"], total["population"]) == approx((-10, 3 * 9100 - 10))
    assert [towns.ages("A", 2001)[age] for age in (15, 60)] == approx([400, 590])
    assert [towns.ages("B", 2001)[age] for age in (15, 60)] == approx([500, 500])
    assert towns.ages("ALL", 2001)[17] == approx(300 - 100 / 5)


def test_moves_between_the_towns_leave_their_sum_alone(towns):
    assert towns.totals("ALL", 2011)["net_migrants"] == 0
    assert towns.ages("ALL", 2011)[17] == approx(300)
    assert [towns.ages(area, 2011)[15] for area in "AB"] == approx([450, 550])


def test_model_curves_take_nobody_who_is_not_there(towns):
    ages = towns.ages("A", 1951)
    assert min(ages.values()) >= 0 and sum(ages.values()) == approx(100)
    assert max(ages[20], ages[85]) < ages[50]
    assumed = towns.totals("A", 1951)["assumptions"].split("; ")
    assert {"deaths: model_mortality", "migration: model_migration"} <= set(assumed)
    assert towns.issues("model_migration", 1951, "A")[0]["severity"] == "warning"


def test_without_moves_the_sum_is_taken_as_closed(towns):
    assert towns.ages("ALL", 2021)[50] == approx(300 - 30 / 2)

"""Town D has moves and no count, so the projected towns gain from outside. They have regional blocks too."""

import pytest
from pytest import approx

from tests.projections.altered_towns import FROM_D, TO_D
from tests.projections.three_towns import TOWNS, population


def cohort(altered, method, measure, age):
    query = f"""
        select area, {measure} from projection_components
        where scenario = ? and end_year = 2025 and sex = 'male' and age_from = ?
    """
    return altered.mapping(query, method, age)


def yearly_leavers(age):
    return {
        town: 0.1 * population(town, 2020, age) + TO_D * (town == "C")
        if age == 20
        else 0.04 * population(town, 2020, age)
        for town in TOWNS
    }


@pytest.mark.parametrize("method", ["mtx", "multiregional"])
def test_flows_with_the_rest_keep_their_shares(altered, method):
    leavers, observed = cohort(altered, method, "out_migrants", 20), yearly_leavers(20)
    # The cohort goes half by the shares of 15-19, which have no D.
    arrivals = sum(leavers.values()) / 2 * FROM_D / sum(observed.values())
    departures = leavers["C"] / 2 * TO_D / observed["C"]
    assert sum(cohort(altered, method, "net_migrants", 20).values()) == approx(arrivals - departures)


def test_the_pool_keeps_its_ratio_of_arrivals_to_departures(altered):
    observed = sum(yearly_leavers(15).values()) + sum(yearly_leavers(20).values())
    arrivals, departures = (
        sum(cohort(altered, "pool", x, 20).values()) for x in ("in_migrants", "out_migrants")
    )
    assert arrivals / departures == approx(1 + (FROM_D - TO_D) / observed)


def test_net_migration_is_not_forced_to_zero(altered):
    assert set(cohort(altered, "nmr", "migration_adjustment", 20).values()) == {0}


def test_only_whole_areas_and_blocks_are_summed(altered):
    totals = altered.mapping(
        "select area, population from projection_summary where scenario = 'nmr' and year = 2030"
    )
    assert set(totals) == {"A", "B", "C", "north"}
    assert totals["north"] == approx(totals["A"] + totals["B"])

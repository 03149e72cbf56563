"""Town D has moves and no count, so the projected towns gain from outside. They have regional blocks too."""

import pytest
from pytest import approx

from tests.projections import three_towns
from tests.projections.three_towns import TOWNS, population

FROM_D, TO_D = 300, 100


@pytest.fixture(scope="module")
def part(project):
    files = three_towns.tables()
    files["areas.csv"] = """
        area,level,parent,block
        W,country,,
        A,town,W,north
        B,town,W,north
        C,town,W,south
        D,town,W,south
    """
    files["flows.csv"] += [
        {
            "origin": origin,
            "destination": destination,
            "year": 2020,
            "sex": "male",
            "age": "20-24",
            "count": count,
        }
        for origin, destination, count in (("D", "C", FROM_D), ("C", "D", TO_D))
    ]
    return project("part_of_a_country", files)


def cohort(part, method, measure, age):
    query = f"""
        select area, {measure} from projection_components
        where scenario = ? and end_year = 2025 and sex = 'male' and age_from = ?
    """
    return part.mapping(query, method, age)


def yearly_leavers(age):
    return {
        town: 0.1 * population(town, 2020, age) + TO_D * (town == "C")
        if age == 20
        else 0.04 * population(town, 2020, age)
        for town in TOWNS
    }


@pytest.mark.parametrize("method", ["mtx", "multiregional"])
def test_flows_with_the_rest_keep_their_shares(part, method):
    leavers, observed = cohort(part, method, "out_migrants", 20), yearly_leavers(20)
    # The cohort goes half by the shares of 15-19, which have no D.
    arrivals = sum(leavers.values()) / 2 * FROM_D / sum(observed.values())
    departures = leavers["C"] / 2 * TO_D / observed["C"]
    assert sum(cohort(part, method, "net_migrants", 20).values()) == approx(arrivals - departures)


def test_the_pool_keeps_its_ratio_of_arrivals_to_departures(part):
    observed = sum(yearly_leavers(15).values()) + sum(yearly_leavers(20).values())
    arrivals, departures = (
        sum(cohort(part, "pool", x, 20).values()) for x in ("in_migrants", "out_migrants")
    )
    assert arrivals / departures == approx(1 + (FROM_D - TO_D) / observed)


def test_net_migration_is_not_forced_to_zero(part):
    assert set(cohort(part, "nmr", "migration_adjustment", 20).values()) == {0}


def test_only_whole_areas_and_blocks_are_summed(part):
    totals = part.mapping(
        "select area, population from projection_summary where scenario = 'nmr' and year = 2050"
    )
    assert set(totals) == {"A", "B", "C", "north"}
    assert totals["north"] == approx(totals["A"] + totals["B"])

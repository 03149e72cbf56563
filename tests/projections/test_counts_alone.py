"""1,900 synthetic municipalities with two counts by sex and age, and nothing else."""

import numpy as np
import pytest
from pytest import approx

from benchmarks.accuracy.fitting import curve_width
from tests.projections.three_towns import AGES, SEXES, label
from tests.support import PROJECT, read_csv

EMPTY, EMPTIED, RESETTLED, RETURNING, NEW, GONE = (f"M{number:04}" for number in range(6))
BOOMING = "M0006"
SIZES = {
    EMPTY: (0, 0),
    EMPTIED: (20, 0),
    RESETTLED: (0, 20),
    RETURNING: (1, 40),
    NEW: (None, 50),
    GONE: (50, None),
}


@pytest.fixture(scope="module")
def municipal(compiled):
    random = np.random.default_rng(5)
    areas = [{"area": "W", "level": "country"}]
    areas += [{"area": f"R{number}", "level": "region", "parent": "W"} for number in range(19)]
    population = []
    for number, size in enumerate(random.lognormal(5, 1.6, 1900)):
        area = f"M{number:04}"
        areas.append({"area": area, "level": "municipality", "parent": f"R{number // 100}"})
        sizes = (50, 90) if area == BOOMING else SIZES.get(area, (size, size * 0.97))
        for year, mean in zip((2015, 2020), sizes, strict=True):
            if mean is not None:
                population += [
                    {"area": area, "year": year, "sex": sex, "age": label(age), "count": random.poisson(mean)}
                    for sex in SEXES
                    for age in AGES
                ]
    files = {"areas.csv": areas, "population.csv": population}
    return compiled(files)


def in_2050(built, method):
    query = """
        select area, (population, population - growth) from projection_summary
        inner join (select scenario from projection_scenarios where level = 'municipality') using (scenario)
        where method = ? and level = 'municipality' and year = 2050
    """
    return built.mapping(query, method)


@pytest.mark.parametrize("method", ["recommended", "ccr", "trend", "exponential", "share"])
def test_every_counted_municipality_reaches_2050(municipal, method):
    totals = in_2050(municipal, method)
    assert len(totals) == 1899
    assert GONE not in totals
    assert totals[EMPTY][0] == totals[EMPTIED][0] == 0
    # Every cohort falls by 3% a step. Areas with no usable past follow the others, and do not multiply by 40.
    for area in (RESETTLED, RETURNING, NEW):
        assert totals[area][0] / totals[area][1] == approx(0.97**6, abs=0.1)


def test_recommended_shrinks_away_the_chance_in_small_areas(municipal):
    def error(method):
        small = [end / base for end, base in in_2050(municipal, method).values() if 0 < base < 1000]
        return np.abs(np.array(small) - 0.97**6).mean()

    assert error("recommended") < 0.6 * error("ccr")


def test_what_was_assumed_or_left_out_is_reported(municipal):
    query = "select area, issue from intermediate.int_projection_issues where area in ?"
    assert municipal.mapping(query, list(SIZES)) == {
        EMPTIED: "disrupted_area",
        RESETTLED: "disrupted_area",
        RETURNING: "disrupted_area",
        NEW: "borrowed_rates",
        GONE: "area_not_projected",
    }
    assert municipal.value("select count(*) from projection_summary where area in ('W', 'R0')") == 0


def test_two_counts_give_the_panels_widths_and_say_so(municipal):
    (curve,) = [
        row for row in read_csv(PROJECT / "seeds/interval_curves.csv") if row["method"] == "recommended"
    ]
    rows = municipal.rows("""
        select *, population - growth as base from projection_summary
        where scenario = 'recommended_municipality' and level = 'municipality' and year = 2030
            and population > 0
    """)
    bases = np.array([row["base"] for row in rows])
    errors = {"horizon_years": 10, "base_population": bases, "whole_population": bases.sum(), "pace": 0}
    widths = curve_width({name: float(value) for name, value in curve.items() if name != "method"}, errors)
    assert [np.log(row["upper_80"] / row["population"]) for row in rows] == approx(widths)
    assert {(row["interval_source"], row["interval_errors"]) for row in rows} == {("borrowed", None)}
    assert rows[0]["interval_note"].startswith("The width is borrowed")


def test_runaway_growth_is_only_a_note_in_a_scenario_for_comparison(municipal):
    query = """
        select cause, severity from intermediate.int_projection_issues
        where issue = 'implausible_growth' and area = ?
    """
    found = municipal.mapping(query, BOOMING)
    assert found["ccr_municipality"] == "note"
    assert "recommended_municipality" not in found

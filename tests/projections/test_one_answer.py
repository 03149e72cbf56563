"""Levels add up, and each area has one scenario to quote."""

import duckdb
import numpy as np
import pytest
from pytest import approx

from python_udfs.projection.kernel import Control
from python_udfs.projection.leading import Above, Families, parents_of
from tests.projections.valley import by_age, files, path, totals

GAPS = """
    select max(abs(own.population - other.population))
    from population_projections as own
    inner join population_projections as other using (area, year, sex, age_from)
    where own.scenario = 'recommended' and other.scenario = ? and year > ?
"""
SUMS = """
    select max(abs(population - parts)) from population_vision_paths
    inner join (
        select parent as area, variant, year, sum(population) as parts
        from population_vision_paths inner join areas using (area) group by all
    ) using (area, variant, year)
"""


def diverging(year):
    """N1 booms among the young and S1 empties, so no level's rates are those of another."""
    pace = {"N1": 1.3, "N2": 1, "S1": 0.8, "S2": 1.05}
    return by_age(year, factor=lambda town, sex, age: pace[town] ** ((year - 2015) / 5 * (age < 40)))


@pytest.fixture(scope="module")
def uneven(compiled):
    later = totals("census", N1={2025: 5000}) + totals("estimate", S={2021: 24_000, 2022: 23_500})
    return compiled(files(population=diverging(2015) + diverging(2020), population_later=later))


def test_the_levels_agree_by_sex_and_age(uneven):
    assert uneven.value(GAPS, "recommended_region", 2000) == approx(0, abs=1e-4)
    assert path(uneven, "N1")[2025] == approx(5000)
    assert uneven.value(SUMS) == approx(0, abs=1e-6)


def test_towns_take_what_only_their_region_has_counted(uneven):
    before = sum(row["count"] for row in diverging(2020) if row["area"] in ("S1", "S2"))
    for scenario in ("recommended", "recommended_region"):
        assert [path(uneven, "S", scenario)[year] for year in (2021, 2022)] == approx([24_000, 23_500])
    assert path(uneven, "S")[2025] < 23_500 < before


def test_with_no_reference_the_vision_starts_from_today_too(uneven):
    query = "select year, population from population_vision_paths where area = 'S1' and variant = 'pattern_1'"
    assert uneven.mapping(query)[2050] == approx(path(uneven, "S1")[2050])


def test_towns_are_held_to_a_region_with_a_later_census_by_age(compiled):
    regions = [row | {"area": row["area"][0], "count": 650} for row in by_age(2025, towns=["N1", "S1"])]
    built = compiled(files(population_regions=regions))
    bases = built.mapping("select level, base_year from projection_scenarios where method = 'recommended'")
    assert bases == {"town": 2020, "region": 2025}
    towns = built.value(
        "select scenario from projection_scenarios where method = 'recommended' and level = 'town'"
    )
    regional = built.value(
        "select scenario from projection_summary where area = 'N' and year = 2050 and is_quoted"
    )
    assert towns != regional
    assert path(built, "N", towns)[2050] == approx(path(built, "N", regional)[2050])


def test_a_region_s_census_within_a_step_is_met_by_the_sum_that_is_quoted(compiled):
    regions = [
        row | {"area": row["area"][0]} for row in by_age(2022, factor=lambda *_: 2.7, towns=["N1", "S1"])
    ]
    built = compiled(files(population_regions=regions))
    quoted = "select area, population from yearly_population_totals where is_quoted and year = ?"
    assert built.mapping(quoted, 2022)["N"] == approx(9720)
    later = built.mapping(quoted, 2050)
    assert later["N"] == approx(later["N1"] + later["N2"])


def test_a_part_of_its_parent_is_left_alone_but_may_not_outgrow_it():
    families = Families(np.array([0, 0, 1]), np.array([True, True, False]))
    above = Above(np.array([[[30.0, 5.0]], [[60.0, 50.0]]]), None)
    met = parents_of(families, 2, above, None).met(np.full((2, 1, 3), 10.0))
    assert met[:, 0].tolist() == [[15, 15, 5], [30, 30, 10]]


def test_a_counted_town_keeps_its_total_and_the_others_take_up_the_difference():
    families, above = Families(np.array([0, 0]), np.array([True, True])), Above(np.array([[[90.0]]]), None)
    counted = Control(np.array([[[0, -1]], [[0, -1]]]), np.array([30.0]))
    # The parent closes at an earlier age than its towns do.
    met = parents_of(families, 2, above, counted).met(np.full((2, 1, 2), 10.0))
    assert met.sum(axis=(0, 1)) == approx([30, 60])


def test_default_scenarios_have_labels_of_their_own(uneven):
    for label in ("label", "label_ja"):
        labels = uneven.column(f"select {label} from projection_scenarios")
        assert len(set(labels)) == len(labels) > 5


def test_the_quoted_scenario_is_a_baseline_that_starts_from_today(compiled):
    scenarios = """
        scenario,method,level,base_year
        old,recommended,town,2020
        ambition,recommended,town,
        ratios,ccr,town,
        regions,recommended,region,
        baseline,recommended,town,
    """
    built = compiled(
        files(
            scenarios=scenarios,
            scenario_assumptions="scenario,component,change,value\nambition,migration,add,100",
            population_later=totals("estimate", N1={2022: 3000}, N={2022: 10_200}),
        )
    )
    query = "select area, scenario from {} where is_quoted and year = 2050"
    expected = dict.fromkeys(["X", "N", "S"], "regions") | dict.fromkeys(["N1", "N2", "S1", "S2"], "baseline")
    for mart in ("projection_summary", "yearly_population_totals"):
        assert built.mapping(query.format(mart)) == expected
    assert built.value("select scenario from projection_scenarios where is_headline") == "regions"
    # Its migrants come after the evidence year, also to towns that have no later count.
    added = [
        path(built, "S2", "ambition")[year] - path(built, "S2", "baseline")[year]
        for year in range(2021, 2026)
    ]
    assert added == approx(added[-1] * np.array([0, 0, 1 / 3, 2 / 3, 1]), abs=1e-6)


def test_between_steps_a_total_runs_straight(demo):
    totals = path(demo, "ZZ", "ccr")
    assert [totals[year] for year in range(2030, 2036)] == approx(np.linspace(totals[2030], totals[2035], 6))
    query = "select population from projection_summary where scenario = 'ccr' and area = 'ZZ' and year = 2035"
    assert totals[2035] == approx(demo.value(query))


def test_every_area_of_japan_has_one_quoted_projection_and_is_the_sum_of_its_parts(official):
    quoted = (
        "select area, population from projection_summary where is_quoted and level != 'block' and year = 2050"
    )
    assert official.value(f"select count(*) = count(distinct area) and count(*) > 1900 from ({quoted})")
    gap = f"""
        select max(abs(population - parts)) from ({quoted}) inner join (
            select parent as area, sum(population) as parts
            from ({quoted}) inner join areas using (area) group by all
        ) using (area)
    """
    assert official.value(gap) == approx(0, abs=0.01)
    assert official.value(GAPS, "recommended_prefecture", 2020) == approx(0, abs=0.01)
    assert official.value(SUMS) == approx(0, abs=0.01)
    with duckdb.connect(official.root / "idou.duckdb", read_only=True) as published:
        profile = "select value from area_profile('14101') where indicator = 'population' and year = 2050"
        assert published.sql(profile).fetchall() == [(official.mapping(quoted)["14101"],)]

"""Iceland's regions, with no census, and two synthetic towns whose register runs past their censuses."""

import pytest
from pytest import approx

from tests.projections.three_towns import AGES, SEXES, label
from tests.support import files_of

FILES = {
    "scenarios.csv": "scenario,method\nbaseline,recommended\nold,damped\nmore_children,recommended",
    "scenario_assumptions.csv": "scenario,component,change,value\nmore_children,fertility,multiply,1.3",
}


@pytest.fixture(scope="module")
def iceland(compiled):
    return compiled(files_of("panels/iceland_regions") | FILES)


def mapes(iceland, method):
    query = """
        select avg(mape) from projection_accuracy where method = ? and level = 'region'
        group by horizon_years order by horizon_years
    """
    return iceland.column(query, method)


def test_a_register_is_backtested_as_if_it_were_a_census(iceland):
    assert mapes(iceland, "ccr") == approx([8.30, 12.04, 12.12], abs=0.005)
    assert all(
        ours < plain for ours, plain in zip(mapes(iceland, "recommended"), mapes(iceland, "ccr"), strict=True)
    )


def test_damped_has_the_scores_that_were_published_for_its_design(iceland):
    assert mapes(iceland, "damped") == approx([7.11, 7.03, 7.72], abs=0.005)


def test_the_regions_and_their_sum_have_intervals_to_30_years(iceland):
    rows = iceland.rows("from projection_summary where scenario = 'baseline' and year > 2018")
    assert len(rows) == 9 * 6
    for row in rows:
        assert row["lower_80"] < row["population"] < row["upper_80"]
        assert row["interval_source"] == "own"
        assert ("reach 15 years" in (row["interval_note"] or "")) == (row["year"] > 2033)


def test_the_shared_error_leaves_the_whole_country_a_wide_interval(iceland):
    # The country's own total missed by 4% or more in a boom, a crash and the boom after.
    row = iceland.row("from projection_summary where scenario = 'baseline' and area = 'IS' and year = 2023")
    assert row["upper_80"] > 1.03 * row["population"]


def test_a_scenario_with_assumptions_has_its_baselines_width_and_says_so(iceland):
    query = """
        select (area, year)::text, upper_80 / population from projection_summary
        where scenario = ? and year > 2018
    """
    assert iceland.mapping(query, "more_children") == approx(iceland.mapping(query, "baseline"))
    row = iceland.row("""
        select distinct interval_source, interval_note, interval_coverage from projection_summary
        where scenario = 'more_children' and year > 2018
    """)
    assert (row["interval_source"], row["interval_coverage"]) == ("baseline", None)
    assert "does not allow for their being wrong" in row["interval_note"]


@pytest.fixture(scope="module")
def past_the_census(compiled):
    """Each cohort fell by 2% between the censuses, and by 10% in the register since."""
    sizes = {("census", 2015): 1000, ("census", 2020): 980, ("register", 2020): 1100, ("register", 2025): 990}
    population = [
        {"area": area, "kind": kind, "year": year, "sex": sex, "age": label(age), "count": size}
        for (kind, year), size in (sizes | {("register", 2023): 1050}).items()
        for area in "AB"
        for sex in SEXES
        for age in AGES
    ]
    files = {
        "areas.csv": "area,level,parent\nW,country,\nA,town,W\nB,town,W",
        "population.csv": population,
        "scenarios.csv": """
            scenario,method,base_year
            plain,ccr,2025
            latest,recommended,2025
            between,recommended,2023
            boom,recommended,2025
        """,
        "scenario_assumptions.csv": "scenario,component,change,value,area\nboom,migration,add,9000,A",
    }
    return compiled(files)


@pytest.mark.parametrize(
    ("scenario", "year", "cohort"),
    [
        ("plain", 2030, 990 * 0.9),
        ("latest", 2030, 990 * (0.9 + (0.9 + 0.98) / 2) / 2),
        ("between", 2028, 1050 * 0.98),
    ],
)
def test_a_scenario_starts_from_the_register_and_never_compares_it_with_a_census(
    past_the_census, scenario, year, cohort
):
    query = """
        select population from population_projections
        where scenario = ? and area = 'A' and year = ? and sex = 'male' and age_from = 30
    """
    assert past_the_census.value(query, scenario, year) == approx(cohort)


def test_rates_taken_from_the_censuses_are_noted(past_the_census):
    query = """
        select year from intermediate.int_projection_issues where issue in ('earlier_rates', 'borrowed_rates')
    """
    assert past_the_census.column(query) == [2023]


def test_runaway_growth_is_a_warning_in_a_scenario_to_quote(past_the_census):
    query = """
        select cause, area, severity from intermediate.int_projection_issues
        where issue = 'implausible_growth'
    """
    assert past_the_census.row(query) == {"cause": "boom", "area": "A", "severity": "warning"}

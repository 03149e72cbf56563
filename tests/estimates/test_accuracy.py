"""The estimates against the demo country's true population, and against Japan's official estimates."""

import pytest

from tests.support import read_csv, real_data

TRUTH = """
    with truth as (
        select
            ancestor as area, year, sex::varchar as sex, age, count,
            unnest(if(nationality = 'citizen', ['citizen', 'total'], ['total'])) as nationality
        from read_parquet(?) join intermediate.int_area_ancestors using (area)
    ),

    totals as (
        select level, year, nationality, population, sum(count) as true_population
        from population_estimate_totals join truth using (area, year, nationality, sex)
        group by level, area, year, nationality, sex, population
    ),

    ages as (
        select level, year, base_year, population, revised_population, sum(count) as true_population
        from population_estimates join truth using (area, year, nationality, sex)
        where nationality = 'total' and age between age_from and coalesce(age_to, 999)
        group by level, area, year, base_year, sex, age_from, population, revised_population
    )
"""


@pytest.fixture(scope="module")
def against_truth(demo):
    return lambda query: demo.mapping(
        TRUTH + query, str(demo.root / "truth" / "synthetic_population.parquet")
    )


def test_totals_are_exact_from_a_complete_census_and_monthly_components(against_truth):
    exact = against_truth("""
        select level, count_if(abs(population - true_population) < 1e-6) from totals
        where year between 2016 and 2020 group by all
    """)
    rows_per_area = 5 * 2 * 2
    assert exact == {"country": rows_per_area, "region": 3 * rows_per_area, "district": 12 * rows_per_area}


def test_the_census_then_closes_without_error(demo):
    query = "select max(abs(error_of_closure)) from population_estimate_totals where year = 2020"
    assert demo.value(f"{query} and nationality = 'total'") < 1e-6


@pytest.mark.parametrize(
    ("rows", "documented"),
    [
        ("totals where year <= 2015 and nationality = 'total'", (0.03, 0.09, 0.18)),
        ("ages where year = 2016", (0.25, 0.15, 0.32)),
        ("ages where year = 2020", (0.58, 0.70, 1.44)),
        ("ages where year <= 2015 and year = base_year + 1", (0.51, 0.41, 0.93)),
        ("ages where year <= 2015 and year = base_year + 5", (0.84, 0.81, 1.78)),
    ],
)
def test_approximations_are_no_worse_than_the_docs_say(against_truth, rows, documented):
    errors = against_truth(f"""
        select level, 100 * sum(abs(population - true_population)) / sum(true_population)
        from {rows} group by all
    """)
    for level, figure in zip(("country", "region", "district"), documented, strict=True):
        assert round(errors[level], 2) <= figure


def test_the_revised_series_is_nearer_the_truth(against_truth):
    is_nearer = against_truth("""
        select level, sum(abs(revised_population - true_population)) < sum(abs(population - true_population))
        from ages where year < 2020 and year < base_year + 5 group by all
    """)
    assert is_nearer == {"country": True, "region": True, "district": True}


def test_japans_citizens_in_2001_are_near_the_official_estimate(japan):
    official = dict.fromkeys((f"{code:02}" for code in range(1, 48)), 0)
    for row in read_csv(real_data("japan/tidy/population.csv")):
        if (row["year"], row["nationality"], row["age"]) == ("2001", "citizen", "total"):
            official[row["area"]] += float(row["count"])
    ours = japan.mapping("""
        select area, population from population_estimate_totals
        where year = 2001 and nationality = 'citizen' and sex = 'total'
    """)
    errors = [100 * abs(ours[area] / count - 1) for area, count in official.items()]
    assert sum(errors) / 47 <= 0.1
    assert max(errors) <= 0.3


def test_citizens_without_their_share_of_unknown_nationality_are_a_warning(japan):
    query = """
        select unnest(generate_series(year, last_year)) from data_issue_details
        where issue = 'citizens_not_prorated' and severity = 'warning'
    """
    years = japan.column(query)
    assert 2021 in years and 2001 not in years


def test_the_demo_has_no_warning_and_japan_only_those_of_its_missing_foreigners(demo, japan):
    query = "select issue from data_issues where subject = 'estimate' and severity = 'warning' order by issue"
    assert demo.column(query) == []
    assert japan.column(query) == ["citizens_not_prorated", "component_missing"]

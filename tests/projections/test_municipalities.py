"""Japan's municipalities: the README's figures, and what their register adds to a census."""

import re

import duckdb
import pytest
from pytest import approx

from tests.support import PROJECT, files_of, real_data

OUTSIDE_FUKUSHIMA = "level = 'municipality' and area not like '07%'"
SCENARIO = {"scenarios.csv": "scenario,method,level\nrecommended,recommended,municipality"}


def registers(last_year):
    paths = (
        real_data(f"japan/register/{year % 100}03ssjin.{'xls' if year <= 2020 else 'xlsx'}")
        for year in range(2015, last_year + 1)
    )
    return {path.name: path for path in paths}


def readme(pattern):
    text = " ".join((PROJECT / "README.md").read_text("utf-8").split())
    return [float(figure) for figure in re.search(pattern.replace("#", r"([\d.]+)"), text).groups()]


@pytest.fixture(scope="module")
def municipalities(compiled):
    return compiled(files_of("panels/japan_census") | registers(2021) | SCENARIO)


def test_the_readme_s_errors_are_the_backtests(municipalities):
    query = """
        select horizon_years, avg(mape) from projection_accuracy
        where method = ? and level = 'municipality' group by all
    """
    own, ratios = (municipalities.mapping(query, method) for method in ("recommended", "ccr"))
    quoted = readme("errs by #% after 5 years and #% after 20, against #% and #%")
    assert [own[5], own[20], ratios[5], ratios[20]] == approx(quoted, abs=0.05)


def test_the_register_up_to_january_2017_takes_the_error_in_2020_under_1_5_per_cent(municipalities):
    query = f"""
        select later_years, 100 * avg(abs(projected / actual - 1)) from intermediate.int_backtest_outcomes
        where method = 'recommended' and base_year = 2015 and horizon_years = 5 and {OUTSIDE_FUKUSHIMA}
        group by all
    """
    errors = municipalities.mapping(query)
    assert errors[2] < 1.5
    assert [errors[0], errors[4]] == approx(readme("from #% to #% with the register"), abs=0.05)


def test_the_register_up_to_january_2020_takes_it_under_1_per_cent(compiled, municipalities, tmp_path):
    files = files_of("panels/japan_census")
    duckdb.read_parquet(str(files["population.parquet"])).filter("year between 2000 and 2015").write_parquet(
        str(tmp_path / "cut.parquet")
    )
    cut = compiled(files | {"population.parquet": tmp_path / "cut.parquet"} | registers(2020) | SCENARIO)
    projected = cut.mapping(f"""
        select area, population from intermediate.int_projected_totals
        where year = 2020 and {OUTSIDE_FUKUSHIMA}
    """)
    counted = municipalities.mapping("""
        select area, population from intermediate.int_count_candidates where year = 2020 and kind = 'census'
    """)
    assert len(projected) == 1682
    assert 100 * sum(abs(projected[area] / counted[area] - 1) for area in projected) / 1682 < 1


def test_towns_estimates_are_as_good_as_the_census_carried_by_the_register(municipalities):
    query = f"""
        select 100 * avg(abs(population / next_census_population - 1)) from (
            select area, sum(population) as population, sum(next_census_population) as next_census_population
            from intermediate.int_estimate_totals inner join intermediate.int_areas using (area)
            where year = 2020 and nationality = 'total' and {OUTSIDE_FUKUSHIMA} group by all
        )
    """
    # A separate calculation of that gives 0.87, and the recorded components alone 1.10.
    assert municipalities.value(query) < 0.875

"""A fault costs only the rows that it touches, and `data_issues` says why."""

import shutil
from math import prod

import duckdb
import pytest
from pytest import approx

from tests.net_migration.made_up_censuses import rate


def issues(built, issue):
    query = "select coalesce(area, ''), message from intermediate.int_net_migration_issues"
    return built.mapping(f"{query} where issue = ?", issue)


def rates(built, level, source="life_table"):
    query = """
        select * from total_net_migration_rates
        where level = ? and survival_source = ? and sex = 'male' and rate_method = 'forward'
    """
    return {row["area"]: row for row in built.rows(query, level, source)}


def cohort(built, area, age, source="life_table"):
    query = (
        "select * from net_migration where area = ? and age_from = ? and survival_source = ? and sex = 'male'"
    )
    return built.row(query, area, age, source)


def test_sound_areas_are_computed_beside_broken_ones(made_up):
    row = rates(made_up, "broken")["broken_out"]
    assert row["tnmr"] == approx(
        prod(1 + rate("broken_out", "male", 2020, age) for age in range(5, 91, 5)) - 1
    )
    assert not row["from_birth"]
    assert "2020-2025" in issues(made_up, "births_missing")["broken_out"]
    assert rates(made_up, "broken", "census")["broken_out"]["tnmr"] < 0


def test_an_interval_that_does_not_fit_the_age_groups_and_is_too_long_to_graduate(made_up):
    assert made_up.value("select count(*) from net_migration where level = 'misfit'") == 0
    assert set(issues(made_up, "interval_does_not_fit_ages")) == {"misfit_in", "misfit_out"}


def test_an_empty_start_cohort_has_migrants_and_no_rate(made_up):
    row = cohort(made_up, "broken_empty", 45)
    assert row["net_migrants_forward"] == row["end_population"] > 0
    assert row["rate_on_start_population"] is row["rate_on_closed_population"] is None
    total = rates(made_up, "broken")["broken_empty"]
    assert total["tnmr"] is total["ishikawa_sum"] is total["final_sex_ratio"] is None
    assert total["tnmr_to_20"] > 0
    found = issues(made_up, "empty_start_cohort")
    assert set(found) == {"broken_empty", "broken_deserted", "childless_out"}
    assert "ages from 45 " in found["broken_empty"]


@pytest.mark.parametrize("source", ["life_table", "census"])
def test_an_area_with_nobody_has_no_migrants_and_no_rate(made_up, source):
    assert cohort(made_up, "broken_deserted", 20, source)["net_migrants_average"] == 0
    assert rates(made_up, "broken", source)["broken_deserted"]["tnmr"] is None


@pytest.mark.parametrize("source", ["life_table", "census"])
def test_a_missing_age_group_is_not_zero(made_up, source):
    assert cohort(made_up, "broken_gap", 30, source)["net_migrants_forward"] is None
    assert cohort(made_up, "broken_gap", 35, source)["net_migrants_forward"] is not None
    assert rates(made_up, "broken", source)["broken_gap"]["tnmr"] is None
    assert made_up.column(
        "select distinct net_migrants_forward from net_migration_totals where area = 'broken_gap'"
    ) == [None]
    assert set(issues(made_up, "age_group_missing")) == {"broken_gap", "pair_gap"}


def test_an_absent_area_is_left_out_and_no_pair_steps_over_a_census(made_up):
    absent = {"broken_gone", "skipping_one"}
    assert not absent & set(made_up.column("select distinct area from net_migration"))
    assert set(issues(made_up, "area_absent_from_census")) == absent


def test_one_coarse_table_does_not_coarsen_the_others(made_up):
    found = rates(made_up, "broken", "census")
    assert (found["broken_coarse"]["last_age"], found["broken_out"]["last_age"]) == (70, 90)
    query = """
        select sum(net_migrants_forward) from net_migration
        where level = 'broken' and survival_source = 'census' and sex = 'male' and age_from >= 70
    """
    assert made_up.value(query) == approx(0, abs=1e-6)


def test_census_survival_never_compares_an_area_with_itself(made_up):
    assert rates(made_up, "long", "census") == {}
    assert cohort(made_up, "pair_in", 30, "census")["net_migrants_forward"] is None
    assert not rates(made_up, "broken", "census")["broken_in"]["from_birth"]
    assert rates(made_up, "broken")["broken_in"]["from_birth"]


def test_doubtful_results_are_flagged(made_up):
    assert set(issues(made_up, "possible_boundary_change")) == {"broken_annexed"}
    assert "broken_out" in issues(made_up, "census_survival_not_national")
    assert set(issues(made_up, "small_cohorts")) == {"broken_empty"}
    assert set(issues(made_up, "rate_out_of_range")) == {"broken_empty"}
    assert len(issues(made_up, "areas_taken_as_country")) == 1
    distant = issues(made_up, "life_table_distant")
    assert "broken_out" in distant
    assert "plain_out" not in distant


def test_a_gap_in_published_rates_ends_the_table(made_up):
    row = rates(made_up, "rates", "published_rates")["rates_gap"]
    assert (row["tnmr"], row["tnmr_to_20"]) == (None, approx(1.1**4 * 0.7 - 1))
    assert set(issues(made_up, "cohorts_do_not_chain")) == {"rates_gap"}


def test_survival_ratios_that_match_no_census_are_named(made_up):
    query = "select year from intermediate.int_net_migration_issues where issue = 'survival_ratio_not_used'"
    assert made_up.column(query) == [1805]


@pytest.mark.parametrize(
    ("data_test", "damage"),
    [
        ("each_period_has_one_headline", "update total_net_migration_rates set is_headline = true"),
        ("no_migration_gives_tnmr_zero", "update total_net_migration_rates set tnmr = tnmr + 0.001"),
        ("net_migrants_of_a_table_add_to_tnmr", "update net_migration_life_tables set dx = qx"),
        (
            "census_survival_migrants_add_to_zero",
            "update net_migration set net_migrants_forward = 0 where area = 'plain_in'",
        ),
    ],
)
def test_each_data_test_catches_a_wrong_number(made_up, tmp_path, data_test, damage):
    (compiled,) = (made_up.root / ".idou" / "target" / "compiled").rglob(f"{data_test}.sql")
    with duckdb.connect(shutil.copy(made_up.root / ".idou" / "build.duckdb", tmp_path)) as connection:
        assert not connection.execute(compiled.read_text()).fetchall()
        connection.execute(damage)
        assert connection.execute(compiled.read_text()).fetchall()

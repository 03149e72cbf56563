"""Japan's prefectures against Hirosima and a separate calculation, and Bombay against UN Manual VI."""

import pytest
from pytest import approx

from tests.support import read_csv, real_data

PREFECTURES = "from total_net_migration_rates where level = 'prefecture' and nationality = 'total'"
MEN = f"{PREFECTURES} and sex = 'male' and rate_method = 'forward'"


def test_every_prefecture_and_period_has_a_rate_by_every_method(japan):
    counts = japan.column(f"select count(tnmr) {PREFECTURES} group by sex, survival_source, rate_method")
    # Balanced survival needs deaths, which begin in 1975.
    assert sorted(counts) == [47 * 9] * (3 * 4) + [47 * 14] * (3 * 2 * 4)


@pytest.mark.parametrize(("area", "to_20", "tnmr"), [("32", -0.332, -0.206), ("13", 0.670, 0.926)])
def test_shimane_and_tokyo_men_in_2000_to_2005(japan, area, to_20, tnmr):
    row = japan.row(
        f"select * {MEN} and survival_source = 'life_table' and start_year = 2000 and area = ?", area
    )
    assert row["tnmr_to_20"] == approx(to_20, abs=0.001)
    assert row["tnmr"] == approx(tnmr, abs=0.02)


@pytest.mark.parametrize(("area", "tnmr"), [("32", -0.2205), ("13", 0.9062)])
def test_the_same_by_a_separate_calculation_that_ends_at_90_to_94(japan, area, tnmr):
    """With Greville's life tables. Shimane's death rate at 90-94 passes 0.2 between the two censuses."""
    query = f"select tnmr {MEN} and survival_source = 'life_table' and start_year = 2000 and area = ?"
    assert japan.value(query, area) == approx(tnmr, abs=2e-4)


@pytest.mark.parametrize("source", ["census", "life_table"])
def test_nagasaki_then_saga_are_lowest_in_1960_to_1965(japan, source):
    query = f"select area, tnmr {MEN} and survival_source = ? and start_year = 1960 order by tnmr limit 2"
    lowest = japan.mapping(query, source)
    assert list(lowest) == ["42", "41"]
    assert list(lowest.values()) == approx([-0.828, -0.799], abs=0.001 if source == "census" else 0.02)


def test_each_row_names_its_life_tables(japan):
    used = japan.mapping(
        f"select start_year, survival_from {MEN} and survival_source = 'life_table' and area = '32'"
    )
    assert used[1960] == "JP 1960, JP 1965"
    assert used[2000] == "32 2000, 32 2005"
    assert used[2015] == "JP 2015, JP 2020"


def test_okinawas_coarse_census_closes_only_its_own_table(japan):
    last_ages = japan.mapping(
        f"select area, last_age {MEN} and survival_source = 'census' and start_year = 1950"
    )
    assert last_ages.pop("47") == 70
    assert set(last_ages.values()) == {85}


def test_census_survival_migrants_cancel_in_every_period(japan):
    query = """
        select sum(net_migrants_forward) from net_migration_totals
        where survival_source = 'census' and level = 'prefecture' group by start_year, sex
    """
    assert japan.column(query) == approx([0] * (14 * 3), abs=1e-3)


def test_the_return_of_the_amami_islands_is_the_only_boundary_change_flagged(japan):
    query = "select area, year from data_issue_details where issue = 'possible_boundary_change'"
    assert sorted(tuple(row.values()) for row in japan.rows(query)) == [("46", 1955), ("47", 1955)]


def test_bombay_1941_to_1951(build):
    folder = real_data("reference/bombay_1951")
    cohorts = read_csv(folder / "input.csv")
    period = {"area": "Bombay", "start_year": 1941, "end_year": 1951}
    files = {
        "population.csv": [
            {"area": "Bombay", "year": year, "age": row[f"age_{year}"], "count": row[f"pop_{year}"]}
            for year in (1941, 1951)
            for row in cohorts
        ],
        "survival_ratios.csv": [
            {**period, "end_age": row["age_1951"], "survival_ratio": row["sr"]} for row in cohorts
        ],
    }
    built = build("bombay", files, "+net_migration_totals")
    total = built.row("select * from net_migration_totals where area = 'Bombay'")
    assert (total["net_migrants_forward"], total["age_from"]) == (approx(562_043, abs=1), 10)
    # The manual rounds each cohort before it adds them.
    assert (
        built.value("select sum(round(net_migrants_forward)) from net_migration where area = 'Bombay'")
        == 562_043
    )
    for method in ("forward", "reverse", "average"):
        found = built.column(
            f"select net_migrants_{method} from net_migration where area = 'Bombay' order by age_from"
        )
        expected = [float(row[f"net_{method}"]) for row in read_csv(folder / "expected_migest.csv")]
        assert found == approx(expected, abs=0.5)

"""Flows by sex and age, fitted to three tables that are published apart."""

import numpy as np
from pytest import approx

from tests.estimates.files import AREAS
from tests.estimates.flow_cases import CLASSES, TRUE_FLOWS
from tests.support import read_csv, real_data


def fitted(cases, year):
    query = "select origin, destination, sex, age_from, migrants from estimated_flows where year = ?"
    table = np.zeros((3, 3, 4))
    for row in cases.rows(query, year):
        k = CLASSES.index((row["sex"], "40+" if row["age_from"] else "0-39"))
        table[AREAS.index(row["origin"]), AREAS.index(row["destination"]), k] = row["migrants"]
    return table


def test_the_fit_equals_plain_scaling_of_the_whole_table(cases):
    true = np.zeros((3, 3, 4))
    for (origin, destination), counts in TRUE_FLOWS.items():
        true[AREAS.index(origin), AREAS.index(destination)] = counts
    expected = np.ones(true.shape)
    for axis in [0, 1, 2] * 500:
        expected *= true.sum(axis, keepdims=True) / np.maximum(expected.sum(axis, keepdims=True), 1e-300)
    assert fitted(cases, 1930) == approx(expected, abs=0.05)
    assert cases.value("select bool_and(is_estimated) from estimated_flows")


def test_a_matrix_for_each_sex_is_kept(cases):
    assert fitted(cases, 1929)[0, 2].reshape(2, 2).sum(axis=1) == approx([50 + 250, 100 + 100])


def test_observed_flows_win(cases):
    assert not fitted(cases, 1931).any()


def test_a_small_gap_is_reconciled_and_recorded(cases):
    assert fitted(cases, 1932)[:, 2].sum() == approx(500 + 400)
    assert cases.issues("flow_margins_reconciled", 1932)[0]["amount"] >= 2


def test_an_area_far_from_the_matrix_has_null_flows(cases):
    (issue,) = cases.issues("flow_margin_not_usable", 1933)
    assert (issue["area"], issue["amount"]) == ("C", 90)
    table = fitted(cases, 1933)
    assert np.isnan(table[:2, 2]).all()
    assert table[0, 1].sum() == approx(1000)


def test_more_arrivals_than_departures_at_an_age_are_refused(cases):
    assert cases.issues("flows_margins_disagree", 1934)[0]["amount"] == approx(100)
    assert not fitted(cases, 1934).any()


def test_a_margin_that_no_flow_can_reach_is_refused(cases):
    (issue,) = cases.issues("flows_empty_margin", 1935)
    assert (issue["area"], issue["amount"]) == ("A", approx(100))
    assert not fitted(cases, 1935).any()


def test_japans_flows_of_2025_meet_all_three_margins(japan):
    def sums(*keys):
        query = f"select {', '.join(keys)}, sum(migrants) from estimated_flows where year = 2025 group by all"
        return {tuple(row.values())[:-1]: tuple(row.values())[-1] for row in japan.rows(query)}

    matrix = {
        (row["origin"], row["destination"]): float(row["count"])
        for row in read_csv(real_data("japan/tidy/flows.csv"))
        if row["year"] == "2025"
    }
    assert sums("origin", "destination") == approx(matrix, abs=1e-6)
    by_age = read_csv(real_data("japan/tidy/moves_2025_by_age.csv"))
    for end, column in [("origin", "out_migrants"), ("destination", "in_migrants")]:
        published = {
            (row["area"], row["sex"], int(row["age"].rstrip("+").split("-")[0])): float(row[column])
            for row in by_age
        }
        assert len(published) == 47 * 2 * 19
        # The published ages leave out two people, who are spread over them.
        assert sums(end, "sex", "age_from") == approx(published, abs=0.5)


def test_the_demos_flows_are_nearer_the_truth_than_one_age_pattern_for_all(demo):
    query = """
        with true_flows as (
            select
                area::varchar as origin, destination::varchar as destination, sex::varchar as sex,
                least(age // 5 * 5, 85) as age_from, count(*) as moved
            from read_parquet(?) where event = 'move' and year = 2015 group by all
        ),

        compared as (
            select
                migrants, coalesce(moved, 0) as moved,
                sum(moved) over (partition by origin, destination)
                * sum(moved) over (partition by sex, age_from) / sum(moved) over () as by_one_pattern
            from (from estimated_flows where year = 2015)
            full join true_flows using (origin, destination, sex, age_from)
        )

        select
            count(*) = count(migrants) as is_complete,
            sum(abs(migrants - moved)) < sum(abs(by_one_pattern - moved)) as is_nearer,
            round(100 * sum(abs(migrants - moved)) / sum(moved)) <= 37 as is_as_documented
        from compared
    """
    row = demo.row(query, str(demo.root / "truth" / "synthetic_events.parquet"))
    assert row == {"is_complete": True, "is_nearer": True, "is_as_documented": True}

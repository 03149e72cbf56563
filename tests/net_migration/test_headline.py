"""Balanced survival, the choice of one rate to quote, and what is said with it."""

import numpy as np
import pytest
from pytest import approx

from tests.net_migration.made_up_censuses import COUNTS, MORTALITY, SEXES, rate, survival
from tests.net_migration.test_methods import STEPS, by_age, start_of, total_rate
from tests.support import read_csv, real_data


def headline(built, area, end_year=2020, sex="total"):
    query = "from total_net_migration_rates where is_headline and area = ? and end_year = ? and sex = ?"
    return built.row(query, area, end_year, sex)


@pytest.mark.parametrize("area", MORTALITY)
def test_balanced_survival_tells_local_mortality_from_migration(made_up, area):
    for sex in SEXES:
        found = by_age(made_up, "net_migration", area, "balanced", sex)[80]["survival_ratio"]
        assert found == approx(survival(2070, sex, 80, 5) ** MORTALITY[area])
    assert total_rate(made_up, area, source="balanced", sex="total")["tnmr"] == approx(0, abs=1e-9)
    assert abs(total_rate(made_up, area, source="census", sex="total")["tnmr"]) > 0.05


def test_deaths_in_another_unit_are_named_and_not_fitted(made_up):
    assert made_up.rows("from net_migration where area = 'plain_in' and survival_source = 'balanced'") == []
    query = "select area, severity from intermediate.int_net_migration_issues where issue = ?"
    assert made_up.mapping(query, "deaths_do_not_fit_life_table") == {"plain_in": "warning"}


def test_the_average_rate_and_the_total_up_to_65(made_up):
    forward = {age: rate("plain_out", "male", 2000, age) for age in STEPS}
    average = [(q + q / survival(2000, "male", age, 5)) / 2 for age, q in forward.items()]
    row = total_rate(made_up, "plain_out", "average")
    assert row["tnmr"] == approx(np.prod(np.add(1, average)) - 1)
    assert row["tnmr_to_65"] == approx(np.prod(np.add(1, average[:13])) - 1)
    assert total_rate(made_up, "rates_whole", source="published_rates")["tnmr_to_65"] is None


def test_the_standard_error_is_that_of_simulated_deaths_and_moves(made_up):
    random, alive = np.random.default_rng(1), 1
    for age in STEPS:
        people, ratio = round(start_of("plain_out", "male", age)), survival(2000, "male", age, 5)
        net, each_way = rate("plain_out", "male", 2000, age) * people, 0.05 * 5 * people / 2
        arrivals, departures = (random.poisson(each_way + max(side, 0), 20_000) for side in (net, -net))
        alive = alive * (
            1 + (random.binomial(people, ratio, 20_000) + arrivals - departures) / people - ratio
        )
    assert total_rate(made_up, "plain_out")["standard_error"] == approx(alive.std(), rel=0.02)


def test_a_rate_relative_to_a_part_of_the_country_gives_way_to_a_life_table(made_up):
    assert headline(made_up, "plain_in", 2005)["survival_source"] == "life_table"
    assert "not to the country" in total_rate(made_up, "plain_in", source="census")["caveat"]


def test_a_doubtful_rate_is_not_reliable_and_says_why(made_up):
    assert "boundary" in headline(made_up, "broken_annexed", 2025)["caveat"]
    assert "no total" in headline(made_up, "broken_gap", 2025)["caveat"]
    query = (
        "select area from total_net_migration_rates where level = 'broken' and is_headline and is_reliable"
    )
    assert set(made_up.column(query)) == {"broken_in", "broken_out", "broken_coarse"}


def test_a_period_without_a_birth_keeps_its_rate(made_up):
    row = headline(made_up, "childless_out", 2085, "male")
    assert COUNTS["childless_out", 2085, "male"][0] > 0
    assert row["tnmr"] == approx(np.prod([1 + rate("childless_out", "male", 2080, a) for a in STEPS[1:]]) - 1)
    assert not row["from_birth"]


def test_the_prefectures_headlines_are_the_separate_calculations(japan):
    shimane, tokyo = headline(japan, "32"), headline(japan, "13")
    assert (shimane["survival_source"], shimane["is_reliable"]) == ("balanced", True)
    assert (shimane["tnmr"], tokyo["tnmr"]) == approx((-0.176, 0.834), abs=0.001)
    assert shimane["country_tnmr"] == approx(0.22, abs=0.005)
    assert "relative to the country" in shimane["caveat"] and "全国を基準" in shimane["caveat_ja"]


def test_headlines_have_the_sign_of_the_registered_moves(japan):
    net = {}
    for row in read_csv(real_data("japan/tidy/moves.csv")):
        if row["nationality"] == "citizen" and row["sex"] != "total" and 2016 <= int(row["year"]) <= 2020:
            net[row["area"]] = net.get(row["area"], 0) + int(row["in_migrants"]) - int(row["out_migrants"])
    prefectures = [area for area in net if area.isdigit()]
    assert len(prefectures) == 47
    assert sum(headline(japan, area)["tnmr"] * net[area] < 0 for area in prefectures) <= 2


def test_an_old_and_short_life_table_moves_the_headline_little(official):
    assert headline(official, "32")["tnmr"] == approx(-0.176, abs=0.03)


def test_towns_have_a_headline_with_its_caveat(official):
    tsuwano, hayakawa, chuo = (headline(official, area) for area in ("32501", "19364", "13102"))
    assert tsuwano["is_reliable"] and tsuwano["tnmr"] < 0 and "relative to the country" in tsuwano["caveat"]
    assert not hayakawa["is_reliable"] and "so small" in hayakawa["caveat"]
    assert chuo["is_reliable"] and "boom" in chuo["caveat"]
    assert official.rows("from data_issue_details where area = '19364' and issue = 'small_cohorts'")

"""Each formula, on synthetic censuses that were made from known rates."""

from math import prod

import pytest
from pytest import approx

from tests.net_migration.made_up_censuses import (
    COUNTS,
    FERTILITY_SHARES,
    FILES,
    SELECT,
    births,
    rate,
    survival,
)

STEPS = range(0, 91, 5)


def rows(built, mart, area, source="life_table", sex="male"):
    query = f"select * from {mart} where area = ? and survival_source = ? and sex = ?"
    return built.rows(query, area, source, sex)


def by_age(*arguments, **options):
    return {row["age_from"]: row for row in rows(*arguments, **options)}


def total_rate(built, area, method="forward", **options):
    rates = rows(built, "total_net_migration_rates", area, **options)
    (row,) = (row for row in rates if row["rate_method"] == method)
    return row


def born(sex, start_year=2000):
    between = sum(births(sex, year) for year in range(start_year + 1, start_year + 5))
    return births(sex, start_year) / 4 + between + 3 * births(sex, start_year + 5) / 4


def start_of(area, sex, age):
    return COUNTS[area, 2000, sex][age - 5] if age else born(sex)


@pytest.mark.parametrize("age", [0, 20, 85])
def test_forward_reverse_and_both_rates(made_up, age):
    row = by_age(made_up, "net_migration", "plain_out")[age]
    start, end = start_of("plain_out", "male", age), COUNTS["plain_out", 2005, "male"][age]
    ratio, known = survival(2000, "male", age, 5), rate("plain_out", "male", 2000, age)
    expected = {
        "start_population": start,
        "survival_ratio": ratio,
        "net_migrants_forward": known * start,
        "net_migrants_reverse": end / ratio - start,
        "net_migrants_average": (known * start + end / ratio - start) / 2,
        "rate_on_start_population": known,
        "rate_on_closed_population": known / ratio,
        "rate_on_end_population": known * start / end,
    }
    assert {column: row[column] for column in expected} == approx(expected)
    assert row["survival_from"] == "land 2000, land 2005"


def test_the_open_cohort_starts_as_the_two_oldest_groups(made_up):
    row = by_age(made_up, "net_migration", "plain_out")[100]
    assert (row["start_age_from"], row["age_to"]) == (95, None)
    assert row["rate_on_start_population"] == approx(rate("plain_out", "male", 2000, 100))


@pytest.mark.parametrize("source", ["life_table", "census"])
def test_the_sexes_add_up(made_up, source):
    male, female, total = (
        rows(made_up, "net_migration_totals", "plain_in", source, sex)[0]["net_migrants_forward"]
        for sex in ("male", "female", "total")
    )
    assert male + female == approx(total)


def test_census_survival_is_the_change_of_the_pooled_cohort(made_up):
    areas = ("plain_in", "plain_out", "plain_still")
    at_end = sum(COUNTS[area, 2005, "male"][20] for area in areas)
    row = by_age(made_up, "net_migration", "plain_in", "census")[20]
    assert row["survival_ratio"] == approx(at_end / sum(start_of(area, "male", 20) for area in areas))
    assert row["survival_from"] == "plain, 3 areas"


def test_the_life_table_adds_each_steps_migrants(made_up):
    table, alive = by_age(made_up, "net_migration_life_tables", "plain_out"), 1
    assert list(table) == list(STEPS)
    for age, row in table.items():
        qx = rate("plain_out", "male", 2000, age)
        dx = alive * qx
        alive += dx
        assert (row["qx"], row["dx"], row["lx"], row["cumulative_rate"]) == approx((qx, dx, alive, alive - 1))


def test_tnmr_its_parts_the_sex_ratio_and_ishikawas_sum(made_up):
    male, female = ([rate("plain_out", sex, 2000, age) for age in STEPS] for sex in ("male", "female"))
    last, at_20 = prod(1 + q for q in male), prod(1 + q for q in male[:5])
    row = total_rate(made_up, "plain_out")
    assert (row["tnmr"], row["tnmr_to_20"], row["tnmr_after_20"]) == approx(
        (last - 1, at_20 - 1, last - at_20)
    )
    assert row["final_sex_ratio"] == approx(last / prod(1 + q for q in female))
    assert row["ishikawa_sum"] == approx(sum(male))
    assert (row["from_birth"], row["last_age"]) == (True, 90)
    assert row["smallest_cohort"] == start_of("plain_out", "male", 90)


def test_tnmr_from_rates_on_the_closed_population(made_up):
    rates = [rate("plain_out", "male", 2000, age) / survival(2000, "male", age, 5) for age in STEPS]
    assert total_rate(made_up, "plain_out", "closed")["tnmr"] == approx(prod(1 + q for q in rates) - 1)


def test_central_rates_share_each_cohort_between_two_age_groups(made_up):
    net = {age: rate("plain_in", "male", 2000, age) * start_of("plain_in", "male", age) for age in STEPS}
    alive = [1]
    for age in STEPS[:-1]:
        migrants = (net[age] if age == 0 else net[age] / 2) + net[age + 5] / 2
        mx = migrants / (
            2.5 * (COUNTS["plain_in", 2000, "male"][age] + COUNTS["plain_in", 2005, "male"][age])
        )
        alive.append(alive[-1] * (1 + 5 * mx / (1 - 2.5 * mx)))
    row = total_rate(made_up, "plain_in", "central")
    assert (row["tnmr"], row["tnmr_to_20"]) == approx((alive[-1] - 1, alive[4] - 1))


def test_no_migration_gives_zero_by_every_source_and_method(made_up):
    rates = made_up.column("select tnmr from total_net_migration_rates where level = 'calm'")
    assert rates == approx([0] * (2 * 3 * 2 * 4), abs=1e-9)


def test_reproduction_with_and_without_migration(made_up):
    nrr = rrr = 0
    for mothers, share in FERTILITY_SHARES.items():
        age = int(mothers[:2])
        women = (COUNTS["plain_out", 2000, "female"][age] + COUNTS["plain_out", 2005, "female"][age]) / 2
        ratios = {step: survival(2000, "female", step, 5) for step in range(0, age + 1, 5)}
        daughters = share * born("female") / women
        nrr += daughters * prod(ratios.values())
        rrr += daughters * prod(s + rate("plain_out", "female", 2000, step) for step, s in ratios.items())
    row = total_rate(made_up, "plain_out", sex="female")
    assert (row["nrr"], row["rrr"], row["rrr_less_nrr"]) == approx((nrr, rrr, rrr - nrr))
    assert total_rate(made_up, "plain_out")["nrr"] is None


def test_real_cohorts_meet_each_periods_rate(made_up):
    cohorts = {row["born_to"]: row for row in rows(made_up, "cohort_net_migration_rates", "long_out")}
    for born_to, last_age, is_finished in [(1905, 30, True), (1910, 30, True), (1920, 20, False)]:
        steps = [1 + rate("long_out", "male", born_to - 5 + age, age) for age in range(0, last_age + 1, 5)]
        row = cohorts[born_to]
        assert (row["born_from"], row["last_age"], row["is_finished"]) == (born_to - 5, last_age, is_finished)
        assert row["cumulative_rate"] == approx(prod(steps) - 1)
        assert row["cumulative_rate_to_20"] == approx(prod(steps[:5]) - 1)
    assert cohorts[1925]["cumulative_rate_to_20"] is None
    assert not cohorts[1900]["from_birth"]


def test_inoues_ratio_needs_only_the_census_at_10_to_14(made_up):
    def size(age):
        return COUNTS["long_out", 1890 + age, "male"][age]

    migrants = sum(size(age - 5) * rate("long_out", "male", 1885 + age, age) for age in (15, 20, 25))
    (row,) = (
        row for row in rows(made_up, "cohort_net_migration_rates", "long_out") if row["born_to"] == 1890
    )
    assert (row["inoue_ratio"], row["inoue_last_age"]) == (approx(migrants / size(10)), 25)
    assert row["cumulative_rate"] is None


@pytest.mark.parametrize(
    ("area", "start_year", "years", "width"),
    [("decade_out", 1960, 10, 5), ("single_out", 1980, 5, 1), ("triennial_out", 1990, 3, 1)],
)
def test_other_intervals_and_single_ages(made_up, area, start_year, years, width):
    cohorts = by_age(made_up, "net_migration", area)
    known = {age: rate(area, "male", start_year, age) for age in range(0, 101, width)}
    assert {age: row["rate_on_start_population"] for age, row in cohorts.items()} == approx(known)

    alive = 1
    for step in range(0, 91, years):
        sizes = {age: cohorts[age]["start_population"] for age in range(step, step + years, width)}
        alive *= 1 + sum(known[age] * size for age, size in sizes.items()) / sum(sizes.values())
    assert total_rate(made_up, area)["tnmr"] == approx(alive - 1)


def test_published_rates_need_no_population(made_up):
    row = total_rate(made_up, "rates_whole", source="published_rates")
    assert (row["tnmr"], row["tnmr_to_20"], row["last_age"]) == approx(
        (1.1**6 * 0.7 - 1, 1.1**4 * 0.7 - 1, 30)
    )


def test_published_survival_ratios_pass_down_and_set_the_age_groups(made_up):
    oldest = by_age(made_up, "net_migration", "plain_in", "published_survival")[80]
    start, end = (COUNTS["plain_in", year, "male"] for year in (2000, 2005))
    net = sum(end[age] for age in end if age >= 80) - 0.9 * sum(start[age] for age in start if age >= 75)
    assert (oldest["age_to"], oldest["survival_from"]) == (None, "land")
    assert oldest["net_migrants_forward"] == approx(net)


def test_recorded_moves_are_shared_between_the_cohorts_that_pass_an_age(made_up):
    cohorts = by_age(made_up, "net_migration", "plain_in", "recorded_moves")
    net = {age: row["net_migrants_forward"] for age, row in cohorts.items()}
    assert net == approx(dict.fromkeys(range(0, 86, 5), 0) | {15: 250, 20: 250}, abs=1e-6)


def test_earlier_residence_that_is_not_asked_of_infants_starts_after_them(made_up):
    row = total_rate(made_up, "plain_in", source="earlier_residence")
    assert (row["tnmr"], row["from_birth"]) == (approx(850 / start_of("plain_in", "male", 20)), False)


def test_settings_take_effect(build):
    unsexed = [{"area": "plain_out", "year": year, "count": 3 * (year - 1000)} for year in range(2000, 2006)]
    settings = {"tnmr_last_age": 60, "census_month": 1, "sex_ratio_at_birth": 2, "offsetting_move_rate": 1}
    built = build("net_migration_settings", FILES | {"births_synthetic.csv": unsexed}, SELECT, settings)
    row = total_rate(built, "plain_out")
    infants = by_age(built, "net_migration", "plain_out")[0]
    older = prod(1 + rate("plain_out", "male", 2000, age) for age in range(5, 61, 5))
    assert infants["start_population"] == approx(2 * sum(range(1000, 1005)))
    # Five offsetting moves a person in each of 13 steps, of at most 10,000 people.
    assert row["standard_error"] / (1 + row["tnmr"]) > (13 * 5 / 10_000) ** 0.5
    assert (row["last_age"], row["tnmr"]) == (
        60,
        approx((1 + infants["rate_on_start_population"]) * older - 1),
    )

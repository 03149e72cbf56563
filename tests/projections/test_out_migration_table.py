"""A worked value for each of Itoh's (26)-(42), for the men of town A."""

from math import exp, prod

import pytest
from pytest import approx

from tests.projections.three_towns import curve, death_rate, out_rate

YOUNG_DEATH, OLD_DEATH = 0.01 / 1.005, 0.1 / 1.05
CHILD_MOVE = 0.2 / 1.1


def table(built, decrements):
    rows = built.rows(
        "select * from out_migration_tables where area = 'A' and sex = 'male' and decrements = ?", decrements
    )
    return {row["age_from"]: row for row in rows}


@pytest.fixture(scope="module")
def itoh(towns):
    return table(towns, "independent")


def q_death(age):
    return YOUNG_DEATH if age < 60 else OLD_DEATH


def q_move(age):
    return curve(age) if age >= 25 else 0.4 if age == 20 else CHILD_MOVE


def lx(age):
    return 100_000 * prod(1 - q_death(x) - q_move(x) for x in range(0, age, 5))


def exits(age):
    return lx(age) - lx(age + 5)


def person_years(age):
    if age < 35:
        return exits(age) / (death_rate(age) + out_rate(age, 5))
    if age == 85:
        return lx(85) / 0.2
    return 2.5 * (lx(age) + lx(age + 5)) + (5 / 24 * (exits(age + 5) - exits(age - 5)) if age < 80 else 0)


def leaving_share(*ages):
    return sum(lx(age) * q_move(age) for age in ages) / sum(exits(age) for age in ages)


@pytest.mark.parametrize(
    ("equation", "age", "column", "expected"),
    [
        (26, 60, "death_rate", 0.02),
        (27, 0, "death_probability", 0.00995025),
        (28, 20, "move_probability", 0.4),
        (28, 0, "move_probability", 0.18181818),
        (31, 5, "lx", 80_823.157),
        (31, 85, "lx", lx(85)),
        (32, 85, "out_migrants", lx(85) * curve(80) / (curve(80) + OLD_DEATH)),
        (33, 85, "deaths", lx(85) * OLD_DEATH / (curve(80) + OLD_DEATH)),
        (34, 0, "person_years", 19_176.843 / 0.042),
        (34, 30, "person_years", person_years(30)),
        (35, 35, "person_years", person_years(35)),
        (35, 80, "person_years", 2.5 * (lx(80) + lx(85))),
        (36, 85, "person_years", 5 * lx(85)),
        (37, 0, "stay_expectancy", sum(map(person_years, range(0, 90, 5))) / 100_000),
        (38, 5, "stay_ratio", 0.80823157),
        (38, 40, "stay_ratio", person_years(40) / person_years(35)),
        (39, 85, "stay_ratio", person_years(85) / (person_years(80) + person_years(85))),
        (40, 0, "stay_ratio", 19_176.843 / 0.042 / 500_000),
        (
            42,
            20,
            "out_migration_probability",
            (1 - person_years(20) / person_years(15)) * leaving_share(15, 20),
        ),
        (42, 0, "out_migration_probability", (1 - person_years(0) / 500_000) * leaving_share(0)),
    ],
)
def test_equation(itoh, equation, age, column, expected):
    assert itoh[age][column] == approx(expected, rel=1e-6)


def test_29_and_30_put_ten_year_groups_on_the_curve(itoh):
    rate = out_rate(35, 10)
    assert 1 - (1 - 10 * rate / (1 + 5 * rate)) ** 0.5 == approx(curve(37.5))
    for age in range(35, 85, 5):
        assert itoh[age]["move_probability"] == approx(curve(age))
        assert itoh[age]["rate_source"] == "curve"


def test_41_splits_a_cohorts_loss_into_deaths_and_moves(towns):
    cohort = towns.row("""
        select * from projection_components
        where scenario = 'mtx_itoh' and area = 'A' and sex = 'male' and end_year = 2025 and age_from = 40
    """)
    loss = cohort["start_population"] * (1 - person_years(40) / person_years(35))
    assert cohort["deaths"] == approx(loss * (1 - leaving_share(35, 40)))
    assert cohort["out_migrants"] == approx(loss * leaving_share(35, 40))


def test_competing_risks_come_from_the_summed_rates(towns):
    row = table(towns, "competing")[20]
    assert row["move_probability"] == approx((1 - exp(-5 * 0.102)) * 0.1 / 0.102)
    assert row["death_probability"] == approx((1 - exp(-5 * 0.102)) * 0.002 / 0.102)


def test_a_group_with_no_deaths_and_no_moves_lives_all_five_years(demo):
    years = demo.column("""
        select person_years / lx from intermediate.int_out_migration_tables
        where death_rate + out_migration_rate < 1e-12
    """)
    assert years
    assert years == approx([5] * len(years))

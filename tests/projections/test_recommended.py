"""Each rule of `recommended`: its compiled models, on counts made to isolate the rule."""

import duckdb
import numpy as np
import pyarrow as pa
import pytest
from pytest import approx

MODELS = ("base_rates", "recent_periods", "pooled_patterns", "area_deviations", "recommended_rates")
OPEN_AGE, LARGE = 55, 1e9


def count(year, gains, survival=1.0, size=LARGE, open_gain=0.0):
    """Two areas with cohorts of `size`. The first gained these shares by age, and the second lost them."""
    return [
        {
            "year": year,
            "area": area,
            "sex": sex,
            "age_from": age,
            "survival_ratio": survival,
            "entering": size,
        }
        | {"population": size * (1 + sign * gains.get(age, 0) + open_gain * (age == OPEN_AGE))}
        for area, sign in (("A", 1), ("B", -1))
        for sex in ("male", "female")
        for age in range(0, OPEN_AGE + 1, 5)
    ]


@pytest.fixture
def rates(towns):
    def of(history, age, column="net_migration_rate"):
        """Of the first area's men, in three steps."""
        with duckdb.connect() as connection:
            connection.register("counts", pa.Table.from_pylist([row for each in history for row in each]))
            connection.execute(f"""
                attach ':memory:' as build; create schema build.intermediate; use build.intermediate;
                create table int_areas as select distinct area, 'town' as level, 'W' as parent from counts;
                create table int_scenarios_and_backtests as select
                    1 as run, 1 as rates_run, 'recommended' as method, 'recommended' as rates_from,
                    true as needs_ages, 'town' as level, 2020 as base_year, 5 as step_years,
                    {OPEN_AGE} as open_age, 3 as rate_steps;
                create table int_observed_rates as select
                    *, {OPEN_AGE} as open_age, true as has_schedules, entering as closed_population,
                    0 as net_migration_rate, 1 as cohort_change_ratio, 0 as fertility_rate, 0.5 as male_share,
                    0 as out_migration_rate, 0 as in_migrants, 0 as out_migrants
                from counts;
                create table int_borrowed_periods as select
                    open_age, area, year, sex, age_from, 0 as entering_per_person, 0 as closed_per_person
                from int_observed_rates;
            """)
            for model in MODELS:
                (compiled,) = (towns.root / ".idou/target/compiled").rglob(f"int_{model}.sql")
                connection.execute(f"create table int_{model} as {compiled.read_text('utf-8')}")
            query = f"""
                select list({column} order by step) from int_recommended_rates
                where area = 'A' and sex = 'male' and age_from = ? and step > 0
            """
            return connection.execute(query, [age]).fetchall()[0][0]

    return of


def test_an_overall_gain_fades(rates):
    assert rates([count(2020, {20: 0.1})], 20) == approx([0.07, 0.054, 0.0448])


def test_students_who_come_and_go_do_not_fade(rates):
    history = [count(2020, {15: 0.1, 35: -0.1})]
    assert rates(history, 15) == approx([0.1] * 3)
    assert rates(history, 35) == approx([-0.1] * 3)


def test_the_views_of_one_two_and_three_periods_are_averaged(rates):
    gains = {2020: 0.18, 2015: 0.06, 2010: 0.03}
    history = [count(year, {15: gain, 35: -gain}) for year, gain in gains.items()]
    assert rates(history, 15)[0] == approx((0.18 + 0.12 + 0.09) / 3)


def test_a_cohort_of_fifty_keeps_half_its_own_pattern(rates):
    assert rates([count(2020, {15: 0.1, 35: -0.1}, size=50.0)], 15)[0] == approx(0.05)


def test_the_decline_in_mortality_goes_on_and_slows(rates):
    history = [count(year, {}, np.exp(-hazard)) for year, hazard in ((2020, 0.081), (2015, 0.5), (2010, 0.1))]
    hazards = rates(history, 25, "-ln(survival_ratio)")
    assert hazards == approx([0.081 * 0.9**steps for steps in (0.5, 1.4, 2.21)])


def test_what_all_areas_gain_in_the_open_group_is_survival_not_migration(rates):
    history = [count(2020, {}, survival=0.6, open_gain=0.1)]
    assert rates(history, OPEN_AGE, "survival_ratio * open_group_factor") == approx([0.66] * 3)
    assert rates(history, OPEN_AGE) == approx([0] * 3, abs=1e-9)

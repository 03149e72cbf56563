"""Each rule of `recommended` and `damped`: their compiled models, on counts made to isolate the rule."""

import numpy as np
import pytest
from pytest import approx

OPEN_AGE, LARGE = 55, 1e9
AGES = range(0, OPEN_AGE + 1, 5)
ROUND_CONSTANTS = {
    "drift_kept": 0.8, "drift_persistence": 0.5, "boom_discount": 0.5, "size_pull": 0.01, "small_area": 1200,
}  # fmt: skip


def area_count(area, year, gains, size=LARGE, survival=1.0, fertility=0.0):
    """Cohorts of `size`, which gained these shares by age."""
    return [
        {"area": area, "year": year, "sex": sex, "age_from": age, "survival_ratio": survival}
        | {"population": size, "entering": size / (1 + gains.get(age, 0))}
        | {"fertility_rate": fertility * (sex == "female" and age == 25)}
        for sex in ("male", "female")
        for age in AGES
    ]


def count(year, gains, survival=1.0, size=LARGE, open_gain=0.0):
    """Two areas with cohorts of `size`. The first gained these shares by age, and the second lost them."""
    return [
        row | {"population": size * (1 + sign * gains.get(row["age_from"], 0) + open_gain * is_open)}
        for area, sign in (("A", 1), ("B", -1))
        for row in area_count(area, year, {}, size, survival)
        for is_open in [row["age_from"] == OPEN_AGE]
    ]


@pytest.fixture
def rates(compiled):
    def of(history, age, column="net_migration_rate", method="recommended", area="A", births=()):
        """Of an area's women, in three steps. `births` are those of A, by year."""
        counts = [row | {"open_age": OPEN_AGE} for each in history for row in each]
        plan = {"run": 1, "method": method, "rates_source": "pooled", "splits_change": True, "level": "town"}
        plan |= {"base_year": 2020, "past_year": 2020, "step_years": 5, "open_age": OPEN_AGE, "rate_steps": 3}
        tables = {
            "recommended_constants": [ROUND_CONSTANTS],
            "int_rate_plans": [plan],
            "int_areas": [
                {"area": each, "level": "town", "parent": "W"} for each in {row["area"] for row in counts}
            ],
            "int_observed_rates": [
                row | {"has_schedules": True, "closed_population": row["entering"], "male_share": 0.5}
                for row in counts
            ],
            "int_borrowed_periods": [],
            "int_credible_births": [{"area": "A", "year": year, "events": count} for year, count in births],
        }
        query = f"""
            select {column} from intermediate.int_recommended_rates
            where area = ? and sex = 'female' and age_from = ? and step > 0 order by step
        """
        return np.array(compiled(tables=tables).column(query, area, age))

    return of


@pytest.mark.parametrize(
    ("method", "left"), [("recommended", [0.8, 0.4, 0.2]), ("damped", [0.7, 0.54, 0.448])]
)
def test_an_overall_gain_fades(rates, method, left):
    history = [area_count("A", 2020, {20: 1e-5}), area_count("B", 2020, {20: -1e-5})]
    assert rates(history, 20, method=method) / 1e-5 == approx(left, rel=0.002)


@pytest.mark.parametrize(("method", "kept"), [("recommended", 0.09), ("damped", 0.1)])
def test_students_who_come_and_go_do_not_fade(rates, method, kept):
    history = [count(2020, {15: 0.1, 35: -0.1})]
    assert rates(history, 15, method=method) == approx([kept] * 3)
    assert rates(history, 35, method=method) == approx([-kept] * 3)


@pytest.mark.parametrize(
    ("method", "mean"),
    [("recommended", 0.9 * (2 * 0.18 + 0.12 + 0.09) / 4), ("damped", (0.18 + 0.12 + 0.09) / 3)],
)
def test_the_views_of_one_two_and_three_periods_are_averaged(rates, method, mean):
    gains = {2020: 0.18, 2015: 0.06, 2010: 0.03}
    history = [count(year, {15: gain, 35: -gain}) for year, gain in gains.items()]
    assert rates(history, 15, method=method)[0] == approx(mean)


@pytest.mark.parametrize(("method", "size", "kept"), [("recommended", 150.0, 0.045), ("damped", 50.0, 0.05)])
def test_a_small_cohort_keeps_half_its_own_pattern(rates, method, size, kept):
    assert rates([count(2020, {15: 0.1, 35: -0.1}, size=size)], 15, method=method)[0] == approx(kept)


def test_half_of_a_boom_beyond_five_per_cent_is_discounted(rates):
    history = [count(2020, dict.fromkeys(AGES, 0.15))]
    gap = rates(history, 20)[0] - rates(history, 20, area="B")[0]
    assert gap == approx(0.8 * (0.05 + 0.10 / 2 + 0.15), rel=0.01)


def gap_by_size(rates, slope, smallest=1e6):
    """Between areas whose log sizes are 1 apart, where drift has risen by `slope` with log size."""
    history = [
        area_count(
            f"{number}", 2020, dict.fromkeys(AGES, slope * (number / 5 - 6)), smallest * np.exp(number / 5)
        )
        for number in range(61)
    ]
    over_pooled = "(1 + net_migration_rate) / (1 + pooled_net_rate)"
    return rates(history, 20, over_pooled, area="35") - rates(history, 20, over_pooled, area="30")


def test_small_places_that_have_lost_to_large_ones_go_on_losing(rates):
    assert gap_by_size(rates, 0.008) == approx([0.01] * 3, rel=0.03)


def test_size_counts_for_less_where_it_has_counted_for_little(rates):
    assert gap_by_size(rates, 0.002) == approx([0.004] * 3, rel=0.07)


def test_where_small_places_have_gained_that_fades_like_any_drift(rates):
    assert gap_by_size(rates, -0.004) == approx([-0.0032, -0.0016, -0.0008], rel=0.04)


def test_an_area_of_small_area_people_keeps_half_its_drift(rates):
    # 24 cohorts of 50. Each is shrunk towards 1,200 / (1,200 + 150) of the area's overall gain.
    own_share = (50 + 150 * 1200 / 1350) / 200
    rate = rates([count(2020, dict.fromkeys(AGES, 0.001), size=50.0)], 20)[0]
    assert rate == approx(0.001 * own_share * 0.8 / 2, rel=0.01)


@pytest.mark.parametrize("method", ["recommended", "damped"])
def test_the_decline_in_mortality_goes_on_and_slows(rates, method):
    history = [count(year, {}, np.exp(-hazard)) for year, hazard in ((2020, 0.081), (2015, 0.5), (2010, 0.1))]
    hazards = rates(history, 25, "-ln(survival_ratio)", method)
    assert hazards == approx([0.081 * 0.9**steps for steps in (0.5, 1.4, 2.21)])


@pytest.mark.parametrize(("women", "believed"), [(LARGE, 0.75), (400 / 0.081, 0.375)])
def test_a_trend_in_fertility_is_believed_as_far_as_its_births_allow(rates, women, believed):
    history = [
        area_count("A", year, {}, women, fertility=rate)
        for year, rate in ((2020, 0.081), (2015, 1), (2010, 0.1))
    ]
    expected = [0.081 * 0.9 ** (believed * steps) for steps in (0.5, 1.2, 1.69)]
    assert rates(history, 25, "fertility_rate") == approx(expected, rel=1e-5)


def fertility_after(rates, births, method="recommended"):
    """A thousand women for each 20 births of 2020, so that year's rate is 0.02."""
    history = [area_count("A", 2020, {}, 50.0 * births[2020], fertility=0.02)]
    return rates(history, 25, "fertility_rate", method, births=births.items())[0]


def test_one_poor_year_of_a_small_towns_births_is_pooled_with_the_four_before(rates):
    births = {2015: 900, 2016: 30, 2017: 30, 2018: 30, 2019: 30, 2020: 20, 2021: 900}
    # The mean is 28. A year of 30 is believed by 30 / 430 to differ from the base, which keeps 28 / 428.
    expected = 20 + 4 * (20 + 10 * 30 / 430)
    assert fertility_after(rates, births) == approx(0.02 * (28 + 400 * 140 / expected) / 428)
    assert fertility_after(rates, births, "damped") == approx(0.02)


def test_a_fall_in_a_large_areas_births_is_not_pooled_away(rates):
    births = {2016: 30_000, 2017: 28_000, 2018: 25_000, 2019: 22_000, 2020: 20_000}
    assert fertility_after(rates, births) == approx(0.02, rel=0.001)


def test_what_all_areas_gain_in_the_open_group_is_survival_not_migration(rates):
    history = [count(2020, {}, survival=0.6, open_gain=0.1)]
    assert rates(history, OPEN_AGE, "survival_ratio * open_group_factor") == approx([0.66] * 3)
    assert rates(history, OPEN_AGE) == approx([0] * 3, abs=1e-9)

"""Each rule of `recommended`, on counts made to isolate it."""

from dataclasses import fields, replace

import numpy as np
from pytest import approx

from python_udfs.projection.counts import Count
from python_udfs.projection.kernel import project
from python_udfs.projection.recommended import recommended

SHAPE = (12, 2, 2)
LARGE = 1e9


def count(year, gains, survival=1.0, size=LARGE):
    """Two areas with cohorts of `size`. The first gained these shares by age, and the second lost them."""
    closed = np.full(SHAPE, size)
    change = np.zeros(SHAPE)
    for group, gain in gains.items():
        change[group] = gain, -gain
    arrays = {each.name: np.zeros(SHAPE) for each in fields(Count)[4:]}
    arrays |= {"population": closed * (1 + change), "entering": closed, "closed_population": closed}
    arrays["survival_ratio"] = np.full(SHAPE, survival)
    return Count(year, True, np.ones(2, bool), np.zeros(2, int), **arrays)


def net_rates(history, group):
    projection = recommended(history, 3)
    return [projection.outlook(step).net_rate[group, 0, 0] for step in range(3)]


def test_an_overall_gain_fades():
    assert net_rates([count(2020, {4: 0.1})], 4) == approx([0.07, 0.054, 0.0448])


def test_students_who_come_and_go_do_not_fade():
    history = [count(2020, {3: 0.1, 7: -0.1})]
    assert net_rates(history, 3) == approx([0.1] * 3)
    assert net_rates(history, 7) == approx([-0.1] * 3)


def test_the_views_of_one_two_and_three_periods_are_averaged():
    history = [count(year, {3: gain, 7: -gain}) for year, gain in ((2020, 0.18), (2015, 0.06), (2010, 0.03))]
    assert net_rates(history, 3)[0] == approx((0.18 + 0.12 + 0.09) / 3)


def test_a_cohort_of_fifty_keeps_half_its_own_pattern():
    assert net_rates([count(2020, {3: 0.1, 7: -0.1}, size=50.0)], 3)[0] == approx(0.05)


def test_the_decline_in_mortality_goes_on_and_slows():
    history = [count(year, {}, np.exp(-hazard)) for year, hazard in ((2020, 0.081), (2015, 0.5), (2010, 0.1))]
    hazards = [-np.log(recommended(history, 3).outlook(step).survival[5, 0, 0]) for step in range(3)]
    assert hazards == approx([0.081 * 0.9**steps for steps in (0.5, 1.4, 2.21)])


def test_what_all_areas_gain_in_the_open_group_is_survival_not_migration():
    base = count(2020, {}, survival=0.6)
    population = base.population.copy()
    population[-1] *= 1.1
    step = next(project(recommended([replace(base, population=population)], 1)))
    assert step.population[-1] == approx(2.1 * LARGE * 0.66)
    assert step.components["deaths"][-1] == approx(2.1 * LARGE * 0.34)
    assert step.components["net_migrants"][-1] == approx(0, abs=1e-3)

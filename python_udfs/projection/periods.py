"""Five-year cohorts from counts at any interval. Arrays are counts by single age; the last is open."""

import numpy as np
import pyarrow as pa

from python_udfs.arrays import FloatArray, IntArray, padded_rows, ragged_lists
from python_udfs.single_ages import aged

# Spreading a cohort's change evenly blurs it. Each further round gives some back to the ages where it fell.
ROUNDS = 8
# Few cohorts pass the youngest ages, so those rounds would give them the moves of school leavers.
SCHOOL_LEAVING_AGE = 15
# Added to both sides of a ratio, so that an empty cohort has one.
HALF_A_PERSON = 0.5


def evened_cohorts(periods: pa.Table) -> pa.Table:
    """For each row of `int_uneven_periods`, a list over the five-year groups from 5-9 on."""
    earlier, later = (padded_rows(periods[name])[0] for name in ("earlier", "later"))
    open_ages, lengths = (periods[name].to_numpy() for name in ("open_age", "years"))
    entering = np.full((len(periods), open_ages.max(initial=0) // 5), np.nan)
    for open_age, years in set(zip(open_ages, lengths, strict=True)):
        rows, ages = (open_ages == open_age) & (lengths == years), slice(open_age + 1)
        entering[rows, : open_age // 5] = five_years_before(earlier[rows, ages], later[rows, ages], years)
    keys = periods.select(["open_age", "area", "year", "sex"])
    return keys.append_column("entering", ragged_lists(entering, ~np.isnan(entering)))


def five_years_before(earlier: FloatArray, later: FloatArray, years: int) -> FloatArray:
    """The size that each of the later count's groups had, had it changed at the period's yearly ratios."""
    groups = np.arange(5, later.shape[1], 5)
    people = later + 1e-9
    changed, unchanged = (
        np.add.reduceat(_carried(people, ratios, 5), groups, axis=1)
        for ratios in (yearly_ratios(earlier, later, years), np.ones_like(later))
    )
    found = np.add.reduceat(later, groups, axis=1)
    entering: FloatArray = np.maximum((found + HALF_A_PERSON) * unchanged / changed - HALF_A_PERSON, 0)
    return entering


def yearly_ratios(earlier: FloatArray, later: FloatArray, years: int) -> FloatArray:
    """By the age reached: a like part of each passing cohort's log ratio, averaged over those cohorts."""
    ages = later.shape[1]
    cohorts = np.unique([years, *range(years + -years % 5, ages, 5)])
    shares = _shares_of_ages(cohorts, ages, years)
    found = np.add.reduceat(later, cohorts, axis=1) + HALF_A_PERSON
    ratios = np.ones_like(later)
    sharpening = np.minimum(np.arange(ages) / SCHOOL_LEAVING_AGE, 1) ** 2
    for round_number in range(ROUNDS):
        expected = np.add.reduceat(_carried(earlier, ratios, years), cohorts, axis=1) + HALF_A_PERSON
        ratios *= np.exp(np.log(found / expected) / years @ shares * (sharpening if round_number else 1))
    return ratios


def _shares_of_ages(cohorts: IntArray, ages: int, years: int) -> FloatArray:
    """Cohorts by ages: each cohort's share of the years in which any of them reached the age."""
    years_ago = np.arange(ages)[:, None] - np.arange(ages)
    passed = ((years_ago >= 0) & (years_ago < years)).astype(float)
    by_cohort = np.add.reduceat(passed, cohorts, axis=0)
    shares: FloatArray = by_cohort / np.maximum(by_cohort.sum(axis=0), 1)
    return shares


def _carried(people: FloatArray, ratios: FloatArray, years: int) -> FloatArray:
    for _ in range(years):
        people = aged(people, births=0) * ratios
    return people

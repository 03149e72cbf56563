"""Spreads a year's deaths and net moves over single ages. Arrays are areas by ages; the last is open."""

import numpy as np

from python_udfs.arrays import FloatArray
from python_udfs.single_ages import aged

# Past this age, an error in the life table outweighs the migration that two censuses would show.
_OLDEST_MIGRANTS = 80
# Added to both sides of a cohort's ratio, so that a handful of people gives no extreme rate.
_PRIOR_PERSONS = 5
_RIDGE = 0.1
_NEWTON_ROUNDS = 12
# Keeps a level finite where the count to be met is everyone.
_HIGHEST_LEVEL = 1e6


def opened_out(census: FloatArray, hazards: FloatArray) -> FloatArray:
    """A census ends in its open group, then NaN. That group is spread as the life table's survivors are."""
    is_open = np.isnan(np.c_[census[:, 1:], np.full(len(census), np.nan)])
    survivors = is_open * np.exp(-np.cumsum(is_open * np.minimum(hazards, 1), axis=1))
    open_group = np.nansum(is_open * census, axis=1, keepdims=True)
    return np.where(is_open, open_group * _shares(survivors), census)


def scaled_to(count: FloatArray, people: FloatArray, hazards: FloatArray) -> FloatArray:
    """The multiple of `hazards` that removes `count` of `people`. Newton's method nears it from below."""
    level = np.zeros(len(people))
    for _ in range(_NEWTON_ROUNDS):
        left = people * np.exp(-level[:, None] * hazards)
        missing, slope = count - (people - left).sum(axis=1), (left * hazards).sum(axis=1)
        if not (missing > 1e-9 * (1 + count)).any():
            break
        level = np.clip(level + missing / np.maximum(slope, 1e-12), 0, _HIGHEST_LEVEL)
    return level[:, None] * hazards


def tilted_to(
    deaths: FloatArray, people: FloatArray, hazards: FloatArray, weights: FloatArray, bounds: FloatArray
) -> FloatArray:
    """The hazards that give `deaths` among these very cohorts, scaled as `int_mortality` scales them."""
    left = people * np.exp(-hazards)
    missing, slope = deaths - (people - left).sum(axis=1), (left * hazards * weights).sum(axis=1)
    tilt = np.clip(missing / np.maximum(slope, 1e-12), *bounds.T)
    return scaled_to(deaths, people, hazards * (1 + tilt[:, None] * weights))


def census_net_rates(earlier: FloatArray, later: FloatArray, hazards: FloatArray, years: int) -> FloatArray:
    """Yearly log rates by age that give each five-year cohort its net migration between two censuses.

    A cohort's change is the sum of the rates at the ages that it passed; these are the smallest that fit.
    A cohort that touches an open group, which ends in NaN, is taken to have had no net migration.
    """
    expected = earlier
    for _ in range(years):
        expected = aged(expected, 0) * np.exp(-hazards)
    cohorts = np.arange(-(-years // 5) * 5, _OLDEST_MIGRANTS).reshape(-1, 5)
    found, survived = (people[:, cohorts].sum(axis=2) + _PRIOR_PERSONS for people in (later, expected))
    years_ago = cohorts[..., None] - np.arange(later.shape[1])
    passed = ((years_ago >= 0) & (years_ago < years)).mean(axis=1)
    weights = np.linalg.solve(passed @ passed.T + _RIDGE * np.eye(len(cohorts)), passed)
    rates: FloatArray = np.nan_to_num(np.log(found / survived)) @ weights
    return rates


def moved_to(total: FloatArray, people: FloatArray, mobility: FloatArray) -> FloatArray:
    """Adds or removes people at the ages that move most, to meet `total`. No age falls below zero."""
    gap = total - people.sum(axis=1)
    stayers = people * np.exp(-scaled_to(np.maximum(-gap, 0), people, mobility))
    # An empty place takes its arrivals by mobility alone.
    arrivals = np.maximum(gap, 0)[:, None] * _shares((people + 0.01) * mobility)
    return total[:, None] * _shares(stayers + arrivals)


def _shares(weights: FloatArray) -> FloatArray:
    shares: FloatArray = weights / np.maximum(weights.sum(axis=1, keepdims=True), 1e-300)
    return shares

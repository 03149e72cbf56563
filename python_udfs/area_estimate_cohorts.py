"""Carries single-age cohorts forward by borrowed schedules, over the rows of `int_borrowed_age_inputs`.

The cohorts are not published. They say at which ages a year's deaths and moves fall where those are only
totals, and what share of each five-year group is about to leave it.
"""

import numpy as np
import pyarrow as pa

from python_udfs.area_estimate_schedules import (
    census_net_rates,
    moved_to,
    opened_out,
    tilted_to,
)
from python_udfs.arrays import FloatArray, padded_rows, ragged_lists
from python_udfs.single_ages import aged

_CHAIN = ["area", "nationality", "sex", "base_year"]
_BY_YEAR = ["births", "deaths", "migration_with_ages", "totals", "borrows_deaths", "borrows_moves"]
_AGES = 101
_GROUPS = np.arange(0, _AGES, 5)


def borrow_ages(chains: pa.Table) -> pa.Table:
    """For each chain and year: the borrowed change by group, the nation's by age, and the transfer shares."""
    by_year = np.stack([padded_rows(chains[name])[0] for name in _BY_YEAR])
    is_year = ~np.isnan(by_year[0])
    changes, transfer_shares = np.zeros((*is_year.shape, _AGES)), np.zeros((*is_year.shape, len(_GROUPS)))

    if len(chains):
        hazards = _by_age(chains["hazards"])
        tilt = _by_age(chains["tilt_weights"]), padded_rows(chains["tilt_bounds"])[0]
        mobility, net_moves = _by_age(chains["mobility"]), _by_age(chains["net_moves"])
        people = opened_out(_by_age(chains["census"]), hazards)
        births, deaths = by_year[:2, :, 0]
        net_rates = _net_rates(chains, tilted_to(deaths, aged(people, births), hazards, *tilt))

    for step in range(is_year.shape[1]):
        births, deaths, with_ages, total, borrows_deaths, borrows_moves = np.nan_to_num(by_year[:, :, step])
        transfer_shares[:, step] = _oldest_shares(people)
        older = aged(people, births)
        survivors = older * np.exp(-tilted_to(deaths, older, hazards, *tilt))
        as_before = survivors + _usual_moves(survivors, net_rates, net_moves)
        moves = moved_to(np.maximum(total - with_ages, 0), as_before, mobility) - survivors
        changes[:, step] = borrows_deaths[:, None] * (survivors - older) + borrows_moves[:, None] * moves
        people = moved_to(total, as_before, mobility)

    rows, steps = np.nonzero(is_year)
    is_kept = np.repeat(chains["is_nation"].to_numpy()[rows, None], _AGES, axis=1)
    results = {
        "group_changes": np.add.reduceat(changes[is_year], _GROUPS, axis=1),
        "transfer_shares": transfer_shares[is_year],
    }
    return pa.table(
        {name: chains[name].take(rows) for name in _CHAIN}
        | {"year": (chains["base_year"].to_numpy()[rows] + steps + 1).astype(np.int32)}
        | {"age_changes": ragged_lists(changes[is_year], is_kept)}
        | {name: ragged_lists(values, np.ones(values.shape, bool)) for name, values in results.items()}
    )


def _by_age(lists: pa.ChunkedArray) -> FloatArray:
    """NaN past the end of each list. The last age takes in any older ones."""
    given = padded_rows(lists)[0]
    ages = np.full((len(given), _AGES), np.nan)
    ages[:, : given.shape[1]] = given[:, :_AGES]
    ages[:, -1] += np.nansum(given[:, _AGES:], axis=1)
    return ages


def _net_rates(chains: pa.Table, hazards: FloatArray) -> FloatArray:
    """NaN for a chain without an earlier census."""
    intervals = chains["census_interval"].to_numpy()
    earlier, later = (_by_age(chains[name]) for name in ("earlier_census", "later_census"))
    for census in (earlier, later):
        census[:, :-1][np.isnan(census[:, 1:])] = np.nan
    rates = np.full(hazards.shape, np.nan)
    for years in np.unique(intervals[intervals > 0]):
        rows = intervals == years
        rates[rows] = census_net_rates(earlier[rows], later[rows], hazards[rows], years)
    return rates


def _usual_moves(people: FloatArray, net_rates: FloatArray, net_moves: FloatArray) -> FloatArray:
    """The mean of the schedules that are known. Another year's moves take at most half of a cohort."""
    schedules = np.stack([people * np.expm1(net_rates), np.maximum(net_moves, -people / 2)])
    known = (~np.isnan(schedules[:, :, :1])).sum(axis=0)
    moves: FloatArray = np.nansum(schedules, axis=0) / np.maximum(known, 1)
    return moves


def _oldest_shares(people: FloatArray) -> FloatArray:
    groups = np.add.reduceat(people, _GROUPS, axis=1)
    oldest = people[:, np.minimum(_GROUPS + 4, _AGES - 1)]
    shares: FloatArray = np.divide(oldest, groups, out=np.full(groups.shape, 1 / 5), where=groups > 0)
    return shares

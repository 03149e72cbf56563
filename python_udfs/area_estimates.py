"""One year of the estimate by five-year age, for the areas within one parent. Arrays are areas by groups."""

import numpy as np

from python_udfs.arrays import FloatArray
from python_udfs.ipf import Fit, Limits, fit_dense
from python_udfs.rounding import round_keeping_margins, round_keeping_sum


def advance(
    base: FloatArray, transfer_shares: FloatArray, own_transfers: FloatArray, changes: FloatArray
) -> FloatArray:
    """Before the fit: each group passes its oldest to the next, and takes the year's changes."""
    transfers = np.where(np.isnan(own_transfers), base * transfer_shares, np.minimum(own_transfers, base))
    unfitted = base - transfers + changes
    unfitted[:, 1:] += transfers[:, :-1]
    return unfitted


def with_borrowed(unfitted: FloatArray, borrowed_changes: FloatArray) -> FloatArray:
    """Borrowed changes are only expected ones, so they take from a group no more than it has."""
    changed: FloatArray = np.maximum(unfitted + borrowed_changes, np.minimum(unfitted, 0))
    return changed


def closed_at(ages: FloatArray, groups: int) -> FloatArray:
    """Fewer groups, of which the last takes in all older ones. NaN past the given groups is padding."""
    return np.concatenate(
        [ages[..., : groups - 1], np.nansum(ages[..., groups - 1 :], -1, keepdims=True)], -1
    )


def fit_ages(unfitted: FloatArray, totals: FloatArray, parent_ages: FloatArray | None, limits: Limits) -> Fit:
    """Columns to the parent's ages where they are known, then rows to the totals."""
    columns = [] if parent_ages is None else [((1,), parent_ages)]
    return fit_dense(np.maximum(unfitted, 0), [*columns, ((0,), totals)], limits)


def whole_ages(fitted: FloatArray, whole_totals: FloatArray, whole_parent: FloatArray | None) -> FloatArray:
    """Whole persons that add up to the whole totals and the parent's whole ages. NaN if there are none."""
    if whole_parent is None or whole_parent.sum() != whole_totals.sum():
        ages = fitted.sum(axis=0)
        whole_parent = round_keeping_sum(ages * (whole_totals.sum() / ages.sum() if ages.any() else 0))
    fit = fit_ages(fitted, whole_totals, whole_parent, Limits(tolerance=1e-8))
    return round_keeping_margins(fit.values) if fit.converged else fit.values

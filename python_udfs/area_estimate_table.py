"""The year-to-year loop of the area estimates, over the rows of `int_area_estimate_inputs`.

A family is the areas within one parent, for one census, nationality and sex. Rows come sorted by family, year
and area, and parents before their children, so each step is one table of areas by age groups.
"""

from itertools import pairwise

import numpy as np
import pyarrow as pa

from python_udfs.area_estimates import advance, closed_at, fit_ages, whole_ages, with_borrowed
from python_udfs.arrays import FloatArray, padded_rows, ragged_lists
from python_udfs.ipf import Limits, Status

_KEYS = ["parent", "area", "nationality", "sex", "base_year", "year"]
_LISTS = [
    "census",
    "transfer_shares",
    "own_transfers",
    "changes",
    "borrowed_changes",
    "national",
    "national_whole",
]
_OUTCOME = pa.schema(
    [
        ("status", pa.string()),
        ("has_parent_ages", pa.bool_()),
        ("rounds", pa.int32()),
        ("error", pa.float64()),
        ("gap", pa.float64()),
        ("worst_area", pa.string()),
    ]
)


def estimate_areas(inputs: pa.Table) -> pa.Table:
    """A fit that fails gives null populations, and ends its family's chain: later years have no status."""
    loop = _Loop(inputs)
    steps = np.stack([inputs["family"].to_numpy(), inputs["year"].to_numpy()])
    starts = np.flatnonzero(np.diff(steps, prepend=-1).any(axis=0))
    outcomes = [loop.step(start, end) for start, end in pairwise([*starts, len(inputs)])]
    of_row = np.searchsorted(starts, np.arange(len(inputs)), side="right") - 1
    outcome = pa.Table.from_pylist(outcomes, _OUTCOME).take(of_row)
    results = {"unfitted": loop.unfitted, "populations": loop.fitted, "whole_persons": loop.whole}
    return pa.table(
        {name: inputs[name] for name in _KEYS}
        | {name: outcome[name] for name in _OUTCOME.names}
        | {name: ragged_lists(values, loop.is_group) for name, values in results.items()}
    )


class _Loop:
    def __init__(self, inputs: pa.Table) -> None:
        self.columns = {
            name: padded_rows(inputs[name])[0] if name in _LISTS else inputs[name].to_numpy()
            for name in inputs.column_names
        }
        self.is_group = padded_rows(inputs["census"])[1]
        self.unfitted, self.fitted, self.whole = np.full((3, *self.is_group.shape), np.nan)

    def step(self, start: int, end: int) -> dict[str, object]:
        first = {name: column[start] for name, column in self.columns.items()}
        rows, groups = slice(start, end), slice(self.is_group[start].sum())
        census, shares, own, changes = (self.columns[name][rows, groups] for name in _LISTS[:4])
        is_first_year = first["year"] == first["base_year"] + 1
        base = census if is_first_year else self.fitted[self.columns["previous_row"][rows], groups]
        if np.isnan(base).any():
            return {}

        parent_ages = whole_parent = None
        if end - start == first["siblings"]:
            parent = first["parent_row"]
            parent_ages = _known(first["national"] if parent < 0 else self.fitted[parent], groups.stop)
            whole_parent = _known(first["national_whole"] if parent < 0 else self.whole[parent], groups.stop)

        unfitted = advance(base, shares, own, changes)
        is_borrowed = self.columns["is_borrowed"][rows].any()
        if is_borrowed:
            borrowed = np.nan_to_num(self.columns["borrowed_changes"][rows])
            unfitted = with_borrowed(unfitted, closed_at(borrowed, groups.stop))
        self.unfitted[rows, groups] = unfitted
        totals, whole_totals = self.columns["total"][rows], self.columns["whole_total"][rows]
        limits = Limits(max_rounds=first["fixed_rounds"] or first["max_rounds"], max_gap=first["max_gap"])
        fit = fit_ages(unfitted, totals, parent_ages, limits)
        if is_borrowed and fit.status in (Status.MARGINS_DISAGREE, Status.EMPTY_MARGIN):
            # Towns counted by a register drift from a province counted otherwise. Their own ages stand.
            parent_ages = whole_parent = None
            fit = fit_ages(unfitted, totals, None, limits)
        if fit.converged or (first["fixed_rounds"] and fit.status == Status.NOT_CONVERGED):
            self.fitted[rows, groups] = fit.last_round
            if not np.isnan(whole_totals).any():
                self.whole[rows, groups] = whole_ages(fit.last_round, whole_totals, whole_parent)

        misses_a_total = fit.worst and not fit.converged and fit.worst[0] == len(fit.factors) - 1
        worst_area = self.columns["area"][start + fit.worst[1]] if fit.worst and misses_a_total else None
        outcome = (fit.status.value, parent_ages is not None, fit.rounds, fit.error, fit.gap, worst_area)
        return dict(zip(_OUTCOME.names, outcome, strict=True))


def _known(ages: FloatArray, groups: int) -> FloatArray | None:
    if len(ages) < groups or np.isnan(ages[:groups]).any():
        return None
    return np.maximum(closed_at(ages, groups), 0)

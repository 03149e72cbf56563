"""Which labels of an axis are sums of others, by their figures alone."""

from collections import defaultdict
from itertools import groupby

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.shape.figures import numbers

# A row for each label and a column for each of some cells, with NaN where a label has no figure.
Values = NDArray[np.float64]
MOST_WITNESSES = 48
# Above this many rows, the witnesses are chosen before any figure is read.
MANY_ROWS = 20_000
# Rounded parts may miss their sum by this share of it.
ROUNDING = 0.001
# With this many values in agreement, a few may differ, as early years lack some of the parts.
MANY_VALUES = 6
# An agreement counts if chance would give it in fewer than one in this many tables.
ODDS = 500
# So many of the largest labels are tried as sums that stand apart from their parts.
MOST_APART = 400


def witnesses(cube: Cube, axis: Axis) -> Values:
    """The cells that most labels have, and of those the largest."""
    is_down = cube.is_down(axis)
    keys = np.zeros(len(cube.lines), np.int64)
    for other in (other for other in cube.down if other is not axis and len(other.labels) > 1):
        keys *= len(other.labels)
        keys += other.indices
    rows = np.arange(len(keys))
    if len(keys) > MANY_ROWS or not is_down:
        sample = np.unique(keys[:: max(len(keys) // MANY_ROWS, 1)][:MANY_ROWS])
        rows = np.flatnonzero(np.isin(keys, _spread(sample)))
    places = list(range(len(cube.values)))
    places = _spread(np.array(places)).tolist() if is_down else places
    mask = np.zeros(len(keys), dtype=bool)
    mask[rows] = True
    grid = numbers([cube.values[place].filter(pa.array(mask)) for place in places])
    _, row_keys = np.unique(keys[rows], return_inverse=True)
    column_keys = np.zeros(len(cube.values), np.int64)
    for other in (other for other in cube.across if other is not axis):
        column_keys = np.unique(column_keys * len(other.labels) + other.indices, return_inverse=True)[1]
    cells = column_keys[places][:, None] * (row_keys.max(initial=0) + 1) + row_keys
    labels = np.broadcast_to(axis.indices[rows] if is_down else axis.indices[:, None], cells.shape)
    has_figure = ~np.isnan(grid)
    grid, cells, labels = grid[has_figure], cells[has_figure], labels[has_figure]
    best = np.lexsort((-np.bincount(cells, np.abs(grid)), -np.bincount(cells)))[:MOST_WITNESSES]
    column = np.full(cells.max(initial=0) + 1, -1)
    column[best] = np.arange(len(best))
    values = np.full((len(axis.labels), max(len(best), 1)), np.nan)
    is_chosen = column[cells] >= 0
    values[labels[is_chosen], column[cells][is_chosen]] = grid[is_chosen]
    return values


def _spread(items: NDArray[np.int64]) -> NDArray[np.int64]:
    return items.take(np.unique(np.linspace(0, len(items) - 1, min(len(items), MOST_WITNESSES)).astype(int)))


def parents_by_sums(values: Values) -> dict[int, int]:
    """A sum stands before or after its parts, or apart from a run of them. The whole may be anywhere."""
    labels = list(range(len(values)))
    parents = max((_beside(values, order) for order in (labels[::-1], labels)), key=len)
    # An area that is its one part is told from a coincidence only among real sums.
    if len(set(parents.values())) == len(parents):
        parents = {}
    for find in (_apart, _whole):
        found = find(values, [label for label in labels if label not in parents])
        twice = set(found.values()) & set(parents.values())
        parents |= found
        # The sum of its towns and of its regions alike: the one kind lies in the other.
        for whole in twice:
            parents |= _apart(values, [label for label in labels if parents.get(label) == whole])
    return parents


def total_of(values: Values) -> int | None:
    """The label that all the others lie in."""
    roots = set(range(len(values))) - set(parents_by_sums(values))
    return roots.pop() if len(roots) == 1 and len(values) > 2 else None


def parents_by_marks(values: Values, is_part: list[bool]) -> dict[int, int]:
    """A run of labels that are marked as parts lies in the label before it, if that can hold them."""
    parents: dict[int, int] = {}
    for are_parts, group in groupby(range(len(is_part)), is_part.__getitem__):
        run = list(group)
        whole = values[run[0] - 1] * (1 + ROUNDING)
        if are_parts and run[0] and whole[0] > 0 and not (np.nansum(values[run], axis=0) > whole + 1).any():
            parents |= dict.fromkeys(run, run[0] - 1)
    return parents


def coarser_divisions(values: Values, parents: dict[int, int]) -> list[int]:
    """Where runs of an area's parts each make it up, as regions and towns may: all but the finest."""
    roots = [label for label in range(len(values)) if label not in parents]
    families: defaultdict[int, list[int]] = defaultdict(list)
    for part, whole in sorted(parents.items()):
        families[whole].append(part)

    def within(labels: list[int]) -> list[int]:
        return [each for label in labels for each in (label, *within(families.get(label, [])))]

    coarser = []
    largest = max(roots, key=lambda label: np.nan_to_num(values[label, 0]), default=0)
    for whole in sorted({*families, largest}):
        # Runs that were not found as its parts are still roots.
        others = [root for root in roots if root != whole and whole == largest]
        runs = map(within, _runs(values, sorted(families.get(whole, []) + others), values[whole]))
        coarser += [label for run in sorted(runs, key=len)[:-1] for label in run]
    return coarser


def _runs(values: Values, labels: list[int], whole: Values) -> list[list[int]]:
    """Those of the labels, one after another, that each add up to the whole."""
    ends = np.concatenate([[0], np.cumsum(np.nan_to_num(values[labels, 0]))])
    runs, start = [], 0
    while start < len(labels) and ends[-1] >= 2 * (1 - ROUNDING) * whole[0] > 0:
        stop = int(np.searchsorted(ends, ends[start] + whole[0] * (1 - ROUNDING)))
        stop += int(np.argmin(np.abs(ends[stop:] - ends[start] - whole[0]))) if stop < len(ends) else 0
        run = labels[start:stop]
        if stop == len(ends):
            break
        is_near = len(run) > 1 and abs(ends[stop] - ends[start] - whole[0]) <= ROUNDING * whole[0]
        is_found = is_near and _gap(whole, values[run], len(labels)) is not None
        runs += [run] if is_found else []
        start = stop if is_found else start + 1
    return runs


def is_near_a_sum(values: Values, label: int) -> bool:
    """For a label whose name suggests it: whether the rows before or after it come close to it."""
    guide = np.nan_to_num(values[:, 0])
    runs = np.concatenate([np.cumsum(guide[:label][::-1]), np.cumsum(guide[label + 1 :])])
    firsts = guide[[max(label - 1, 0), min(label + 1, len(guide) - 1)]]
    is_near = np.abs(runs - guide[label]) <= 0.02 * guide[label]
    return bool((is_near & (~np.isin(runs, firsts) | (runs == guide[label]))).any())


def _beside(values: Values, order: list[int]) -> dict[int, int]:
    """The sums that follow their parts in this order."""
    guide = np.nan_to_num(values[:, 0]).tolist()
    parents: dict[int, int] = {}
    roots: list[int] = []
    for label in order:
        total, fits, size = 0.0, [], guide[label]
        for count, part in enumerate(reversed(roots), start=1):
            total += guide[part]
            if size <= 0 or total > size * (1 + ROUNDING):
                break
            if total >= size * (1 - ROUNDING):
                gap = _gap(values[label], values[roots[-count:]], len(values))
                fits += [] if gap is None else [(gap, -count)]
        for _ in range(-min(fits)[1] if fits else 0):
            parents[roots.pop()] = label
        roots.append(label)
    return parents


def _apart(values: Values, roots: list[int]) -> dict[int, int]:
    """As where all the regions follow all their districts."""
    parents: dict[int, int] = {}
    guides = np.nan_to_num(values[:, :2])
    free = np.array([root for root in roots if guides[root, 0] >= 0], dtype=np.int64)
    for label in free[np.argsort(guides[free, 0], kind="stable")][-MOST_APART:].tolist():
        others = free[free != label]
        ends = np.vstack([np.zeros_like(guides[:1]), np.cumsum(guides[others], axis=0)])
        stops = np.searchsorted(ends[:, 0], ends[:, 0] + guides[label, 0] - 0.25).clip(max=len(others))
        fits = (np.abs(ends[stops] - ends - guides[label]) < 0.5).all(axis=1)
        for start in np.flatnonzero(fits & (stops > np.arange(len(ends)) + 1)):
            parts = others[start : stops[start]]
            if _gap(values[label], values[parts], len(roots) ** 2) is not None:
                parents |= dict.fromkeys(parts.tolist(), label)
                free = np.setdiff1d(free, parts)
                break
    return parents


def _whole(values: Values, roots: list[int]) -> dict[int, int]:
    whole = max(roots, key=lambda label: np.nan_to_num(values[label, 0]), default=0)
    others = [label for label in roots if label != whole]
    is_whole = len(others) > 1 and _gap(values[whole], values[others], 1) is not None
    return dict.fromkeys(others, whole) if is_whole else {}


def _gap(whole: Values, parts: Values, tries: int) -> float | None:
    """How far the parts are from the whole, or None if it is not shown to be their sum."""
    given = ~np.isnan(whole) & ~np.isnan(parts).all(axis=0)
    whole, parts = whole[given], np.nan_to_num(parts[:, given])
    gaps, sizes = np.abs(whole - parts.sum(axis=0)), np.abs(whole)
    is_exact = gaps < 0.5
    # Each of many rounded parts may be off by a half.
    is_close = is_exact | (gaps <= np.maximum(ROUNDING * sizes, np.where(sizes > 100, len(parts) ** 0.5, 0)))
    if not len(gaps) or is_close.mean() < (0.8 if len(gaps) >= MANY_VALUES else 1):
        return None
    shares = parts.max(axis=0)[sizes > 0] / sizes[sizes > 0]
    # Where a few parts keep their shares, many cells say no more than one.
    if len(shares) >= MANY_VALUES and 1 < len(parts) < 5 and np.ptp(shares) < 0.003:
        return None
    # 100 + 200 = 300 is no rarer than 1 + 2 = 3.
    common = np.gcd.reduce(np.round(np.vstack([whole, parts])).astype(np.int64), axis=0)
    rarity = sizes / np.maximum(common, 1) if len(parts) > 1 else sizes
    is_rounded = is_close & (len(parts) > 2 or (len(parts) > 1 and len(gaps) >= MANY_VALUES))
    rarity = np.where(is_exact, rarity, np.minimum(rarity, sizes / (2 * gaps + 1)) * is_rounded)
    digits = np.log10(np.maximum(np.unique(rarity), 1)).sum()
    # Of three figures, one is often enough the sum of the others.
    is_rare = digits >= np.log10(ODDS * tries) and (len(parts) > 2 or len(gaps) > 1)
    return float(gaps.sum()) if is_rare else None


def partly_listed(parents: dict[str, str], values: dict[str, Values]) -> list[str]:
    """The areas that always have more than their listed parts."""
    parts: dict[str, list[Values]] = {}
    for area, parent in parents.items():
        parts.setdefault(parent, []).append(values[area])
    short = []
    for parent, own in parts.items():
        given = (values[parent] > 0) & ~np.isnan(own).all(axis=0)
        if given.any() and (np.nansum(own, axis=0) < values[parent] * (1 - ROUNDING))[given].all():
            short.append(parent)
    return short

"""Which areas of a table are sums of others. Each has a row of values, with NaN where it has none."""

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]
# Rounded parts may miss their sum by this share of it.
ROUNDING = 0.001
# With this many values in agreement, a near miss is no accident either.
MANY_VALUES = 6
# An exact agreement counts if chance would give one in fewer than one in this many tables.
ODDS = 1000


def parents_by_sums(values: Values) -> dict[int, int]:
    """Offices list an area just before its parts, and the whole first or last. Areas are rows' numbers."""
    if len(values) < 2:
        return {}
    parents: dict[int, int] = {}
    guide = np.nan_to_num(values[:, np.argmax((values > 0).sum(axis=0))])
    roots: list[int] = []
    for area in reversed(range(len(values))):
        total, fits = 0.0, []
        for count, part in enumerate(reversed(roots), start=1):
            total += guide[part]
            if total > guide[area] * (1 + ROUNDING) or guide[area] <= 0:
                break
            if total >= guide[area] * (1 - ROUNDING):
                gap = _gap(values[area], values[roots[-count:]], len(values))
                fits += [] if gap is None else [(gap, count)]
        for _ in range(min(fits)[1] if fits else 0):
            parents[roots.pop()] = area
        roots.append(area)
    whole = max(roots, key=lambda area: guide[area])
    others = [area for area in roots if area != whole]
    if len(others) > 1 and _gap(values[whole], values[others], 1, is_rounded=len(others) > 2) is not None:
        parents |= dict.fromkeys(others, whole)
    return parents


def _gap(whole: Values, parts: Values, tries: int, is_rounded: bool = False) -> float | None:
    """How far the parts are from the whole where both are given, or None if it is not their sum."""
    given = ~np.isnan(whole) & ~np.isnan(parts).all(axis=0)
    gaps, sizes = np.abs(whole - np.nansum(parts, axis=0))[given], np.abs(whole[given])
    is_exact = gaps < 0.5
    is_close = is_exact | (gaps <= ROUNDING * sizes)
    # Early years may lack some of the parts.
    if not len(gaps) or is_close.mean() < (0.8 if len(gaps) >= MANY_VALUES else 1):
        return None
    digits = np.log10(1 + np.unique(sizes[is_exact])).sum()
    is_near = (is_rounded or len(gaps) >= MANY_VALUES) and len(parts) > 1 and sizes.max() * ROUNDING > 1
    return float(gaps.sum()) if is_near or digits >= np.log10(ODDS * tries) else None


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

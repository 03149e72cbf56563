"""Whether a table's own totals show that its dashes are zeros."""

from collections import defaultdict

import numpy as np

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import encode
from idou.inputs.shape.figures import numbers
from idou.inputs.spec.reading import Reading
from idou.inputs.words.ages import finest_groups
from idou.inputs.words.labels import combine
from idou.inputs.words.numerals import is_dash
from idou.messages import say

# So many totals must agree.
FEWEST_PROOFS = 3


def dash_is_zero(cube: Cube, reading: Reading) -> bool:
    """The ages or the sexes across the top add up to their total wherever a dash stands among them."""
    axes = [axis for axis in cube.across if axis.meanings]
    said = [
        combine(axis.meanings[axis.indices[place]] for axis in axes) or {}
        for place in range(len(cube.values))
    ]
    facet = "age" if any("age" in facets for facets in said) else "sex"
    series: defaultdict[object, dict[str, int]] = defaultdict(dict)
    for place, facets in enumerate(said):
        others = frozenset((name, text) for name, text in facets.items() if name not in (facet, "measure"))
        series[others][facets.get(facet, "total")] = place
    proofs = []
    for columns in (columns for columns in series.values() if "total" in columns and len(columns) > 2):
        labels = [label for label in columns if label not in ("total", "unknown")]
        labels = [
            *(finest_groups(labels, whole_only=True) if facet == "age" else labels),
            *{"unknown"} & set(columns),
        ]
        parts = [cube.values[columns[label]] for label in labels]
        has_dash = np.zeros(len(cube.lines), dtype=bool)
        for cells, indices in map(encode, parts):
            has_dash |= np.array(list(map(is_dash, cells)), dtype=bool)[indices]
        if has_dash.any():
            (totals,) = numbers([cube.values[columns["total"]]])
            proofs += (np.nansum(numbers(parts), axis=0) == totals)[has_dash & (totals > 0)].tolist()
    is_zero = len(proofs) >= FEWEST_PROOFS and all(proofs)
    reading.details += [say("inputs.dash_is_zero")] * is_zero
    return is_zero

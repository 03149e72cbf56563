"""The map's outlines, from the user's GeoJSON: matched to areas, and thinned to a screen's detail."""

import json
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

import numpy as np

from idou.errors import IdouError
from idou.messages import say
from python_udfs.arrays import FloatArray

# Points snap to a grid with this many steps along the map's longer side.
GRID = 1500

Ring = list[list[int]]


def read_shapes(path: Path, areas: set[str], code_property: str | None = None) -> dict[str, list[Ring]]:
    """The rings of each area that has a feature. An area may have many features, as islands often are."""
    try:
        features = [
            feature
            for feature in json.loads(path.read_bytes())["features"]
            if (feature["geometry"] or {}).get("type") in ("Polygon", "MultiPolygon")
        ]
        labels = [_labels(feature) for feature in features]
        code_property = _code_property(path, labels, areas, code_property)
        rings: dict[str, list[FloatArray]] = defaultdict(list)
        for feature, label in zip(features, labels, strict=True):
            if label.get(code_property) in areas:
                rings[label[code_property]] += _rings(feature["geometry"])
        return _on_grid(rings)
    except (AttributeError, IndexError, KeyError, TypeError, ValueError) as error:
        raise IdouError(
            say("map.not_polygons", file=path, cause=f"{type(error).__name__}: {error}")
        ) from None


def _labels(feature: dict[str, Any]) -> dict[str, str]:
    given = {"id": feature.get("id"), **(feature.get("properties") or {})}
    return {name: str(value) for name, value in given.items() if value is not None}


def _code_property(path: Path, labels: list[dict[str, str]], areas: set[str], chosen: str | None) -> str:
    codes = {(name, value) for label in labels for name, value in label.items() if value in areas}
    matches = Counter(name for name, _ in codes if chosen in (None, name))
    if not matches:
        names = sorted({name for label in labels for name in label}) or [str(say("map.none"))]
        example, where = max(areas, default=""), chosen or say("map.any_property")
        raise IdouError(say("map.no_codes", file=path, example=example, where=where, properties=names))
    # A running number can pass for codes, and would put the figures on the wrong areas.
    best, *others = sorted(matches, key=lambda name: (-matches[name], name))
    for other in others:
        disagree = any(label.get(other) in areas and label.get(other) != label.get(best) for label in labels)
        if disagree and 2 * matches[other] > matches[best]:
            raise IdouError(say("map.two_codes", file=path, one=best, other=other))
    return best


def _rings(geometry: dict[str, Any]) -> list[FloatArray]:
    polygons = [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]
    return [np.array(ring, dtype=np.float64)[:, :2] for polygon in polygons for ring in polygon]


def _on_grid(rings: dict[str, list[FloatArray]]) -> dict[str, list[Ring]]:
    points = np.concatenate([ring for parts in rings.values() for ring in parts])
    low, high = points.min(axis=0), points.max(axis=0)
    if not (np.isfinite(points).all() and (high > low).all()):
        raise ValueError("its coordinates span no area")
    is_in_degrees = max(abs(low[1]), abs(high[1])) <= 90
    stretch = np.array([np.cos(np.radians((low[1] + high[1]) / 2)) if is_in_degrees else 1, 1])
    scale = stretch * GRID / ((high - low) * stretch).max()

    def snapped(ring: FloatArray) -> Ring:
        cells = np.rint((ring - low) * scale).astype(int)
        is_new = np.append(True, np.diff(cells, axis=0).any(axis=1))
        kept: Ring = cells[is_new].tolist()
        return kept

    return {area: [ring for ring in map(snapped, parts) if len(ring) > 3] for area, parts in rings.items()}

"""The map's outlines, from the user's GeoJSON: matched to areas, and thinned to a screen's detail."""

import json
import zipfile
from collections import Counter, defaultdict
from collections.abc import Collection
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from duckdb import DuckDBPyConnection

from idou.errors import IdouError
from idou.messages import say
from python_udfs.arrays import FloatArray

# Points snap to a grid with this many steps along the map's longer side.
GRID = 1500

Ring = list[list[int]]


class Area(NamedTuple):
    name: str | None
    parent: str | None


def mappable_areas(published: DuckDBPyConnection) -> dict[str, Area]:
    rows = published.sql("select area, area_name, parent from areas").fetchall()
    return {code: Area(name, parent) for code, name, parent in rows}


def read_shapes(
    path: Path, areas: Collection[str], code_property: str | None = None, only: Collection[str] | None = None
) -> dict[str, list[Ring]]:
    """The rings of each area that has a feature. An area may have many features, as islands often are.

    Given as `mappable_areas`, the areas can be found by name too.
    """
    known = areas if isinstance(areas, dict) else dict.fromkeys(areas, Area(None, None))
    try:
        features = [
            feature
            for feature in _collection(path)["features"]
            if (feature["geometry"] or {}).get("type") in ("Polygon", "MultiPolygon")
        ]
        labels = [_labels(feature) for feature in features]
        code_property = _code_property(path, labels, set(areas), code_property)
        rings: dict[str, list[FloatArray]] = defaultdict(list)
        for feature, codes in zip(features, _areas_of(labels, code_property, known), strict=True):
            for code in codes if only is None else codes.intersection(only):
                rings[code] += _rings(feature["geometry"])
        return _on_grid(rings) if rings else {}
    except (AttributeError, IndexError, KeyError, TypeError, ValueError, zipfile.BadZipFile) as error:
        raise IdouError(
            say("map.not_polygons", file=path, cause=f"{type(error).__name__}: {error}")
        ) from None


def _collection(path: Path) -> Any:
    """国土数値情報 comes as an archive, whose largest GeoJSON file is the finest. Older ones are in cp932."""
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            files = [each for each in archive.infolist() if each.filename.lower().endswith(".geojson")]
            content = archive.read(max(files, key=lambda each: each.file_size))
    else:
        content = path.read_bytes()
    try:
        return json.loads(content)
    except UnicodeDecodeError:
        return json.loads(content.decode("cp932"))


def _areas_of(labels: list[dict[str, str]], code_property: str, areas: dict[str, Area]) -> list[set[str]]:
    """A feature's own area, and any undrawn one that it names: a city that is drawn only as its wards."""
    drawn = {label.get(code_property) for label in labels} & areas.keys()
    parents = {areas[code].parent for code in drawn if code}
    undrawn: dict[tuple[str | None, ...], list[str]] = defaultdict(list)
    for code, area in areas.items():
        if code not in drawn and area.parent in parents and area.parent:
            undrawn[area.name, areas[area.parent].name].append(code)
    return [
        {code for pair in product(label.values(), repeat=2) for code in undrawn.get(pair, ())}
        | ({label.get(code_property, "")} & areas.keys())
        for label in labels
    ]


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

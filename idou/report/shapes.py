"""Areas' outlines, from the user's GeoJSON: matched to areas."""

import json
import zipfile
from collections import Counter, defaultdict
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from idou.errors import IdouError
from idou.messages import say
from idou.report.maps import Place


class Outlines(NamedTuple):
    shapes: dict[str, Geometry]
    # Whom a map credits.
    source: str


def read_shapes(path: Path, areas: dict[str, Place], code_property: str | None = None) -> Outlines:
    """An area may have many features, as islands often are. One with none has the outlines of its parts."""
    try:
        features = [
            feature
            for feature in _collection(path)["features"]
            if (feature["geometry"] or {}).get("type") in ("Polygon", "MultiPolygon")
        ]
        labels = [_labels(feature) for feature in features]
        code_property = _code_property(path, labels, set(areas), code_property)
        polygons: dict[str, list[Geometry]] = defaultdict(list)
        for feature, codes in zip(features, _areas_of(labels, code_property, areas), strict=True):
            for code in codes:
                polygons[code].append(_polygons(feature["geometry"]))
    except (AttributeError, IndexError, KeyError, TypeError, ValueError, zipfile.BadZipFile) as error:
        raise IdouError(
            say("map.not_polygons", file=path, cause=f"{type(error).__name__}: {error}")
        ) from None
    shapes = _with_larger_areas({code: shapely.union_all(parts) for code, parts in polygons.items()}, areas)
    is_national_land_data = code_property.startswith("N03_")
    return Outlines(shapes, str(say("report.national_land_data")) if is_national_land_data else path.name)


def _polygons(geometry: dict[str, Any]) -> Geometry:
    polygons = [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]
    rings = [[np.array(ring, dtype=np.float64)[:, :2] for ring in polygon] for polygon in polygons]
    if not all(np.isfinite(ring).all() for polygon in rings for ring in polygon):
        raise ValueError("a coordinate is no number")
    whole = shapely.MultiPolygon([(outer, holes) for outer, *holes in rings if len(outer) > 3])
    return shapely.make_valid(whole, method="structure", keep_collapsed=False)


def _with_larger_areas(drawn: dict[str, Geometry], areas: dict[str, Place]) -> dict[str, Geometry]:
    """Most of its parts must be drawn: a few may have changed their codes since the outlines were made."""
    children = defaultdict(list)
    for code, area in areas.items():
        children[area.parent].append(code)
    shapes = {code: shape for code, shape in drawn.items() if not shapely.is_empty(shape)}

    def fill(code: str) -> None:
        for child in children[code]:
            fill(child)
        parts = [shapes[child] for child in children[code] if child in shapes]
        if code not in shapes and areas[code].parent and 2 * len(parts) > len(children[code]):
            shapes[code] = shapely.union_all(parts)

    for top in list(children[None]):
        fill(top)
    return shapes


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


def _areas_of(labels: list[dict[str, str]], code_property: str, areas: dict[str, Place]) -> list[set[str]]:
    """A feature's own area, and any undrawn one that it names: a city that is drawn only as its wards."""
    drawn = {label.get(code_property) for label in labels} & areas.keys()
    parents = {areas[code].parent for code in drawn if code}
    undrawn: dict[tuple[str | None, ...], list[str]] = defaultdict(list)
    for code, area in areas.items():
        if code not in drawn and area.parent in parents and area.parent:
            undrawn[area.own_name, areas[area.parent].own_name].append(code)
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

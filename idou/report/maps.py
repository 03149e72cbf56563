"""Where areas lie: which adjoin one another, and the map of a group of them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple, TypedDict

import numpy as np
import shapely
from shapely import Geometry

# Points snap to a grid with this many steps along a map's longer side.
GRID = 700
# Outlines that were simplified one by one leave gaps, up to about this share of a typical area's width.
GAP = 0.005
# An island has this many nearest areas in place of neighbours.
NEAREST = 5
# A polygon is off the map where it is this many times as far from the middle as three areas in four are.
REMOTE = 3.5
# Each prefecture's code, roughly where it lies.
JAPAN_TILES = """
    .. .. .. .. .. .. .. .. .. .. .. .. 01
    .. .. .. .. .. .. .. .. .. .. .. .. ..
    .. .. .. .. .. .. .. .. .. .. .. 02 ..
    .. .. .. .. .. .. .. .. .. .. 05 03 ..
    .. .. .. .. .. .. .. 17 .. .. 06 04 ..
    .. .. .. .. .. .. .. 18 16 15 07 .. ..
    .. .. 35 32 31 28 26 25 20 10 09 08 ..
    41 40 .. 34 33 27 29 21 19 11 13 12 ..
    42 43 44 .. .. 30 24 23 22 14 .. .. ..
    .. 46 45 38 37 .. .. .. .. .. .. .. ..
    47 .. .. 39 36 .. .. .. .. .. .. .. ..
"""


class Place(NamedTuple):
    # As the report shows it.
    name: str
    # As the input has it.
    own_name: str | None
    parent: str | None
    level: str
    lat: float | None = None
    lon: float | None = None


class Map(TypedDict):
    size: list[int]
    # Each area's name, its SVG path, and the x, y and width of the room for its label.
    areas: list[tuple[str, str, int, int, int]]
    is_cropped: bool


def find_neighbours(places: dict[str, Place], shapes: dict[str, Geometry]) -> Iterator[tuple[str, str, bool]]:
    """Pairs of one level, and whether they touch. An area that touches none is paired with the nearest."""
    levels = defaultdict(list)
    for code in shapes:
        levels[places[code].level].append(code)
    for codes in levels.values():
        outlines = _flattened([shapes[code] for code in codes])
        gap = GAP * np.sqrt(np.median(shapely.area(outlines)))
        tree = shapely.STRtree(outlines)
        for own, outline in enumerate(outlines):
            touching = [other for other in tree.query(outline, "dwithin", gap) if other != own]
            others = touching or _nearest(own, outlines)
            yield from ((codes[own], codes[other], bool(touching)) for other in others)


def _nearest(own: int, outlines: np.ndarray) -> list[int]:
    # Boxes are far quicker to measure than coasts, so they narrow the search.
    likely = np.argsort(shapely.distance(outlines[own].envelope, shapely.envelope(outlines)))[: 5 * NEAREST]
    ranked = likely[np.argsort(shapely.distance(outlines[own], outlines[likely]), kind="stable")]
    return [int(other) for other in ranked if other != own][:NEAREST]


def draw_maps(
    groups: dict[str, list[str]], places: dict[str, Place], shapes: dict[str, Geometry]
) -> dict[str, Map]:
    """Of each group, from its outlines, else as tiles for Japan's prefectures, else as dots."""
    maps = {}
    for key, codes in groups.items():
        members = {code: places[code] for code in codes}
        outlined = [code for code in codes if code in shapes]
        outlines = dict(zip(outlined, _flattened([shapes[code] for code in outlined]), strict=True))
        for drawn in (outlines, _tiles(members), _dots(members)):
            if len(drawn) > max(1, len(codes) / 2):
                maps[key] = _map({places[code].name: shape for code, shape in drawn.items()})
                break
    return maps


def _flattened(shapes: list[Geometry]) -> np.ndarray:
    """Degrees of longitude are shorter than those of latitude. Other coordinates are flat already."""
    outlines = np.array(shapes, dtype=object)
    if not shapes:
        return outlines
    _, south, _, north = shapely.total_bounds(outlines)
    stretch = np.cos(np.radians((south + north) / 2)) if max(abs(south), abs(north)) <= 90 else 1
    return shapely.transform(outlines, lambda points: points * [stretch, 1])


def _tiles(members: dict[str, Place]) -> dict[str, Geometry]:
    return {
        code: shapely.box(column, -row, column + 0.94, 0.94 - row)
        for row, line in enumerate(JAPAN_TILES.strip().splitlines())
        for column, code in enumerate(line.split())
        if code in members and members[code].parent == "JP"
    }


def _dots(members: dict[str, Place]) -> dict[str, Geometry]:
    located = {
        code: (each.lon, each.lat) for code, each in members.items() if None not in (each.lon, each.lat)
    }
    if len(set(located.values())) < 2:
        return {}
    points = _flattened([shapely.Point(point) for point in located.values()])
    west, south, east, north = shapely.total_bounds(points)
    radius = max(east - west, north - south) * np.clip(0.16 / np.sqrt(len(points)), 0.005, 0.06)
    return dict(zip(located, shapely.buffer(points, radius, quad_segs=4), strict=True))


def _map(shapes: dict[str, Geometry]) -> Map:
    """Remote islands are left off, as they would shrink all the rest to a speck."""
    polygons, owners = shapely.get_parts(list(shapes.values()), return_index=True)
    centres = shapely.get_coordinates(shapely.centroid(list(shapes.values())))
    middle = shapely.Point(np.median(centres, axis=0))
    reach = REMOTE * np.percentile(shapely.distance(shapely.points(centres), middle), 75)
    is_near = shapely.distance(polygons, middle) <= reach
    west, south, east, north = shapely.total_bounds(polygons[is_near])
    scale = GRID / max(east - west, north - south)
    on_grid = shapely.transform(polygons, lambda points: (points - [west, north]) * [scale, -scale])
    on_grid = shapely.orient_polygons(shapely.simplify(on_grid, 0.7))
    areas = []
    for owner, name in enumerate(shapes):
        if len(own := on_grid[is_near & (owners == owner)]):
            largest = own[np.argmax(shapely.area(own))]
            label = largest.centroid if largest.contains(largest.centroid) else largest.representative_point()
            # An islet under one step is dropped, unless the area is no more than that.
            rings = shapely.get_rings([largest, *(each for each in own if each.area > 1 and each != largest)])
            path = "".join(_path(ring) for ring in rings if ring.length > 4 or ring == rings[0])
            areas.append((name, path, round(label.x), round(label.y), round(np.sqrt(largest.area))))
    size = [round((east - west) * scale), round((north - south) * scale)]
    return {"size": size, "areas": areas, "is_cropped": not is_near.all()}


def _path(ring: Geometry) -> str:
    points = np.rint(shapely.get_coordinates(ring)[:-1]).astype(int)
    steps = " ".join(f"{x} {y}" for x, y in np.diff(points, axis=0) if x or y)
    return f"M{points[0, 0]} {points[0, 1]}l{steps or '1 0'}z".replace(" -", "-")

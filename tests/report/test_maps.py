"""Outlines, and the maps and neighbours that come of them."""

import json
import zipfile

import pytest
import shapely

from idou.errors import IdouError
from idou.report.maps import GRID, Place, draw_maps, find_neighbours
from idou.report.shapes import read_shapes


def places(*codes, parent="top"):
    return {code: Place(code, code, parent, "town") for code in codes} | {
        parent: Place(parent, parent, None, "all")
    }


def feature(x, **properties):
    ring = [[x, 35], [x + 1, 35], [x + 1, 36], [x, 36], [x, 35]]
    return {"properties": properties, "geometry": {"type": "Polygon", "coordinates": [ring]}}


def geojson(folder, *features):
    (folder / "map.geojson").write_text(json.dumps({"features": features}))
    return folder / "map.geojson"


def test_an_area_s_islands_are_joined(tmp_path):
    path = geojson(
        tmp_path, feature(0, N03_007="13101", name="x"), feature(5, N03_007="13101"), feature(9, N03_007=None)
    )
    shapes, source = read_shapes(path, places("13101", "13102"))
    assert {code: shape.area for code, shape in shapes.items()} == {"13101": 2}
    assert "国土数値情報" in source


def test_a_running_number_is_not_taken_for_a_code(tmp_path):
    path = geojson(tmp_path, feature(0, code="11", row=12), feature(1, code="12", row=11))
    with pytest.raises(IdouError, match=r"both code and row .* --geojson-code"):
        read_shapes(path, places("11", "12"))
    assert read_shapes(path, places("11", "12"), "code").shapes["11"].bounds[0] == 0


def test_outlines_without_codes_name_their_properties(tmp_path):
    with pytest.raises(IdouError, match=r"map.geojson: no polygon has an area code.*are: name"):
        read_shapes(geojson(tmp_path, feature(0, name="Tokyo")), places("13"))


@pytest.mark.parametrize("text", ["", "[]", '{"type": "Topology"}', '{"features": [1]}'])
def test_a_file_that_is_not_geojson_is_refused(text, tmp_path):
    (tmp_path / "map.json").write_text(text)
    with pytest.raises(IdouError, match="not a GeoJSON"):
        read_shapes(tmp_path / "map.json", places("13"))


@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
def test_outlines_in_the_layout_of_the_national_land_data(tmp_path, encoding):
    rows = [
        ("甲市", "北区", "90101"),
        ("甲市", "南区", "90102"),
        ("乙町", None, "90301"),
        ("所属未定地", None, None),
    ]
    features = [
        feature(130 + at, N03_001="合成県", N03_004=city, N03_005=ward, N03_007=code)
        for at, (city, ward, code) in enumerate(rows)
    ]
    with zipfile.ZipFile(tmp_path / "N03.zip", "w") as archive:
        archive.writestr(
            "N03.geojson", json.dumps({"features": features}, ensure_ascii=False).encode(encoding)
        )
        archive.writestr("N03_prefecture.geojson", "{}")
    names = {"JP": ("全国", None), "90": ("合成県", "JP"), "90100": ("甲市", "90"), "90301": ("乙町", "90")}
    shapes, source = read_shapes(
        tmp_path / "N03.zip", {code: Place(name, name, up, "") for code, (name, up) in names.items()}
    )
    assert {area: shape.area for area, shape in shapes.items()} == {"90100": 2, "90301": 1, "90": 3}
    assert "国土数値情報" in source


def test_a_hairline_gap_is_a_border_and_a_strait_is_not():
    shapes = {code: shapely.box(x, 0, x + 1, 1) for code, x in {"a": 0, "b": 1.001, "island": 2.1}.items()}
    pairs = set(find_neighbours(places(*shapes), shapes))
    assert pairs == {("a", "b", True), ("b", "a", True), ("island", "b", False), ("island", "a", False)}


def test_a_map_keeps_its_proportions_and_leaves_off_a_remote_island():
    shapes = {str(x): shapely.box(x, 59.5, x + 1, 60.5) for x in range(4)}
    shapes["0"] = shapely.union(shapes["0"], shapely.box(-50, 59.9, -49.9, 60))
    (drawn,) = draw_maps({"group": list(shapes)}, places(*shapes), shapes).values()
    # At 60° a degree of longitude is half one of latitude.
    assert drawn["size"] == [GRID, GRID / 2] and drawn["is_cropped"]
    assert [x for _, _, x, *_ in drawn["areas"]] == pytest.approx(
        [GRID * (at + 0.5) / 4 for at in range(4)], abs=1
    )

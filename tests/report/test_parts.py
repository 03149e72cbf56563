"""The report's parts that need no browser."""

import json
import re

import pytest
import yaml

from idou.errors import IdouError
from idou.report.datasets import QUERIES
from idou.report.document import read_texts
from idou.report.shapes import GRID, read_shapes
from tests.support import PROJECT, altered_copy, idou

SQUARE = [[0, 0], [2, 0], [2, 0.0001], [2, 1], [0, 1], [0, 0]]


def geojson(folder, *properties):
    geometry = {"type": "MultiPolygon", "coordinates": [[SQUARE]]}
    path = folder / "map.geojson"
    path.write_text(
        json.dumps({"features": [{"properties": each, "geometry": geometry} for each in properties]})
    )
    return path


def test_both_languages_have_the_same_texts():
    def outline(texts):
        if isinstance(texts, dict):
            return {key: outline(value) for key, value in texts.items()}
        return len(texts) if isinstance(texts, list) else type(texts)

    assert outline(read_texts("ja")) == outline(read_texts("en"))


def test_the_exposure_lists_the_marts_that_the_report_reads():
    queries = " ".join(path.read_text() for path in QUERIES.glob("*.sql"))
    marts = {path.stem for path in (PROJECT / "models/marts").rglob("*.sql")}
    exposures = yaml.safe_load((PROJECT / "models/_exposures.yml").read_text())["exposures"]
    (listed,) = (exposure["depends_on"] for exposure in exposures if exposure["name"] == "report")
    read = marts & set(re.findall(r"(?:from|join) (\w+)", queries))
    assert set(listed) == {f"ref('{mart}')" for mart in read}


def test_an_area_s_islands_are_joined_and_close_points_dropped(tmp_path):
    path = geojson(tmp_path, {"N03_007": "13101", "name": "x"}, {"N03_007": "13101"}, {"N03_007": None})
    ring = [[0, 0], [GRID, 0], [GRID, GRID / 2], [0, GRID / 2], [0, 0]]
    assert read_shapes(path, {"13101", "13102"}) == {"13101": [ring, ring]}


def test_a_running_number_is_not_taken_for_a_code(tmp_path):
    path = geojson(tmp_path, {"code": "11", "row": 12}, {"code": "12", "row": 11})
    with pytest.raises(IdouError, match=r"both code and row .* --geojson-code"):
        read_shapes(path, {"11", "12"})
    assert list(read_shapes(path, {"11", "12"}, "code")) == ["11", "12"]


def test_outlines_without_codes_name_their_properties(tmp_path):
    with pytest.raises(IdouError, match=r"map.geojson: no polygon has an area code.*are: name"):
        read_shapes(geojson(tmp_path, {"name": "Tokyo"}), {"13"})


@pytest.mark.parametrize("text", ["", "[]", '{"type": "Topology"}', '{"features": [1]}'])
def test_a_file_that_is_not_geojson_is_refused(text, tmp_path):
    (tmp_path / "map.json").write_text(text)
    with pytest.raises(IdouError, match="not a GeoJSON"):
        read_shapes(tmp_path / "map.json", {"13"})


def test_an_unknown_area_leaves_the_last_report(demo, tmp_path):
    workspace = altered_copy(demo, tmp_path, "select 1")
    (workspace / "report.html").write_text("the last one")
    result = idou("report", workspace, "--area", "Atlantis")
    assert result.returncode == 1
    assert result.stderr.startswith("No area has the code or name Atlantis.")
    assert (workspace / "report.html").read_text() == "the last one"

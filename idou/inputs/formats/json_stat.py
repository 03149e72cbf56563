"""JSON-stat: a dataset of version 2, or version 1's bundle of datasets."""

from typing import Any

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.estat_json import MISSHAPEN
from idou.inputs.formats.grid import Dimension, cell_count, grid_cube
from idou.inputs.problems import refusal
from idou.inputs.spec.office import Role
from idou.messages import say

_ROLES: dict[str, Role] = {"time": "time", "geo": "area"}


def json_stat_cubes(source: str, document: Any) -> list[Cube]:
    """Nothing, if the document is some other JSON."""
    candidates = [document, *document.values()] if isinstance(document, dict) else []
    datasets = [each for each in candidates if isinstance(each, dict) and "dimension" in each]
    try:
        return [_cube(source, dataset) for dataset in datasets]
    except MISSHAPEN as error:
        raise refusal(source, None, say("inputs.not_json_stat")) from error


def _cube(source: str, dataset: dict[str, Any]) -> Cube:
    described = dataset["dimension"]
    outline = dataset if "id" in dataset else described
    roles = {key: _ROLES.get(role) for role, keys in (outline.get("role") or {}).items() for key in keys}
    dimensions = [_dimension(key, described[key], roles.get(key)) for key in outline["id"]]
    if [len(dimension.labels) for dimension in dimensions] != outline["size"]:
        raise ValueError(outline["size"])
    values = dataset["value"]
    if isinstance(values, dict):
        given, values = values, [None] * cell_count(source, dimensions)
        for place, value in given.items():
            values[int(place)] = value
    cells = ["" if value is None else str(value) for value in values]
    cube = grid_cube(source, "JSON-stat ({survey})", dimensions, cells)
    cube.title = str(dataset.get("label", ""))
    cube.heading = f"{dataset.get('source', '')} {(dataset.get('extension') or {}).get('id', '')}"
    units = (unit for key in outline["id"] for unit in described[key]["category"].get("unit", {}).values())
    cube.units = [str(text) for unit in units if (text := unit.get("base") or unit.get("label"))]
    return cube


def _dimension(key: str, described: dict[str, Any], role: Role | None) -> Dimension:
    labels = described["category"].get("label") or {}
    index = described["category"].get("index") or list(labels)
    codes = sorted(index, key=index.get) if isinstance(index, dict) else list(index)  # type: ignore[arg-type]
    names = [str(labels.get(code, code)).strip() for code in codes]
    return Dimension(str(described.get("label") or key), names, list(map(str, codes)), role)

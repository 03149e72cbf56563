"""JSON-stat: a dataset or a collection of version 2, or version 1's bundle of datasets."""

from typing import Any

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.estat_json import MISSHAPEN
from idou.inputs.formats.grid import dimension, grid_cube
from idou.inputs.problems import refusal
from idou.inputs.spec.office import Role
from idou.messages import say

_ROLES: dict[str, Role] = {"time": "time", "geo": "area"}
_CONFIDENTIAL = ("c", "x", "|c")


def json_stat_cubes(source: str, document: Any) -> list[Cube]:
    """Nothing, if the document is some other JSON."""
    candidates = [document, *document.values()] if isinstance(document, dict) else []
    datasets = [each for each in candidates if isinstance(each, dict) and "dimension" in each]
    try:
        if isinstance(document, dict) and document.get("class") == "collection":
            datasets = [item for item in document["link"]["item"] if "dimension" in item]
            if not datasets:
                raise refusal(source, None, say("inputs.empty_collection"))
        is_several = len(datasets) > 1
        return [
            _cube(f"{source} [sheet {n}]" if is_several else source, each)
            for n, each in enumerate(datasets, 1)
        ]
    except MISSHAPEN as error:
        raise refusal(source, None, say("inputs.not_json_stat")) from error


def _cube(source: str, dataset: dict[str, Any]) -> Cube:
    described = dataset["dimension"]
    outline = dataset if "id" in dataset else described
    roles = {key: _ROLES.get(role) for role, keys in (outline.get("role") or {}).items() for key in keys}
    dimensions = [_dimension(key, described[key], roles.get(key)) for key in outline["id"]]
    if [len(dimension.labels) for dimension in dimensions] != outline["size"]:
        raise ValueError(outline["size"])
    values, status = dataset["value"], dataset.get("status")
    places = list(map(int, values)) if isinstance(values, dict) else None
    # A status says why a value is null, as a marker in its cell would.
    marks = (
        status if isinstance(status, dict) else dict(enumerate(status)) if isinstance(status, list) else {}
    )
    hidden = {int(place) for place, mark in marks.items() if str(mark).lower() in _CONFIDENTIAL}
    given = zip(places or range(len(values)), values.values() if places is not None else values, strict=True)
    cells = [("x" if place in hidden else "") if value is None else str(value) for place, value in given]
    cube = grid_cube(source, "JSON-stat ({survey})", dimensions, cells, places)
    cube.title = str(dataset.get("label", ""))
    cube.heading = f"{dataset.get('source', '')} {(dataset.get('extension') or {}).get('id', '')}"
    return cube


def _dimension(key: str, described: dict[str, Any], role: Role | None) -> Axis:
    category = described["category"]
    labels, units = category.get("label") or {}, category.get("unit") or {}
    index = category.get("index") or list(labels)
    codes = sorted(index, key=lambda code: int(index[code])) if isinstance(index, dict) else list(index)
    if isinstance(index, dict) and sorted(map(int, index.values())) != list(range(len(codes))):
        raise ValueError(index)
    names = [str(labels.get(code, code)).strip() for code in codes]
    axis = dimension(str(described.get("label") or key), names, list(map(str, codes)))
    axis.role, axis.units = role, [_unit(units.get(code) or {}) for code in codes] if units else []
    children = category.get("child") or {}
    axis.parents = {str(child): parent for parent, own in children.items() for child in own}
    return axis


def _unit(unit: dict[str, Any]) -> str:
    """The label has the multiplier in its words, if the unit does not give it as a power of ten."""
    if power := int(unit.get("multiplier") or 0):
        return f"10^{power} {unit.get('base') or unit.get('label') or ''}"
    return str(unit.get("label") or unit.get("base") or "")

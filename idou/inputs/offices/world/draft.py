"""A side file that is ready to edit: what idou can guess of a table, and what it cannot place."""

import json
from contextlib import suppress

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.offices.world.labels import reworded
from idou.inputs.offices.world.roles import with_roles
from idou.inputs.offices.world.subject import constants_of, facets_in, measure_of
from idou.inputs.problems import InputError
from idou.inputs.spec.office import AREA_ROLES, Office, Survey
from idou.inputs.words.labels import read_label
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import say

MOST_LABELS = 8
_COLUMNS = {"time": "year", "summed": "sum"}


def drafted(cube: Cube, terms: Survey, office: Office) -> list[str]:
    """Its lines. What is left for the user is commented out, so that no guess passes unseen."""
    headers = list(cube.down)
    with suppress(InputError):
        cube = with_roles(cube, terms, office, [])
    measures = [m for m in (*facets_in(cube, "measure"), measure_of(cube, terms, office)) if m in MEASURES]
    table = MEASURES[measures[0]][0] if measures else None
    tables = list(dict.fromkeys(table for table, _ in MEASURES.values()))
    lines = [f"table: {table}" if table else f"# table: ?  # {say('inputs.draft.table', tables=tables)}"]
    lines += _section(
        "columns", [line for axis in headers for line in _column(axis, cube, table, terms, office)]
    )
    lines += _section("constants", _constants(cube, table, terms, office))
    return lines + _section("labels", [line for axis in cube.down for line in _labels(axis, terms, office)])


def _section(key: str, lines: list[str]) -> list[str]:
    is_commented = all(line.lstrip().startswith("#") for line in lines)
    return [f"{'# ' * is_commented}{key}:", *(f"  {line}" for line in lines)] if lines else []


def _quoted(text: str) -> str:
    return text if text.isidentifier() else json.dumps(text, ensure_ascii=False)


def _column(header: Axis, cube: Cube, table: str | None, terms: Survey, office: Office) -> list[str]:
    axis = next((axis for axis in cube.down if axis.name == header.name), None)
    if axis is None or not header.name:
        return []
    if axis.role in (None, "others"):
        if None not in reworded(axis, terms, office):
            return []
        labels = [label[-1] for label in axis.labels]
        return [f"# {_quoted(axis.name)}: ?  # {say('inputs.draft.column', labels=labels)}"]
    column = (
        "mother_age" if (axis.role, table) == ("age", "births") else _COLUMNS.get(str(axis.role), axis.role)
    )
    return [] if column == axis.name else [f"{_quoted(axis.name)}: {column}"]


def _constants(cube: Cube, table: str | None, terms: Survey, office: Office) -> list[str]:
    said = dict(terms.constants)
    with suppress(InputError):
        said = constants_of(cube, terms, office)
    lines = [] if "year" in said or facets_in(cube, "year") else ["# year: ?"]
    if "area" not in said and not any(axis.role in AREA_ROLES for axis in cube.axes):
        lines.append("# area: ?")
    if table in (None, "population") and "kind" not in said:
        lines.append(f"# kind: ?  # {say('inputs.draft.kind')}")
    return lines


def _labels(axis: Axis, terms: Survey, office: Office) -> list[str]:
    if axis.role in (*AREA_ROLES, "summed"):
        return []
    words = reworded(axis, terms, office)
    unknown = [label[-1] for label, word in zip(axis.labels, words, strict=True) if word is None]
    if not unknown or (axis.role in (None, "others") and any(w and read_label(w) == {} for w in words)):
        return []
    is_known = axis.role in ("age", "sex", "time")
    # A variable of many labels is sooner named or added up as a whole.
    if not is_known and len(unknown) > MOST_LABELS:
        return []
    key = _COLUMNS.get(str(axis.role), str(axis.role)) if is_known else _quoted(axis.name)
    return [f"# {key}:", *(f"#   {_quoted(label)}: ?" for label in unknown)]

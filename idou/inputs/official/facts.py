"""From a cube's labels to one row for each cell that is a count idou knows."""

import re
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa

from idou.inputs.batch import Gazetteer
from idou.inputs.formats.sheet import Lines, decode
from idou.inputs.labels import Facets, combine, read_label
from idou.inputs.official.areas import identify, without_code
from idou.inputs.official.cube import Axis, Cube, Label
from idou.inputs.official.estat import AREA_ROLES
from idou.inputs.official.surveys import Survey, axis_role
from idou.inputs.spelling import plain

FACETS = ("measure", "year", "month", "nationality", "sex", "age", "unit")
_FOOTNOTE_MARK = re.compile(r"\s*(注|※)?\d\)$|\s*※\d?$")


@dataclass
class Facts:
    """`rows` has the facets, the area roles, `cell` and `line`, all but the last as text."""

    rows: pa.Table
    unread: list[str] = field(default_factory=list)
    subtotals: list[str] = field(default_factory=list)


def facts_of(cube: Cube, survey: Survey, defaults: Facets, gazetteer: Gazetteer) -> Facts:
    """A default applies where no label of the table speaks of that facet; a year wherever a cell has none."""
    facts = Facts(pa.table({}))
    down, row_groups = _meanings(cube.down, len(cube.lines), survey, facts.unread)
    across, column_groups = _meanings(cube.across, len(cube.values), survey, facts.unread)
    spoken = {facet for facets in down + across for facet in facets or {}} - {"year", "unit"}
    defaults = {facet: text for facet, text in defaults.items() if facet not in spoken}
    rows, columns = (
        grid.ravel()
        for grid in np.meshgrid(_understood(down, row_groups), _understood(across, column_groups))
    )
    pairs, groups = np.unique(
        row_groups[rows].astype(np.int64) * len(across) + column_groups[columns], return_inverse=True
    )
    meanings = [combine([down[pair // len(across)], across[pair % len(across)]]) for pair in pairs]
    complete = [defaults | facets if facets is not None else {} for facets in meanings]
    wanted = [*survey.measures, *(["migrants", "population"] if _has_origins(cube) else [])]
    facts.unread += [
        facets["measure"] for facets in complete if facets.get("measure", wanted[0]) not in wanted
    ]
    is_read = np.array([facets.get("measure") in wanted for facets in complete], dtype=bool)[groups]
    texts = {facet: decode([facets.get(facet, "") for facets in complete], groups) for facet in FACETS}
    for axes, places in ((cube.down, rows), (cube.across, columns)):
        for axis in axes:
            if (role := axis_role(axis.name)) in AREA_ROLES and role not in texts:
                areas = identify(axis.labels, gazetteer)
                facts.subtotals += [
                    _shown(label) for label, area in zip(axis.labels, areas, strict=True) if not area
                ]
                is_read &= np.array([bool(area) for area in areas], dtype=bool)[axis.indices[places]]
                texts[str(role)] = decode([area or "" for area in areas], axis.indices[places])
            elif role in AREA_ROLES:
                # Of a second axis of places, such as urban and rural, only the whole is about everyone.
                is_whole = [read_label(label[-1]) == {} for label in axis.labels]
                is_read &= np.array(is_whole, dtype=bool)[axis.indices[places]]
    kept_rows = _understood(down, row_groups)
    chunks = [
        chunk
        for column in _understood(across, column_groups)
        for chunk in cube.values[column].take(kept_rows).chunks
    ]
    facts.rows = pa.table(
        {**texts, "cell": pa.chunked_array(chunks, pa.string()), "line": cube.lines[rows]}
    ).filter(is_read)
    return facts


def _has_origins(cube: Cube) -> bool:
    return any(axis_role(axis.name) == "origin" for axis in cube.down + cube.across)


def _understood(meanings: list[Facets | None], groups: Lines) -> Lines:
    return np.flatnonzero(np.array([facets is not None for facets in meanings], dtype=bool)[groups]).astype(
        np.int32
    )


def _shown(label: Label) -> str:
    return " ".join(filter(None, label))


def _meanings(
    axes: list[Axis], size: int, survey: Survey, unread: list[str]
) -> tuple[list[Facets | None], Lines]:
    """The distinct meanings of the rows, or of the columns, and which of them each has."""
    meanings: list[Facets | None] = [{}]
    groups = np.zeros(size, np.int32)
    for axis in axes:
        role = axis_role(axis.name)
        if role in (*AREA_ROLES, "ignored"):
            continue
        own = [combine(_meaning(part, axis.name, role, survey) for part in label) for label in axis.labels]
        unread += [_shown(label) for label, facets in zip(axis.labels, own, strict=True) if facets is None]
        pairs, inverse = np.unique(groups.astype(np.int64) * len(own) + axis.indices, return_inverse=True)
        meanings = [combine([meanings[pair // len(own)], own[pair % len(own)]]) for pair in pairs]
        groups = inverse.astype(np.int32)
    return meanings, groups


def _meaning(label: str, axis: str, role: str | None, survey: Survey) -> Facets | None:
    if re.match(survey.other_items, label):
        return None
    label = without_code(label)
    whole = re.fullmatch(r"総数\((.+)\)", plain(label))
    if whole and whole[1] in plain(axis) and not re.search(r"\d", whole[1]):
        return {}
    facets = read_label(label)
    if facets is None:
        facets = read_label(_FOOTNOTE_MARK.sub("", label))
    if role == "others":
        return facets if facets == {} else None
    if role == "time":
        return facets if facets and set(facets) <= {"year", "month"} else None
    # 不詳 alone is an unknown age only among ages, and a bare number is an age only there.
    is_loose = plain(label) in ("不詳", "unknown") or not re.search("[歳才齢]", label)
    if facets and "age" in facets and role != "age" and is_loose:
        return None
    return facets

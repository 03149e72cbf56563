"""Give every axis its input column, and leave out the cells whose labels are no count that idou knows."""

import re
from dataclasses import dataclass, field, replace

import numpy as np
import pyarrow as pa

from idou.inputs.formats.cube import Axis, Cube, Label
from idou.inputs.formats.sheet import encode_pairs
from idou.inputs.meaning.values import Mask
from idou.inputs.spec.country import TOTAL, Country
from idou.inputs.spec.office import AREA_ROLES, ENDS, Office, Survey
from idou.inputs.spec.reading import Gazetteer, Reading
from idou.inputs.words.labels import Facets, combine, read_label
from idou.inputs.words.numerals import is_dash
from idou.inputs.words.spelling import plain
from idou.inputs.words.vocabulary import TOTAL_AREAS
from idou.messages import Message, say

FACETS = ("measure", "year", "month", "nationality", "sex", "age", "unit")
# For each label of an axis, what it says. None leaves its cells out.
Meanings = list[Facets | None]


@dataclass
class LeftOut:
    labels: list[str] = field(default_factory=list)
    areas: list[str] = field(default_factory=list)
    # The cells, by their reason in the account.
    cells: dict[str, list[list[pa.ChunkedArray]]] = field(default_factory=dict)

    def select(self, cube: Cube, reason: str, rows: Mask, columns: Mask | None = None) -> Cube:
        """As `Cube.select`, noting what goes."""
        gone = self.cells.setdefault(reason, [])
        if columns is not None and not columns.all():
            gone.append([cube.values[column] for column in np.flatnonzero(~columns)])
        if not rows.all():
            gone.append(cube.select(~rows, columns).values)
        return cube.select(rows, columns)

    def details(self) -> list[Message]:
        reasons = (
            say("inputs.labels_left_out", labels=self.labels),
            say("inputs.areas_left_out", labels=self.areas),
        )
        return [reason for reason in reasons if reason.values["labels"]]


def with_one_area(cube: Cube, countries: list[Country], reading: Reading) -> tuple[Cube, Cube]:
    """An area's code, name and region become one label. The rows of totals over areas are returned apart."""
    is_total = np.zeros(len(cube.lines), dtype=bool)
    cube = replace(cube, down=[replace(axis) for axis in cube.down])
    for axis in (axis for axis in cube.down if axis.column in AREA_ROLES):
        axis.labels = [_one_area(label, countries, reading.gazetteer) for label in axis.labels]
        if cube.table != "areas":
            axis.labels = [(TOTAL if plain(cell) in TOTAL_AREAS else cell,) for (cell,) in axis.labels]
            is_total |= axis.where(label == (TOTAL,) for label in axis.labels)
    return cube.select(~is_total), cube.select(is_total)


def _one_area(label: Label, countries: list[Country], gazetteer: Gazetteer) -> Label:
    if len(label) == 1:
        return label
    code, name, region_code, region = ("" if is_dash(cell) else cell for cell in label)
    if plain(name) in TOTAL_AREAS and not code:
        name = ""
    for country in countries:
        if located := country.locate(code, name, region_code, region):
            gazetteer.country, code, region = country.key, located[0], located[1] or region
            break
    if code and name:
        gazetteer.names.setdefault(code, name)
    return (code or name or region or region_code,)


def keyed(
    cube: Cube, terms: Survey, office: Office, country: Country, gazetteer: Gazetteer, left_out: LeftOut
) -> Cube:
    """One cell to a row, with an axis for each key. A cell stays only if all its labels are understood."""
    places: dict[str, int] = {}
    meanings: list[Meanings] = []
    for place, axis in enumerate(cube.axes):
        if axis.role in AREA_ROLES and places.setdefault(axis.role, place) == place:
            labels = [(*axis.codes[index : index + 1], *label) for index, label in enumerate(axis.labels)]
            found = country.identify(labels, gazetteer)
            meanings.append([{"area": area} if area else None for area in found])
            unread = left_out.areas
        else:
            labels, unread = axis.labels, left_out.labels
            meanings.append([_meaning(label, axis, terms, office) for label in labels])
        unread += [
            " ".join(filter(None, label))
            for label, facets in zip(labels, meanings[-1], strict=True)
            if facets is None
        ]
    for reason in ("labels", "areas"):
        rows, columns = np.ones(len(cube.lines), dtype=bool), np.ones(len(cube.values), dtype=bool)
        for place, axis in enumerate(cube.axes):
            if (place in places.values()) == (reason == "areas"):
                kept = rows if place < len(cube.down) else columns
                kept &= axis.where(facets is not None for facets in meanings[place])
        cube = left_out.select(cube, reason, rows, columns)
    cube = cube.unpivoted()

    said: Meanings = [{}]
    groups = np.zeros(len(cube.lines), np.int32)
    for place, axis in enumerate(cube.down):
        if place not in places.values() and any(meanings[place]):
            pairs, groups = encode_pairs(groups, axis.indices, len(axis.labels))
            said = [combine([said[before], meanings[place][label]]) for before, label in pairs]
    # A constant holds where no label of the table speaks of that; a year or a unit wherever a cell has none.
    spoken = {facet for facets in said for facet in facets or {}} - {"year", "unit"}
    constants = {facet: text for facet, text in cube.constants.items() if facet not in spoken}
    complete = [{} if facets is None else constants | facets for facets in said]
    down = [
        Axis.of_labels(facet, [(facets.get(facet, ""),) for facets in complete], column=facet).take(groups)
        for facet in FACETS
    ]
    for role, column in _area_columns(set(places)).items():
        areas = [(facets or {}).get("area", "") for facets in meanings[places[role]]]
        down.append(Axis.of_cells(column, areas, cube.down[places[role]].indices))
    wanted = {*terms.measures, *(["migrants", "population"] if "origin" in places else [])}
    left_out.labels += [
        facets["measure"] for facets in complete if facets.get("measure", "") not in {"", *wanted}
    ]
    is_wanted = down[0].where(measure in wanted for (measure,) in down[0].labels)
    return left_out.select(replace(cube, down=down), "labels", is_wanted)


def _area_columns(roles: set[str]) -> dict[str, str]:
    """Where a table names one end of a move, its plain area is the other. An end alone is just the area."""
    if len(roles) == 1:
        return dict.fromkeys(roles, "area")
    ends: dict[str, str] = {end: end for end in ENDS if end in roles}
    unnamed = [end for end in ENDS if end not in roles]
    return ends | ({"area": unnamed[0]} if unnamed and roles else {})


def _meaning(label: Label, axis: Axis, terms: Survey, office: Office) -> Facets | None:
    if axis.role == "ignored":
        return {}
    if axis.role in AREA_ROLES:
        # Of a second axis of places, such as urban and rural, only the whole is about everyone.
        return {} if read_label(label[-1]) == {} else None
    renamed = terms.labels.get(axis.name, {})
    return combine(_part_meaning(renamed.get(part, part), axis, terms, office) for part in label)


def _part_meaning(label: str, axis: Axis, terms: Survey, office: Office) -> Facets | None:
    if re.match(terms.other_items, label):
        return None
    label = office.without_code(label)
    whole = re.fullmatch(office.whole_of_axis, plain(label))
    if whole and whole[1] in plain(axis.name):
        return {}
    facets = read_label(label)
    if axis.role == "others":
        return facets if facets == {} else None
    if axis.role == "time":
        return facets if facets and set(facets) <= {"year", "month"} else None
    # 不詳 alone is an unknown age only among ages, and a bare number is an age only there.
    if facets and "age" in facets and axis.role != "age" and not re.search("[歳才齢]", label):
        return None
    return facets

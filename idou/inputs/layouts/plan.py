"""What each column of a sheet would mean, if the sheet were a given input table."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from idou.inputs.layouts.header import Header
from idou.inputs.spec.office import ENDS
from idou.inputs.spec.side_file import IGNORE, SideFile
from idou.inputs.spec.tables import Table
from idou.inputs.words.labels import Facets, combine, read_label
from idou.inputs.words.spelling import plain
from idou.inputs.words.vocabulary import AREA_COLUMNS, COLUMNS, MEASURES, TOTAL_AREAS, UNIT_HEADERS

# The label of an area that several columns give.
AREA_PARTS = ("code", "name", "prefecture_code", "prefecture")

# Of a population's reference date, only the year is kept.
_WITHIN_YEAR = ("month", "quarter")


@dataclass
class Plan:
    table: Table
    # Key columns by name, and the columns that together give the area, by their role.
    stubs: dict[str, int] = field(default_factory=dict)
    area_parts: dict[str, int] = field(default_factory=dict)
    # For each column of values: the `measure` that it fills, and the keys and the `unit` in its header.
    values: dict[int, Facets] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    unit: int = 1
    unit_column: int | None = None
    ignored: list[int] = field(default_factory=list)
    repeated_stubs: list[str] = field(default_factory=list)
    layout: str = "tidy"
    direction_is_assumed: bool = False
    # The constants that come from the title or a name.
    guessed: list[str] = field(default_factory=list)

    @property
    def in_sheet(self) -> set[str]:
        across = {name for facets in self.values.values() for name in (*facets, facets["measure"])}
        return {*self.stubs, *(across - {"measure", "unit"}), *(["area"] if self.area_parts else [])}

    @property
    def names(self) -> set[str]:
        return {*self.in_sheet, *self.constants}

    @property
    def missing(self) -> list[str]:
        names = self.names
        return [column.name for column in self.table.columns if column.required and column.name not in names]

    @property
    def lacks_values(self) -> bool:
        alternatives = self.table.alternatives
        return bool(alternatives) and not any(set(needed) <= self.names for needed in alternatives)

    @property
    def repeated(self) -> list[str]:
        headers = Counter(tuple(sorted(facets.items())) for facets in self.values.values())
        twice = [" ".join(text for _, text in header) for header, times in headers.items() if times > 1]
        return self.repeated_stubs + twice


def plan_for(
    table: Table, header: Header, side: SideFile, context: Facets, is_place: Callable[[str], bool]
) -> Plan:
    """`context` is what the title and the names of the sheet and the file say."""
    plan = Plan(table, constants=dict(side.constants), unit=side.unit or int(context.get("unit", 1)))
    renamed = {plain(old): new for old, new in side.columns.items()}
    stacks = {
        column: [renamed[key]] if (key := plain(" ".join(stack))) in renamed else stack
        for column, stack in sorted(header.stacks.items())
        if renamed.get(plain(" ".join(stack))) != IGNORE
    }
    rest = _place_areas(plan, _place_named(plan, stacks))
    if set(ENDS) <= set(table.keys) and not set(ENDS) <= plan.names and not plan.values:
        rest = _place_matrix(plan, rest)
    defaults = {name: text for name, text in _keys(table, context).items() if name in table.keys}
    default = side.values or _value_column(table, context.get("measure", "count"))
    _place_wide(plan, rest, default, is_place)
    for name, text in defaults.items():
        if name not in plan.names and text != "total":
            plan.constants[name] = text
            plan.guessed.append(name)
    return plan


def _column_name(table: Table, label: str) -> str | None:
    # In a life table, the letter case alone tells Lx from lx.
    written = "person years" if label in ("Lx", "nLx") else plain(label)
    exact = (column.name for column in table.columns if plain(column.name) == written)
    other = (column.name for column in table.columns if written in COLUMNS.get(column.name, ()))
    return next(exact, None) or next(other, None)


def _place_named(plan: Plan, stacks: dict[int, list[str]]) -> dict[int, list[str]]:
    """Returns the columns that are left. A column's own name wins over another word for it."""
    rest = {}
    exact = {plain(stack[0]) for stack in stacks.values() if len(stack) == 1}
    for column, stack in stacks.items():
        name = _column_name(plan.table, stack[0]) if len(stack) == 1 else None
        if name and plain(name) in exact and plain(name) != plain(stack[0]):
            name = None
        if name in plan.table.values:
            plan.values[column] = {"measure": name}
        elif name:
            if plan.stubs.setdefault(name, column) != column:
                plan.repeated_stubs.append(name)
        elif len(stack) == 1 and plain(stack[0]) in UNIT_HEADERS:
            plan.unit_column = column
        else:
            rest[column] = stack
    return rest


def _place_areas(plan: Plan, stacks: dict[int, list[str]]) -> dict[int, list[str]]:
    if "area" not in plan.table.keys:
        return stacks
    parts: dict[str, int] = {}
    for column, stack in stacks.items():
        if len(stack) == 1 and (role := AREA_COLUMNS.get(plain(stack[0]))):
            parts.setdefault(role, column)
    fallback = parts.pop("fallback", None)
    if "area" in plan.stubs:
        parts = {"code": plan.stubs.pop("area")} | ({"name": parts["name"]} if "name" in parts else {})
    elif not parts and "area" not in plan.constants:
        # With nothing else to name the area, it is the first column, if that has no header.
        unnamed = 0 if stacks.get(0) == [] and not plan.values else None
        first = unnamed if fallback is None else fallback
        parts = {} if first is None else {"code": first}
    if plan.table.name == "areas" and "name" not in plan.names and {"code", "name"} <= set(parts):
        plan.values[parts["name"]] = {"measure": "name"}
    plan.area_parts = parts
    return {column: stack for column, stack in stacks.items() if column not in parts.values()}


def _place_matrix(plan: Plan, stacks: dict[int, list[str]]) -> dict[int, list[str]]:
    """One end runs down the side, and the other across the top."""
    down: str | None = next((end for end in ENDS if end in plan.stubs), None)
    if down is None:
        corner = min(stacks, default=None)
        if corner is None or any(_is_count(stack) for stack in stacks.values()):
            return stacks
        words = re.split(r" ?[\\/|→] ?|->| to ", plain(" ".join(stacks.pop(corner))))
        down = _column_name(plan.table, words[0])
        plan.direction_is_assumed = down not in ENDS and plan.table.name == "flows"
        down = down if down and down in ENDS else "origin"
        plan.stubs[down] = corner
    elif any(_is_count(stack) for stack in stacks.values()):
        return stacks
    across = next(end for end in ENDS if end != down)
    plan.layout = "matrix"
    rest = {}
    for column, stack in stacks.items():
        labels = [label for label in stack if plain(label) not in TOTAL_AREAS]
        areas = [label for label in labels if len(stack) == 1 or label.isdigit() or not read_label(label)]
        if len(areas) == 1:
            keys = combine(read_label(label) for label in labels if label != areas[0]) or {}
            plan.values[column] = _keys(plan.table, keys) | {
                across: areas[0],
                "measure": plan.table.values[0],
            }
        elif areas or not stack:
            rest[column] = stack
    return rest


def _is_count(stack: list[str]) -> bool:
    return len(stack) == 1 and "measure" in (read_label(stack[0]) or {})


def _place_wide(
    plan: Plan, stacks: dict[int, list[str]], default: str | None, is_place: Callable[[str], bool]
) -> None:
    table = plan.table
    required = {column.name for column in table.columns if column.required and column.is_key}
    is_long = bool(plan.values)
    # Only numbers run across the top.
    has_text = any(table.stored_columns[name] != "double" for name in table.values)
    open_keys = set() if has_text else set(table.keys) - set(plan.stubs)
    placed = []
    for column, stack in stacks.items():
        named = [name for label in stack if (name := _column_name(table, label)) in table.values]
        facets = combine(
            {"area": label} if is_place(label) and not plan.area_parts else read_label(label)
            for label in stack
            if not _column_name(table, label)
        )
        if facets is None or not stack:
            plan.ignored.append(column)
            continue
        measured = _value_column(table, facets["measure"]) if "measure" in facets else default
        name, keys = named[0] if named else measured, _keys(table, facets)
        is_new = bool(keys) or not is_long or ("measure" in facets and name not in plan.names)
        if name and is_new and set(keys) <= open_keys:
            placed.append((name, column, keys, {"unit": facets["unit"]} if "unit" in facets else {}))
        else:
            plan.ignored.append(column)
    # A sum over the years, say, lacks a key that the other columns have.
    across = {key for _, _, keys, _ in placed for key in keys if key in required}
    for name, column, keys, unit in placed:
        if across <= set(keys) and not (is_long and across):
            plan.values[column] = keys | unit | {"measure": name}
            plan.layout = "wide" if keys else plan.layout
        elif keys or is_long:
            plan.ignored.append(column)


def _keys(table: Table, facets: Facets) -> dict[str, str]:
    age = "mother_age" if "mother_age" in table.keys else "age"
    return {
        age if facet == "age" else facet: text
        for facet, text in facets.items()
        if facet not in ("measure", "unit") and not (facet in _WITHIN_YEAR and "kind" in table.keys)
    }


def _value_column(table: Table, measure: str) -> str | None:
    if measure in MEASURES and MEASURES[measure][0] == table.name:
        return MEASURES[measure][1]
    is_general = measure == "count" or (measure, table.name) == ("population", "reference_projections")
    return table.values[0] if is_general and len(table.values) == 1 else None

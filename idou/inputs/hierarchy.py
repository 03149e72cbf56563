"""Settle which areas exist: the user's rows, Japan's built-in ones, or the codes in the data."""

import csv
from dataclasses import dataclass, fields
from functools import cache

from idou.inputs.problems import Note, Problem
from idou.paths import project_dir

JAPAN = "JP"
# The top of a hierarchy that the user gave none.
ALL_AREAS = "ALL"


@dataclass
class Area:
    area: str
    name: str | None = None
    name_en: str | None = None
    level: str | None = None
    parent: str | None = None
    block: str | None = None
    lat: float | None = None
    lon: float | None = None
    source_file: str | None = None
    source_line: int | None = None

    def problem(self, what: str, remedy: str) -> Problem:
        return Problem(self.source_file or "areas.csv", self.source_line, what, remedy)


@cache
def japan() -> dict[str, dict[str, str]]:
    with (project_dir() / "seeds" / "japan_areas.csv").open(encoding="utf-8", newline="") as stream:
        return {row["area"]: {k: v for k, v in row.items() if v} for row in csv.DictReader(stream)}


def settle_areas(listed: list[Area], used: set[str]) -> tuple[dict[str, Area], list[Problem], list[Note]]:
    """One tree of areas, each with a level. `used` holds the codes that the data mentions."""
    areas = {area.area: area for area in listed}
    notes = []
    if _is_japan(areas, used):
        if not listed and JAPAN not in used:
            message = "With no areas file, codes 01 to 47 are read as Japan's prefectures."
            notes.append(Note("note", "japan_assumed", message))
        _add_japan(areas)
    elif not listed:
        areas = {code: Area(code) for code in sorted(used)}
    problems = _settle_parents(areas) or _cycles(areas)
    if not problems:
        _add_top(areas)
        problems = _settle_levels(areas)
    return areas, problems, notes


def _is_japan(areas: dict[str, Area], used: set[str]) -> bool:
    mentioned = used | {area.parent for area in areas.values() if area.parent}
    undefined = mentioned - set(areas)
    if JAPAN in mentioned or JAPAN in areas:
        return True
    if not areas:
        prefectures = set(japan()) - {JAPAN}
        # All 47 and a stray code or two is Japan with a slip, which must not pass as another country.
        return bool(used) and (used <= prefectures or (used > prefectures and len(used - prefectures) <= 2))
    tops = {area.parent or area.area for area in areas.values() if area.parent not in areas}
    return bool(undefined & set(japan())) and tops <= set(japan())


def _add_japan(areas: dict[str, Area]) -> None:
    for code, built_in in japan().items():
        area = areas.setdefault(code, Area(code))
        for field in fields(Area):
            if getattr(area, field.name) is None:
                setattr(area, field.name, built_in.get(field.name))


def _settle_parents(areas: dict[str, Area]) -> list[Problem]:
    orphans = [area for area in areas.values() if area.parent and area.parent not in areas]
    unlisted = {area.parent for area in orphans if area.parent}
    if len(unlisted) == 1 and all(area.parent for area in areas.values()):
        country = unlisted.pop()
        areas[country] = Area(country)
        return []
    return [
        area.problem(f"parent {area.parent!r} is not an area", "Add a row for it, or correct the code.")
        for area in orphans
    ]


def _ancestors(area: Area, areas: dict[str, Area]) -> list[str]:
    """Parent first. In a cycle, the list ends before it would repeat."""
    chain: list[str] = []
    while area.parent and area.parent not in chain:
        chain.append(area.parent)
        area = areas[area.parent]
    return chain


def _cycles(areas: dict[str, Area]) -> list[Problem]:
    return [
        area.problem(
            f"area {area.area!r} is its own ancestor, a cycle of parents: {' > '.join([area.area, *chain])}",
            "Correct one of these parents.",
        )
        for area in areas.values()
        if area.area in (chain := _ancestors(area, areas)) and area.source_file
    ]


def _add_top(areas: dict[str, Area]) -> None:
    tops = [area for area in areas.values() if not area.parent]
    if not tops or (len(tops) == 1 and (len(areas) > 1 or tops[0].level == "country")):
        return
    code = ALL_AREAS
    while code in areas:
        code += "_"
    for area in tops:
        area.parent = code
    level = "world" if any(area.level == "country" for area in areas.values()) else "country"
    areas[code] = Area(code, "All areas", "All areas", level)


def _settle_levels(areas: dict[str, Area]) -> list[Problem]:
    depths = {code: len(_ancestors(area, areas)) for code, area in areas.items()}
    deepest = max(depths.values(), default=0)
    named = {depths[code]: area.level for code, area in areas.items() if area.level}
    for code, area in areas.items():
        depth = depths[code]
        default = "country" if depth == 0 else "area" if depth == deepest else f"level_{depth}"
        area.level = area.level or named.get(depth, default)
    return [
        area.problem(
            f"area {area.area!r} has the level {area.level!r} of its ancestor {ancestor!r}",
            "Give each tier its own level name.",
        )
        for area in areas.values()
        for ancestor in _ancestors(area, areas)
        if areas[ancestor].level == area.level
    ]

"""Make one tree of the areas, each with a level."""

from dataclasses import dataclass

from idou.inputs.problems import Problem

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


def settle_tree(areas: dict[str, Area]) -> list[Problem]:
    problems = _settle_parents(areas) or _cycles(areas)
    if not problems:
        _add_top(areas)
        problems = _settle_levels(areas)
    return problems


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

"""Make one tree of the areas, each with a level."""

from collections import Counter

from idou.inputs.problems import Problem
from idou.inputs.spec.country import ALL_AREAS, Area
from idou.inputs.spec.reading import Gazetteer
from idou.messages import Message, say


def _problem(area: Area, message: Message) -> Problem:
    return Problem(area.source_file or "areas.csv", area.source_line, message)


def nest(areas: dict[str, Area], gazetteers: list[Gazetteer]) -> None:
    """Puts areas within others as the files show them, where the user lists none."""
    parents = {code: parent for gazetteer in gazetteers for code, parent in gazetteer.parents.items()}
    levels = {code: level for gazetteer in gazetteers for code, level in gazetteer.levels.items()}
    has_whole = any(ALL_AREAS in gazetteer.levels for gazetteer in gazetteers) and ALL_AREAS in areas
    for code, area in areas.items():
        parent = parents.get(code)
        while parent and parent not in areas:
            parent = parents.get(parent)
        area.parent = area.parent or parent or (ALL_AREAS if has_whole and code != ALL_AREAS else None)
        area.level = area.level or levels.get(code)
    # So that some of an area's parts never add up to the whole.
    for code in {code for gazetteer in gazetteers for code in gazetteer.partly_listed}:
        if parts := [area for area in areas.values() if area.parent == code]:
            name = f"Rest of {areas[code].name or code}"
            areas[f"{code}-rest"] = Area(f"{code}-rest", name, name, parts[0].level, code)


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
    return [_problem(area, say("inputs.unknown_parent", parent=area.parent)) for area in orphans]


def _ancestors(area: Area, areas: dict[str, Area]) -> list[str]:
    """Parent first. In a cycle, the list ends before it would repeat."""
    chain: list[str] = []
    while area.parent and area.parent not in chain:
        chain.append(area.parent)
        area = areas[area.parent]
    return chain


def _cycles(areas: dict[str, Area]) -> list[Problem]:
    return [
        _problem(area, say("inputs.parent_cycle", area=area.area, chain=" > ".join([area.area, *chain])))
        for area in areas.values()
        if area.area in (chain := _ancestors(area, areas)) and area.source_file
    ]


def _add_top(areas: dict[str, Area]) -> None:
    tops = [area for area in areas.values() if not area.parent]
    # A town that is known only from its own files has moves with the rest of its country.
    is_town = any(area.level == "municipality" and not area.source_file for area in tops)
    if not tops or (len(tops) == 1 and not is_town and (len(areas) > 1 or tops[0].level == "country")):
        return
    code = ALL_AREAS
    while code in areas:
        code += "_"
    for area in tops:
        area.parent = code
    level = "world" if any(area.level == "country" for area in areas.values()) else "country"
    areas[code] = Area(code, "All areas", "All areas", level)


def _settle_levels(areas: dict[str, Area]) -> list[Problem]:
    # Region and region are one level, spelt as most of its areas have it.
    spellings = Counter(area.level for area in areas.values() if area.level)
    usual = {level.casefold(): level for level, _ in reversed(spellings.most_common())}
    for area in areas.values():
        area.level = area.level and usual[area.level.casefold()]
    depths = {code: len(_ancestors(area, areas)) for code, area in areas.items()}
    deepest = max(depths.values(), default=0)
    named = {depths[code]: area.level for code, area in areas.items() if area.level}
    for code, area in areas.items():
        depth = depths[code]
        default = "country" if depth == 0 else "area" if depth == deepest else f"level_{depth}"
        area.level = area.level or named.get(depth, default)
    return [
        _problem(area, say("inputs.level_repeated", area=area.area, level=area.level, ancestor=ancestor))
        for area in areas.values()
        for ancestor in _ancestors(area, areas)
        if areas[ancestor].level == area.level
    ]

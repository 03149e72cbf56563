"""Give the districts of towns' own files their codes, and their place under their town."""

import re
from collections import Counter, defaultdict

from idou.inputs.problems import Note
from idou.inputs.settle.directory import Directory
from idou.inputs.spec.country import Area
from idou.inputs.spec.reading import CODED, IN_TOWN, Gazetteer
from idou.inputs.spec.side_file import file_of, side_path
from idou.messages import Message, say

# A file, and a cell of it as `town›district`.
Place = tuple[str, str]
_WITHIN = {"district": "subdistrict", "subdistrict": "block"}
_WARD = re.compile(r".{1,4}(?<![地政校学落\d])区")


def place_districts(
    places: list[Place],
    directory: Directory,
    withins: dict[str, str],
    gazetteers: list[Gazetteer],
    notes: list[Note],
) -> dict[Place, str | Message]:
    """Each one's code, or its fault."""
    named = {town for gazetteer in gazetteers for town in gazetteer.towns}
    towns = {place: _town(place, directory, withins, named) for place in sorted(places)}
    paths = _named_paths(towns)
    steps = {
        (str(towns[place]), path[:depth])
        for place, path in paths.items()
        for depth in range(1, len(path) + 1)
    }
    shared = Counter(path[-1] for _, path in steps)
    # A header such as 町名 may as well be over areas that are known already.
    has_new = {place[0] for place, path in paths.items() if len(directory.named(path[-1])) != 1}
    placed: dict[Place, str | Message] = {}
    for place, town in towns.items():
        is_unsaid = place[1].startswith(IN_TOWN) and place[0] not in withins
        found = town
        for name in paths[place]:
            if not isinstance(found, Message):
                may_be_known = is_unsaid and place[0] not in has_new
                found = _district(name, found, place[0], shared[name] > 1, may_be_known, directory)
        assert found is not None
        placed[place] = found
        if is_unsaid and town and isinstance(found, str) and not directory.named(paths[place][-1]):
            notes.append(
                Note("note", say("inputs.districts_placed", source=file_of(place[0]), town=min(named)))
            )
    return placed


def _named_paths(towns: dict[Place, str | Message | None]) -> dict[Place, tuple[str, ...]]:
    """A district is known by its name, so that files without codes find it.

    Where one file has a name under two codes, each gets its code after it.
    """
    written = {place: [step.partition(CODED) for step in place[1].split(IN_TOWN)[1:]] for place in towns}
    codes = defaultdict(set)
    for place, steps in written.items():
        codes[file_of(place[0]), towns[place], *(name for name, _, _ in steps)].add(steps[-1][2])
    shared = {key[1:] for key, own in codes.items() if len(own - {""}) > 1}

    def path(place: Place) -> tuple[str, ...]:
        names, code = [name for name, _, _ in written[place]], written[place][-1][2]
        return (
            *names[:-1],
            f"{names[-1]}（{code}）" if code and (towns[place], *names) in shared else names[-1],
        )

    return {place: path(place) for place in towns}


def _district(
    name: str, parent: str | None, source: str, is_shared: bool, may_be_known: bool, directory: Directory
) -> str | Message:
    known = directory.named(name)
    found = [code for code in known if parent and code != parent and directory.lies_in(code, parent)]
    found = found or [code for code in known if code in directory.listed] or (known if may_be_known else [])
    if len(found) > 1:
        areas = list(map(directory.describe, found))
        return say("inputs.ambiguous_area", count=len(found), areas=areas, side=side_path(source))
    if found:
        return found[0]
    if directory.is_listed_in_full(parent):
        return say("inputs.unknown_area")
    if not parent:
        is_open = directory.is_open
        return (
            directory.find(name, None, None)[0]
            if is_open
            else say("inputs.district_of_no_town", side=side_path(source))
        )
    outer = directory.areas[parent]
    # With no list of areas, the top one would pass for a country.
    outer.level = outer.level or "municipality"
    is_ward = (
        outer.level == "municipality" and _WARD.fullmatch(name) and (outer.name or parent).endswith("市")
    )
    level = "ward" if is_ward else _WITHIN.get(outer.level, "district")
    code = f"{parent}-{name}" if is_shared or known else name
    return directory.areas.setdefault(code, Area(code, name, level=level, parent=parent)).area


def _town(
    place: Place, directory: Directory, withins: dict[str, str], named: set[str]
) -> str | Message | None:
    """The side file's, else the sheet's own, else the one town that other files are of."""
    source, text = place[0], place[1].partition(IN_TOWN)[0]
    within = withins.get(source)
    is_region = within in directory.country.built_in()
    if within and not is_region:
        return within if within in directory.areas else _found(within, source, directory, None)
    text = text or (next(iter(named)) if len(named) == 1 else "")
    return _found(text, source, directory, within) if text else None


def _found(text: str, source: str, directory: Directory, within: str | None) -> str | Message:
    found = directory.find(text, directory.country.standard_codes([text]).get(text), within)
    if len(found) != 1:
        return say("inputs.district_of_unknown_town", town=text, side=side_path(source))
    directory.add(found[0])
    return found[0]

"""Give the districts of towns' own files their codes, and their place under their town."""

from collections import Counter

from idou.inputs.problems import Note
from idou.inputs.settle.directory import Directory
from idou.inputs.spec.country import Area
from idou.inputs.spec.reading import IN_TOWN, Gazetteer
from idou.inputs.spec.side_file import file_of, side_path
from idou.messages import Message, say

# A file, and a cell of it as `town›district`.
Place = tuple[str, str]


def place_districts(
    places: list[Place],
    directory: Directory,
    withins: dict[str, str],
    gazetteers: list[Gazetteer],
    notes: list[Note],
) -> dict[Place, str | Message]:
    """Each one's code, or its fault."""
    named = {gazetteer.town for gazetteer in gazetteers if gazetteer.town}
    towns = {place: _town(place, directory, withins, named) for place in sorted(places)}
    names = {place: place[1].partition(IN_TOWN)[2] for place in towns}
    shared = Counter(name for name, _ in {(names[place], str(town)) for place, town in towns.items()})
    # A header such as 町名 may as well be over areas that are known already.
    has_new = {place[0] for place, name in names.items() if len(directory.named(name)) != 1}
    placed: dict[Place, str | Message] = {}
    for place, town in towns.items():
        name, known = names[place], directory.named(names[place])
        if isinstance(town, Message):
            placed[place] = town
            continue
        found = [code for code in known if town and code != town and directory.lies_in(code, town)]
        found = found or [code for code in known if code in directory.listed]
        is_unsaid = place[1].startswith(IN_TOWN) and place[0] not in withins
        found = found or (known if is_unsaid and place[0] not in has_new else [])
        if found:
            areas = list(map(directory.describe, found))
            fault = say("inputs.ambiguous_area", count=len(found), areas=areas, side=side_path(place[0]))
            placed[place] = found[0] if len(found) == 1 else fault
        elif directory.is_listed_in_full(town):
            placed[place] = say("inputs.unknown_area")
        elif town:
            code = f"{town}-{name}" if shared[name] > 1 or known else name
            directory.areas.setdefault(code, Area(code, name, level="district", parent=town))
            placed[place] = code
            # With no list of areas, the top one would pass for a country.
            directory.areas[town].level = directory.areas[town].level or "municipality"
            if is_unsaid:
                notes.append(
                    Note("note", say("inputs.districts_placed", source=file_of(place[0]), town=min(named)))
                )
        elif directory.is_open:
            placed[place] = directory.find(name, None, None)[0]
        else:
            placed[place] = say("inputs.district_of_no_town", side=side_path(place[0]))
    return placed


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

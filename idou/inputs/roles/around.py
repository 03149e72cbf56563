"""What a table's title, captions and names say of every cell. The side file has the last word."""

import re
from collections.abc import Iterator

from idou.inputs.formats.cube import Cube
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES
from idou.inputs.spec.side_file import stem_of
from idou.inputs.words.dates import years_in
from idou.inputs.words.days import Day, day_in, day_in_name, month_of_events
from idou.inputs.words.labels import Facets, read_label
from idou.inputs.words.text import plain
from idou.inputs.words.titles import read_title, subject_of
from idou.inputs.words.vocabulary import FILE_NAMES

# The measures that do not tell the table.
VAGUE = {"count", "migrants"}
_OF_A_CAPTION = ("sex", "nationality", "measure", "unit", "year", "kind")


def all_said(cube: Cube) -> Iterator[Facets]:
    """By each label that is no area."""
    return (facets for axis in cube.axes if axis.role not in AREA_ROLES for facets in axis.meanings if facets)


def spoken(cube: Cube, facet: str) -> list[str]:
    """What the labels say of one facet."""
    return list(dict.fromkeys(facets[facet] for facets in all_said(cube) if facet in facets))


def captioned(cube: Cube) -> Facets:
    """What the lines above it say that are labels in themselves. A later one wins."""
    said = [read_label(caption) or {} for caption in cube.captions]
    return {facet: facets[facet] for facets in said for facet in _OF_A_CAPTION if facet in facets}


def subjects(cube: Cube, known: Knowledge) -> dict[str, Facets]:
    """The lines of the title whose subject is understood."""
    title = re.sub(known.terms.area_in_title, "", cube.title, count=1)
    title = title.replace(known.town.name, "") if known.town and known.town.name else title
    return {line: facets for line in title.split("\n") if (facets := subject_of(line)) is not None}


def day_of(cube: Cube, known: Knowledge) -> Day | None:
    """A town may date its count in the name of the sheet or the file."""
    names = (day_in_name(name) for name in (cube.sheet, stem_of(cube.source)) if known.town)
    return day_in(cube.title) or next(filter(None, names), None)


def said_around(cube: Cube, known: Knowledge) -> Facets:
    """Of the file's name, the title, the captions, the sheet's name and the office, the later wins."""
    terms, is_official = known.terms, known.office.labels_are_known
    said = _people_in_names(cube) | known.layout.constants | cube.constants | read_title(cube.title)
    for facets in [] if is_official else list(subjects(cube, known).values())[:1]:
        said |= {facet: facets[facet] for facet in ("sex", "nationality", "age") if facet in facets}
    said |= _date(cube, known) | {
        facet: text for facet, text in captioned(cube).items() if facet != "measure"
    }
    said |= {} if known.is_published else _measure_in_names(cube)
    # Sheets are often just numbered, so a bare number is no age.
    of_sheet = {} if re.fullmatch(r"\d{1,3}(-\d+)?", plain(cube.sheet)) else read_label(cube.sheet) or {}
    said |= {facet: text for facet, text in of_sheet.items() if text != "count"} | _area(cube, known)
    if is_official:
        said.pop("kind", None)
        if set(terms.measures) <= set(terms.citizens_as_total) and said.get("nationality") == "citizen":
            del said["nationality"]
    said |= ({"unit": str(terms.unit)} if terms.unit else {}) | terms.constants
    return {facet: text for facet, text in said.items() if text}


def _people_in_names(cube: Cube) -> Facets:
    """population_female.csv, with no column for the sex, is not everyone. The Isle of Man has women too."""
    words = re.split(r"[\s()_-]+", f"{stem_of(cube.source)} {cube.sheet}")
    named = [read_label(word) or {} for word in words if word.isalpha() and plain(word) != "man"]
    values = {facet: {each[facet] for each in named if facet in each} for facet in ("sex", "nationality")}
    return {facet: texts.pop() for facet, texts in values.items() if len(texts) == 1}


def _measure_in_names(cube: Cube) -> Facets:
    """出生率 and 人口密度 are no counts."""
    names = [plain(cube.sheet), plain(stem_of(cube.source))]
    measures = [
        measure
        for measure, starts in FILE_NAMES.items()
        if any(re.match(rf"{re.escape(start)}数?(?![一-龥])", name) for start in starts for name in names)
    ]
    return {"measure": measures[-1]} if measures else {}


def _area(cube: Cube, known: Knowledge) -> Facets:
    town = known.town
    if titled := re.match(known.terms.area_in_title, cube.title):
        return {"area": titled[1]}
    if (
        known.is_place(cube.sheet)
        and not known.is_published
        and not (town and town.name.endswith(cube.sheet))
    ):
        return {"area": cube.sheet}
    return {"area": town.name} if town and town.name and not town.is_by_district else {}


def _date(cube: Cube, known: Knowledge) -> Facets:
    titled = years_in(cube.title)
    if known.office.labels_are_known:
        is_dated = known.layout.name and not known.layout.has_preamble
        years = (years_in(cube.sheet) or titled) if is_dated else []
        return {"year": str(years[0])} if years else {}
    if titled:
        # A title of several lines may also have the day of its release.
        lines = [line for line, facets in subjects(cube, known).items() if facets.get("measure")]
        texts = [cube.title, " ".join(lines)]
    else:
        texts = list(filter(month_of_events, cube.footnotes))
    for text in texts:
        if len(years := years_in(text)) == 1:
            month = month_of_events(text)
            return {"year": str(years[0])} | ({"month": str(month)} if month else {})
    day = None if titled else day_of(cube, known)
    return {"year": str(day.year)} if day else {}

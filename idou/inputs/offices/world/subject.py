"""What a table counts, from its labels, its side file, its publisher, its title or its file's name."""

import re
from dataclasses import replace

import numpy as np

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.layouts.choice import NoTableError
from idou.inputs.offices.world.labels import reworded
from idou.inputs.problems import Note, Problem, refusal
from idou.inputs.spec.office import AREA_ROLES, Office, Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import file_of, stem_of
from idou.inputs.words.labels import Facets, read_label, read_title
from idou.inputs.words.spelling import plain, years_in
from idou.inputs.words.vocabulary import MEASURES, SYNONYMS, WORDS
from idou.messages import say

_VAGUE = {"count", "migrants"}
# Before a title: "Table 3." or "MYE2:".
_TABLE_NUMBER = re.compile(r"^(table ?)?[a-z]*\d[\w.-]*[:.] ")


def facets_in(cube: Cube, facet: str) -> list[str]:
    """What the labels say of one facet."""
    labels = (label for axis in cube.axes if axis.role not in AREA_ROLES for label in axis.labels)
    said = (read_label(" ".join(label)) or {} for label in labels)
    return list(dict.fromkeys(facets[facet] for facets in said if facet in facets))


def with_measure(cube: Cube, terms: Survey, office: Office) -> Cube:
    """Where no label says what is counted, an axis of one label is added that does."""
    side = terms.path(cube.source)
    words = [
        w for axis in cube.axes if axis.role not in AREA_ROLES for w in reworded(axis, terms, office) if w
    ]
    labelled = {(read_label(word) or {}).get("measure", "count") for word in words} - _VAGUE
    measure = None if labelled else measure_of(cube, terms, office)
    if not labelled and not measure:
        raise NoTableError([Problem(cube.source, None, say("inputs.no_subject", side=side))])
    part = re.search(office.partial_titles, plain(cube.title.split("\n")[0]))
    if part and not (terms.table or terms.values):
        message = say("inputs.subject_in_doubt", words=part[0], side=side)
        raise NoTableError([Problem(cube.source, None, message)])
    if labelled:
        return cube
    word = next(word for word, facets in WORDS.items() if facets == {"measure": measure})
    return replace(cube, down=[*cube.down, Axis("", [(word,)], np.zeros(len(cube.lines), np.int32))])


def measure_of(cube: Cube, terms: Survey, office: Office) -> str | None:
    fitting = [name for name, (table, column) in MEASURES.items() if terms.table in (table, None)]
    if terms.table or terms.values:
        fitting = [name for name in fitting if terms.values in (MEASURES[name][1], None)]
        return fitting[0] if len(fitting) == 1 else None
    stem = plain(stem_of(cube.source))
    if sum(axis.role in AREA_ROLES for axis in cube.axes) > 1:
        return "migrants" if re.search(office.moving, plain(f"{cube.title} {stem}")) else None
    if len(terms.measures) == 1:
        return terms.measures[0]
    subjects = _subjects(cube, terms, office)
    if titled := [facets["measure"] for facets in subjects if facets.get("measure", "count") not in _VAGUE]:
        return titled[0]
    # Under a title that is not understood, nothing else can vouch for the numbers.
    if cube.title and not subjects:
        return None
    named = {
        (read_label(word) or {}).get("measure", "count") for word in re.split(r"[\d ()-]+", stem)
    } - _VAGUE
    if len(named) == 1:
        return named.pop()
    if any(re.search(office.mothers, plain(axis.name)) for axis in cube.axes):
        return "births"
    return "population" if subjects else None


def _subjects(cube: Cube, terms: Survey, office: Office) -> list[Facets]:
    """What each line of the title says before it lists the variables, if all of that is understood."""
    title = re.sub(terms.area_in_title, "", cube.title, count=1)
    lines = (_TABLE_NUMBER.sub("", plain(line)) for line in title.split("\n"))
    subjects = (re.sub(office.title_fillers, " ", re.split(office.title_ends, line)[0]) for line in lines)
    return [facets for each in subjects if each.strip() and (facets := read_label(each)) is not None]


def constants_of(cube: Cube, terms: Survey, office: Office) -> dict[str, str]:
    """What the title and the names of the file and the sheet say of every cell. The side file wins."""
    title = cube.title.split("\n")[0]
    named = [
        read_label(word) or {} for word in re.split(r"[ ()_-]+", f"{stem_of(cube.source)} {cube.heading}")
    ]
    said = {
        facet: values.pop()
        for facet in ("sex", "nationality")
        if len(values := {facets[facet] for facets in named if facet in facets}) == 1
    }
    said |= read_title(title)
    for facets in _subjects(cube, terms, office)[:1]:
        said |= {facet: facets[facet] for facet in ("sex", "nationality", "age") if facet in facets}
    if len(years := years_in(title)) == 1:
        said["year"] = str(years[0])
    sizes = {_size(unit, office) for unit in cube.units} if not terms.unit else {str(terms.unit)}
    if sizes == {None} or len(sizes - {None}) > 1:
        raise refusal(cube.source, None, say("inputs.mixed_units", units=cube.units))
    if (size := next(filter(None, sizes), None)) and (size != "1" or terms.unit):
        said["unit"] = size
    # A year that only the title gives may be that of the boundaries, where the labels have years too.
    if facets_in(cube, "year"):
        said.pop("year", None)
    return said | terms.constants


def _size(unit: str, office: Office) -> str | None:
    if re.search(office.rates, plain(unit)):
        return None
    return "1000" if re.search(office.thousands, plain(unit)) else (read_label(unit) or {}).get("unit", "1")


def kind_of(cube: Cube, terms: Survey, reading: Reading) -> str:
    words = plain(f"{cube.title} {cube.heading} {stem_of(cube.source)}")
    kinds = [kind for kind in ("estimate", "register", "census") if any(w in words for w in SYNONYMS[kind])]
    if len(kinds) == 1:
        reading.details.append(say("inputs.from_title", column="kind", value=kinds[0]))
        return kinds[0]
    message = say("inputs.estimate_assumed", source=cube.source, side=terms.path(cube.source))
    reading.notes.append(Note("warning", message, cause=file_of(cube.source)))
    return "estimate"

"""What a table counts, and in which unit. It counts everyone only if it says so."""

import re
from dataclasses import replace

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.problems import Problem, refusal
from idou.inputs.roles.around import VAGUE, captioned, spoken, subjects
from idou.inputs.roles.labels import understood, without_unread
from idou.inputs.roles.names import table_named, value_column
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import stem_of
from idou.inputs.words.dates import years_in
from idou.inputs.words.labels import combine, read_label
from idou.inputs.words.languages import WORDS, pattern, says
from idou.inputs.words.text import IDEOGRAPH, plain, spaced
from idou.inputs.words.titles import size_of, stated_units
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import say

# A line that has a year and is no longer than this only dates the table.
LONGEST_DATE = 25
_EVENTS = re.compile(
    "|".join(
        re.escape(word) if IDEOGRAPH.search(word) else rf"\b{re.escape(word)}\b"
        for word, facets in WORDS.items()
        if facets.get("measure", "count") not in ("population", "count") and word != "birth"
    )
)


def with_subject(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> Cube:
    if known.office.labels_are_known:
        _check_title(cube, known)
    measure = cube.constants.pop("measure", None)
    if known.tables:
        measure = known.terms.values or measure or _titled_column(cube, known) or "count"
        cube = _carried_right(cube, "measure") if len(known.tables) > 1 else cube
    elif known.office.labels_are_known:
        measure = _official_measure(cube, known) or measure
    else:
        measure = _measure(cube, known, measure, problems)
        cube = cube if measure else _carried_right(cube, "measure")
    cube.constants |= {"measure": measure} if measure else {}
    is_settled = known.terms.unit or known.office.labels_are_known
    if is_settled or not all(table.counts_people for table in known.tables):
        return cube
    return _with_units(_carried_right(cube, "unit"), known, reading, problems)


def _titled_column(cube: Cube, known: Knowledge) -> str | None:
    measures = (facets.get("measure", "") for facets in subjects(cube, known).values())
    return next((each for each in measures if each and value_column(known.tables[0], each)), None)


def _check_title(cube: Cube, known: Knowledge) -> None:
    office, terms = known.office, known.terms
    title = re.sub(rf"\[.*?\]|{terms.labelled_parts}", "", plain(cube.title))
    for label in set(office.unless_labelled) & set(cube.labels):
        title = title.replace(office.unless_labelled[label], "")
    part = None if terms.is_compilation else re.search(office.partial_titles, title)
    if part or (title and not re.search(terms.titled, title)):
        raise refusal(cube.source, None, say("inputs.partial_title", words=part[0] if part else cube.title))


def _official_measure(cube: Cube, known: Knowledge) -> str | None:
    """Its survey has few, so any word for one in the title tells which."""
    terms, title = known.terms, plain(cube.title)
    named = {WORDS[word].get("measure", "") for word in WORDS if len(word) > 2 and word in title}
    measures = terms.measures if len(terms.measures) == 1 else list(named & set(terms.measures))
    if caption := captioned(cube).get("measure"):
        measures = measures if len(measures) == 1 else [caption]
    if len(measures) == 1 and not any(re.search(known.office.measure_axes, axis.name) for axis in cube.axes):
        return measures[0]
    return "population" if terms.is_register else None


def _measure(cube: Cube, known: Knowledge, named: str | None, problems: list[Problem]) -> str | None:
    """For the cells whose labels do not say what they count."""
    terms, lines = known.terms, subjects(cube, known)
    is_flows = len({axis.role for axis in cube.axes if axis.role in AREA_ROLES}) > 1
    is_labelled = bool(set(spoken(cube, "measure")) - VAGUE)
    # Under a title that is not understood, a file's name cannot vouch for the numbers.
    named = named if lines or not cube.title else None
    measure = None if is_labelled else _stated_measure(cube, known, is_flows) or named
    axes, side = understood(cube), terms.path(cube.source)
    parts = (pattern("partial_titles").search(spaced(line)) for line in (cube.title.split("\n")[0], *lines))
    if is_flows if is_labelled else not measure:
        variant = ".several" if known.fitting else "" if axes else ".nothing"
        message = say(f"inputs.no_subject{variant}", tables=known.fitting, understood=axes, side=side)
        problems.append(Problem(cube.source, cube.line, message))
    elif not (terms.table or terms.values) and (part := next(filter(None, parts), None)):
        message = say("inputs.subject_in_doubt", words=part[0], understood=axes, side=side)
        problems.append(Problem(cube.source, cube.line, message))
    return measure


def _carried_right(cube: Cube, facet: str) -> Cube:
    """In "Population (thousands), Males, Females, Births", the sexes have the count's measure and unit."""
    axes = [axis for axis in cube.across if axis.meanings and axis.role not in AREA_ROLES]
    carried, before = [], ""
    for place in range(len(cube.values)):
        facets = combine(axis.meanings[axis.indices[place]] for axis in axes) or {}
        is_part = not {facet, "measure"} & set(facets) and bool({"sex", "age"} & set(facets))
        before = before if is_part else facets.get(facet, "")
        carried.append((before if is_part else "",))
    axis = Axis.of_labels("", carried)
    axis.meanings = [{facet: text} if text else {} for text in axis.texts]
    return replace(cube, across=[*cube.across, axis]) if any(axis.meanings) else cube


def _stated_measure(cube: Cube, known: Knowledge, is_flows: bool) -> str | None:
    terms, lines = known.terms, subjects(cube, known)
    said = (facets.get("measure", "count") for facets in (*lines.values(), captioned(cube)))
    titled = [measure for measure in said if measure not in VAGUE]
    if terms.table or terms.values:
        fitting = [
            measure
            for measure, (table, column) in MEASURES.items()
            if terms.table in (table, None) and terms.values in (column, None)
        ]
        return fitting[0] if len(fitting) == 1 else next((each for each in titled if each in fitting), None)
    if is_flows:
        is_moving = (
            says("moving", f"{cube.title} {stem_of(cube.source)}") or table_named(cube, known) == "flows"
        )
        return "migrants" if is_moving and set(titled) <= {"population"} else None
    if len(terms.measures) == 1:
        return terms.measures[0]
    if titled:
        return titled[0]
    is_titled = any(IDEOGRAPH.search(line) or _says_more_than_a_date(line) for line in cube.title.split("\n"))
    return (
        None if is_titled and not lines else _implied_measure(cube, any(map(_says_more_than_a_date, lines)))
    )


def _says_more_than_a_date(line: str) -> bool:
    return bool(line) and (not years_in(line) or len(line) > LONGEST_DATE)


def _implied_measure(cube: Cube, has_plain_title: bool) -> str | None:
    """By a word of its names, by ages of mothers, or by a title that only lists its variables."""
    stem = stem_of(cube.source)
    words = re.split(r"[\d\s()_-]+", f"{stem} {cube.sheet}")
    if len(named := {(read_label(word) or {}).get("measure", "count") for word in words} - VAGUE) == 1:
        return named.pop()
    if any(says("mothers", axis.called) for axis in cube.axes):
        return "births"
    headers = [*cube.value_names, *(text for axis in cube.down if axis.role is None for text in axis.texts)]
    is_of_persons = "person" in stem.lower() and any(re.search(r"\bperson", each.lower()) for each in headers)
    has_ages = any(axis.role == "age" for axis in cube.axes)
    has_plain_title &= not _EVENTS.search(spaced(cube.title))
    return "population" if has_plain_title or (is_of_persons and has_ages and not cube.title) else None


def _with_units(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> Cube:
    """A unit that is not understood never passes for persons."""
    stated, unread = [*cube.units, *stated_units(cube.title)], []
    sizes = {size for unit in stated if (size := size_of(unit))}
    if len(sizes) > 1 or (stated and not sizes):
        unread += stated
    elif sizes - {1}:
        cube.constants["unit"] = str(sizes.pop())
    axes = [axis for axis in cube.axes if axis.units]
    for axis in (axis for axis in axes if axis.meanings):
        for number, (unit, facets) in enumerate(zip(axis.units, axis.meanings, strict=True)):
            if facets is not None and unit and (size := size_of(unit)):
                axis.meanings[number] = facets | {"unit": str(size)}
            elif facets is not None and unit:
                axis.meanings[number] = None
                unread += [] if says("rates", unit) and any(map(size_of, axis.units)) else [unit]
    if unread:
        message = say("inputs.mixed_units", units=unread, side=known.side.path(cube.source))
        problems.append(Problem(cube.source, None, message))
    return cube if problems else without_unread(cube, axes, "labels", reading)

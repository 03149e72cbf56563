"""What a table counts, and what its title and its names say of every cell. The side file has the last word."""

import re
from collections import Counter

from idou.inputs.formats.cube import Cube
from idou.inputs.problems import Note, Problem, refusal
from idou.inputs.roles.labels import understood, without_unread
from idou.inputs.roles.names import table_named, value_column
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import file_of, stem_of
from idou.inputs.words.dates import are_year_ends, are_year_spans, read_date, years_in
from idou.inputs.words.days import Day, day_in, day_in_name, month_named, month_of_events
from idou.inputs.words.labels import Facets, read_label
from idou.inputs.words.languages import WORDS, pattern, says
from idou.inputs.words.text import IDEOGRAPH, plain, spaced
from idou.inputs.words.titles import read_title, size_of, stated_units, subject_of
from idou.inputs.words.vocabulary import FILE_NAMES, MEASURES
from idou.messages import say

VAGUE = {"count", "migrants"}
_OF_A_CAPTION = ("sex", "nationality", "measure", "unit", "year", "kind")


def spoken(cube: Cube, facet: str) -> list[str]:
    """What the labels say of one facet."""
    said = (facets for axis in cube.axes if axis.role not in AREA_ROLES for facets in axis.meanings if facets)
    return list(dict.fromkeys(facets[facet] for facets in said if facet in facets))


def captioned(cube: Cube) -> Facets:
    """What the lines above it say that are labels in themselves. A later one wins."""
    said = [read_label(caption) or {} for caption in cube.captions]
    return {facet: facets[facet] for facets in said for facet in _OF_A_CAPTION if facet in facets}


def said_around(cube: Cube, known: Knowledge) -> Facets:
    """The file's name, the title, the captions, the sheet's name, the office and the side file: the later wins."""
    terms, stem = known.terms, stem_of(cube.source)
    # population_female.csv, with no column for the sex, is not everyone. The Isle of Man has women too.
    words = [
        word
        for word in re.split(r"[\s()_-]+", f"{stem} {cube.sheet}")
        if word.isalpha() and plain(word) != "man"
    ]
    named = [read_label(word) or {} for word in words]
    said = {
        facet: values.pop()
        for facet in ("sex", "nationality")
        if len(values := {facets[facet] for facets in named if facet in facets}) == 1
    }
    said |= known.layout.constants | cube.constants | read_title(cube.title)
    for facets in [] if known.office.labels_are_known else list(_subjects(cube, known).values())[:1]:
        said |= {facet: facets[facet] for facet in ("sex", "nationality", "age") if facet in facets}
    said |= _date(cube, known) | {
        facet: text for facet, text in captioned(cube).items() if facet != "measure"
    }
    for measure, starts in FILE_NAMES.items():
        # 出生率 and 人口密度 are no counts.
        if any(
            re.match(rf"{re.escape(s)}数?(?![一-龥])", plain(n)) for s in starts for n in (cube.sheet, stem)
        ):
            said["measure"] = said.get("measure") if known.is_published else measure  # type: ignore[assignment]
    # Sheets are often just numbered, so a bare number is no age.
    of_sheet = {} if re.fullmatch(r"\d{1,3}(-\d+)?", plain(cube.sheet)) else read_label(cube.sheet) or {}
    said |= {facet: text for facet, text in of_sheet.items() if text != "count"}
    if titled := re.match(terms.area_in_title, cube.title):
        said["area"] = titled[1]
    elif (
        known.is_place(cube.sheet)
        and not known.is_published
        and not (known.town and known.town.name.endswith(cube.sheet))
    ):
        said["area"] = cube.sheet
    elif known.town and known.town.name and not known.town.is_by_district:
        said["area"] = known.town.name
    if known.office.labels_are_known:
        said.pop("kind", None)
        if set(terms.measures) <= set(terms.citizens_as_total) and said.get("nationality") == "citizen":
            del said["nationality"]
    said |= ({"unit": str(terms.unit)} if terms.unit else {}) | terms.constants
    return {facet: text for facet, text in said.items() if text}


def _subjects(cube: Cube, known: Knowledge) -> dict[str, Facets]:
    """The lines of the title whose subject is understood."""
    title = re.sub(known.terms.area_in_title, "", cube.title, count=1)
    title = title.replace(known.town.name, "") if known.town and known.town.name else title
    return {line: facets for line in title.split("\n") if (facets := subject_of(line)) is not None}


def _day(cube: Cube, known: Knowledge) -> Day | None:
    """A town may date its count in the name of the sheet or the file."""
    names = (day_in_name(name) for name in (cube.sheet, stem_of(cube.source)) if known.town)
    return day_in(cube.title) or next(filter(None, names), None)


def _date(cube: Cube, known: Knowledge) -> Facets:
    if known.office.labels_are_known:
        years = (
            []
            if known.layout.has_preamble or not known.layout.name
            else years_in(cube.sheet) or years_in(cube.title)
        )
        return {"year": str(years[0])} if years else {}
    # A title of several lines may also have the day of its release.
    lines = [line for line, facets in _subjects(cube, known).items() if facets.get("measure")]
    texts = (
        [cube.title, " ".join(lines)]
        if years_in(cube.title)
        else [line for line in cube.footnotes if month_of_events(line)]
    )
    for text in texts:
        if len(years := years_in(text)) == 1:
            month = month_of_events(text)
            return {"year": str(years[0])} | ({"month": str(month)} if month else {})
    day = None if years_in(cube.title) else _day(cube, known)
    return {"year": str(day.year)} if day else {}


def with_subject(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> Cube:
    """With what is counted, in which unit, of which kind and on which day."""
    if known.office.labels_are_known:
        _check_title(cube, known)
    measure = cube.constants.pop("measure", None)
    if known.tables:
        measure = known.terms.values or measure or _titled_column(cube, known) or "count"
    elif known.office.labels_are_known:
        measure = _official_measure(cube, known) or measure
    else:
        measure = _measure(cube, known, measure, problems)
    cube.constants |= {"measure": measure} if measure else {}
    cube = _with_units(cube, known, reading, problems)
    measures = set(spoken(cube, "measure")) - VAGUE or {measure}
    has_population = any(t.name == "population" for t in known.tables) or (
        not known.tables and "population" in measures
    )
    if measure == "foreign_residents" and not known.tables and (day := day_in(cube.title)):
        if day.month != 12 and not spoken(cube, "year"):
            problems.append(Problem(cube.source, cube.line, say("inputs.not_year_end", month=day.month)))
    cube.month, cube.is_dated = known.terms.month, bool(cube.axis("year") or spoken(cube, "year"))
    if not known.tables and not known.office.labels_are_known:
        _with_plain_dates(cube, has_population)
        cube.month = _counted_month(cube, known, reading) if has_population else None
    if has_population and not known.office.labels_are_known:
        _set_kind(cube, known, reading)
    return cube


def _titled_column(cube: Cube, known: Knowledge) -> str | None:
    measures = (facets.get("measure", "") for facets in _subjects(cube, known).values())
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
    """Where no label says what is counted. A table counts everyone only if it says so."""
    terms, subjects = known.terms, _subjects(cube, known)
    is_flows = len({axis.role for axis in cube.axes if axis.role in AREA_ROLES}) > 1
    labelled = set(spoken(cube, "measure")) - VAGUE
    measure = (
        None
        if labelled
        else _stated_measure(cube, known, is_flows) or (None if cube.title and not subjects else named)
    )
    about = {"side": terms.path(cube.source), "understood": understood(cube)}
    lines = [*cube.title.split("\n")[:1], *subjects]
    part = next(filter(None, (pattern("partial_titles").search(spaced(line)) for line in lines)), None)
    if not (labelled or measure) or (is_flows and labelled):
        code = "inputs.no_subject" + (
            ".several" if known.fitting else "" if about["understood"] else ".nothing"
        )
        problems.append(Problem(cube.source, cube.line, say(code, tables=known.fitting, **about)))
    elif part and not (terms.table or terms.values):
        problems.append(
            Problem(cube.source, cube.line, say("inputs.subject_in_doubt", words=part[0], **about))
        )
    return measure


def _stated_measure(cube: Cube, known: Knowledge, is_flows: bool) -> str | None:
    terms, stem = known.terms, stem_of(cube.source)
    subjects = list(_subjects(cube, known).values())
    titled = [
        facets["measure"]
        for facets in (*subjects, captioned(cube))
        if facets.get("measure", "count") not in VAGUE
    ]
    if terms.table or terms.values:
        fitting = [
            m
            for m, (table, column) in MEASURES.items()
            if terms.table in (table, None) and terms.values in (column, None)
        ]
        return (
            fitting[0]
            if len(fitting) == 1
            else next((measure for measure in titled if measure in fitting), None)
        )
    if is_flows:
        is_moving = says("moving", f"{cube.title} {stem}") or table_named(cube, known) == "flows"
        return "migrants" if is_moving and set(titled) <= {"population"} else None
    if len(terms.measures) == 1 or titled:
        return (terms.measures if len(terms.measures) == 1 else titled)[0]
    # Under a title that is not understood, nothing else can vouch for the numbers.
    if (
        any(
            not years_in(line) or IDEOGRAPH.search(line) or len(line) > 25
            for line in filter(None, cube.title.split("\n"))
        )
        and not subjects
    ):
        return None
    words = re.split(r"[\d\s()_-]+", f"{stem} {cube.sheet}")
    if len(named := {(read_label(word) or {}).get("measure", "count") for word in words} - VAGUE) == 1:
        return named.pop()
    if any(says("mothers", axis.called) for axis in cube.axes):
        return "births"
    headers = [*cube.value_names, *(text for axis in cube.down if axis.role is None for text in axis.texts)]
    is_of_people = any(re.search(r"\bperson", header, re.IGNORECASE) for header in headers) and any(
        a.role == "age" for a in cube.axes
    )
    return (
        "population"
        if any(line for line in _subjects(cube, known) if not years_in(line) or len(line) > 25)
        or (is_of_people and not cube.title and re.search("person", stem, re.IGNORECASE))
        else None
    )


def _with_units(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> Cube:
    """A unit that is not understood never passes for persons."""
    if (
        known.terms.unit
        or known.office.labels_are_known
        or not all(table.counts_people for table in known.tables)
    ):
        return cube
    stated, unread = [*cube.units, *stated_units(cube.title)], []
    sizes = {size for unit in stated if (size := size_of(unit))}
    if len(sizes) > 1 or (stated and not sizes):
        unread += stated
    elif sizes - {1}:
        cube.constants["unit"] = str(sizes.pop())
    for axis in (axis for axis in cube.axes if axis.units and axis.meanings):
        for number, (unit, facets) in enumerate(zip(axis.units, axis.meanings, strict=True)):
            if facets is not None and unit and (size := size_of(unit)):
                axis.meanings[number] = facets | {"unit": str(size)}
            elif facets is not None and unit:
                axis.meanings[number] = None
                unread += [] if says("rates", unit) and any(map(size_of, axis.units)) else [unit]
    if unread:
        message = say("inputs.mixed_units", units=unread, side=known.side.path(cube.source))
        problems.append(Problem(cube.source, None, message))
    return cube if problems else without_unread(cube, [a for a in cube.axes if a.units], "labels", reading)


def _with_plain_dates(cube: Cube, has_population: bool) -> None:
    """A population's quarter stands for its first month. For events, 2009-10 and 31 December are years."""
    for axis in (axis for axis in cube.axes if axis.meanings and axis.role in (None, "time")):
        dated = [
            (text, facets)
            for text, facets in zip(axis.texts, axis.meanings, strict=True)
            if facets and read_date(text)
        ]
        if (quarters := [text for text, facets in dated if "quarter" in facets]) and not has_population:
            raise refusal(cube.source, None, say("inputs.quarters_of_events", labels=quarters))
        monthly = [text for text, facets in dated if "month" in facets]
        are_years = (len(dated) > 1 and are_year_spans(monthly)) or (
            not has_population and are_year_ends(monthly)
        )
        for number, facets in enumerate(axis.meanings):
            if facets and "quarter" in facets:
                axis.meanings[number] = {k: v for k, v in facets.items() if k != "quarter"} | {
                    "month": str(3 * int(facets["quarter"]) - 2)
                }
            elif facets and are_years and axis.texts[number] in monthly:
                axis.meanings[number] = {k: v for k, v in facets.items() if k != "month"}


def _counted_month(cube: Cube, known: Knowledge, reading: Reading) -> int | None:
    """Of several counts a year, the month that stands for it: the survey's, or else the commonest."""
    said = (facets for axis in cube.axes if axis.role not in AREA_ROLES for facets in axis.meanings if facets)
    months = Counter(int(facets["month"]) for facets in said if "month" in facets)
    month = known.side.month or month_named(cube.period) or known.terms.month
    if months and month not in months:
        month = min(months, key=lambda each: (-months[each], each))
    if len(months) > 1:
        reading.details.append(say("inputs.month_chosen", month=month, side=known.side.path(cube.source)))
    if month:
        reading.notes.append(
            Note("note", say("inputs.reference_month", source=file_of(cube.source), month=month))
        )
    return month


def _set_kind(cube: Cube, known: Knowledge, reading: Reading) -> None:
    """With no word of it, a town counts from its register, an office estimates, and the user's own is a census."""
    about = {"source": cube.source, "side": known.side.path(cube.source)}
    if known.town:
        cube.days = cube.days or [
            day for day in [_day(cube, known)] if day and day.month and not cube.is_dated
        ]
        for year, month, day in cube.days:
            message = say("inputs.counted_on", source=cube.source, month=month, day=day)
            reading.notes.append(Note("note", message, year=year))
    is_labelled = spoken(cube, "kind") or cube.axis("kind")
    if is_labelled or "kind" in known.terms.constants or (known.tables and "kind" in cube.constants):
        return
    words = f"{cube.title} {cube.heading} {stem_of(cube.source)}"
    kinds = [kind for kind in ("estimate", "register", "census") if says(kind, words) and not known.tables]
    stated = known.town.kind if known.town else known.stated_kind or (kinds[0] if len(kinds) == 1 else None)
    if stated:
        cube.constants["kind"] = stated
        reading.details += [] if known.tables else [say("inputs.from_title", column="kind", value=stated)]
    elif known.town or not known.tables:
        cube.constants["kind"] = cube.assumed_kind = "register" if known.town else "estimate"
        reading.warn(
            cube.source, say("inputs.register_assumed" if known.town else "inputs.estimate_assumed", **about)
        )

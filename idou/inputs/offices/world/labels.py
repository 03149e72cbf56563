"""Put each label in words that idou knows. One that it does not know may not drop people in silence."""

import re
from collections import Counter
from dataclasses import replace

from idou.inputs.formats.cube import Axis, Cube, Label
from idou.inputs.problems import InputError, Note, Problem, refusal
from idou.inputs.spec.office import AREA_ROLES, Office, Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import IGNORE, file_of
from idou.inputs.words.labels import read_label
from idou.inputs.words.spelling import are_year_ends, are_year_spans, plain, read_date
from idou.messages import say

# SDMX writes "F: Females".
CODE_AND_LABEL = re.compile(r"([A-Z\d_-]+): ?(.+)")
# Every label of these says which of the people are meant, and so must be known.
_STRICT = {"age": {"age"}, "sex": {"sex"}, "time": {"year", "quarter", "month"}}


def reworded(axis: Axis, terms: Survey, office: Office) -> list[str | None]:
    """Each label as idou would write it, `ignore`, or None. The side file goes first, and the code last."""
    column = "year" if axis.role == "time" else str(axis.role)
    sources = (
        office.labels.get("any"),
        office.labels.get(column),
        *map(terms.labels.get, (column, axis.name)),
    )
    known = {plain(old): new for source in sources for old, new in (source or {}).items()}

    def word(spellings: list[str]) -> str | None:
        if both := CODE_AND_LABEL.fullmatch(spellings[0]):
            spellings += [both[2], both[1]]
        if axis.role == "time":
            spellings.append(spellings[0].rstrip("*+"))
        if re.match(terms.other_items, spellings[0]):
            return IGNORE
        meant = [known[plain(each)] for each in spellings if plain(each) in known]
        return next((each for each in (*meant, *spellings) if each == IGNORE or _fits(each, axis)), None)

    return [word([*reversed(label), *axis.codes[n : n + 1]]) for n, label in enumerate(axis.labels)]


def _fits(label: str, axis: Axis) -> bool:
    facets = read_label(label)
    if facets is None or (not label and axis.role in _STRICT):
        return False
    if axis.role in ("others", "summed"):
        return facets == {}
    if axis.role in _STRICT and axis.name:
        return set(facets) <= _STRICT[axis.role]
    return axis.role == "age" or "age" not in facets


def in_known_words(cube: Cube, terms: Survey, office: Office, notes: list[Note]) -> Cube:
    problems: list[Problem] = []
    about = {"source": cube.source, "side": terms.path(cube.source)}

    def known(axis: Axis, is_down: bool) -> Axis:
        if axis.role in AREA_ROLES:
            return axis
        words = reworded(axis, terms, office)
        unknown = [label[-1] for label, word in zip(axis.labels, words, strict=True) if word is None]
        has_total = any(word not in (None, IGNORE) for word in words)
        is_asked = plain(axis.name) in map(plain, terms.columns)
        if axis.role == "summed" and not has_total and len(unknown) + is_asked > 1:
            return _added_up(axis, words, about, notes, is_asked)
        if unknown and is_down and (axis.role in _STRICT or not has_total):
            code = "inputs.unknown_labels" if axis.role in _STRICT else "inputs.no_total"
            line = int(cube.lines[axis.where(word is None for word in words)][0])
            problems.append(Problem(cube.source, line, say(code, name=axis.name, labels=unknown, **about)))
        elif unknown and not is_down and terms.other_items == Survey().other_items:
            message = say("inputs.columns_ignored.unknown", columns=unknown, **about)
            notes.append(Note("warning", message, cause=file_of(cube.source)))
        # What is left out keeps its own label, by which it is then listed.
        labels: list[Label] = [
            (word,) if word is not None and word != IGNORE else (label[-1], *_unread(label[-1]))
            for label, word in zip(axis.labels, words, strict=True)
        ]
        role = None if axis.role in ("summed", "time") else axis.role
        return replace(axis, labels=labels, codes=[], role=role)

    down, across = [known(axis, True) for axis in cube.down], [known(axis, False) for axis in cube.across]
    if problems:
        raise InputError(problems)
    return replace(cube, down=down, across=across)


def _unread(label: str) -> list[str]:
    return [] if read_label(label) is None else [f"({IGNORE})"]


def _added_up(
    axis: Axis, words: list[str | None], about: dict[str, str], notes: list[Note], is_asked: bool
) -> Axis:
    """Its cells become repeats of one key, which `Places` adds up."""
    parts = [label[-1] for label, word in zip(axis.labels, words, strict=True) if word is None]
    message = say("inputs.parts_added", name=axis.name, labels=parts, **about)
    notes.append(Note("note" if is_asked else "warning", message, cause=file_of(about["source"])))
    labels: list[Label] = [
        (label[-1], f"({IGNORE})") if word else ("",) for label, word in zip(axis.labels, words, strict=True)
    ]
    return replace(axis, labels=labels, codes=[])


def with_plain_dates(cube: Cube, has_population: bool) -> Cube:
    """A population's quarter stands for its first month. For events, 2009-10 and 31 December are years."""

    def dated(axis: Axis) -> Axis:
        dates = {label: date for label in axis.labels if len(label) == 1 and (date := read_date(label[0]))}
        if axis.role or not dates:
            return axis
        quarters = [label[0] for label, date in dates.items() if date.quarter]
        if quarters and not has_population:
            raise refusal(cube.source, None, say("inputs.quarters_of_events", labels=quarters))
        monthly = [label[0] for label, date in dates.items() if date.month]
        are_years = (len(dates) > 1 and are_year_spans(monthly)) or (
            not has_population and are_year_ends(monthly)
        )
        plainly: dict[Label, Label] = {}
        for label, (year, month, quarter) in dates.items():
            month = 3 * quarter - 2 if quarter else None if are_years else month
            plainly[label] = (f"{year}年{month}月" if month else str(year),)
        return replace(axis, labels=[plainly.get(label, label) for label in axis.labels])

    return replace(cube, down=list(map(dated, cube.down)), across=list(map(dated, cube.across)))


def counted_month(cube: Cube, terms: Survey, reading: Reading) -> int | None:
    """Of several counts a year, the month that stands for it: the survey's, or else the commonest."""
    said = (read_label(label[0]) or {} for axis in cube.axes if not axis.role for label in axis.labels)
    months = Counter(int(facets["month"]) for facets in said if "month" in facets)
    month = terms.month
    if months and month not in months:
        month = min(months, key=lambda each: (-months[each], each))
    if len(months) > 1:
        reading.details.append(say("inputs.month_chosen", month=month, side=terms.path(cube.source)))
    if month:
        reading.notes.append(
            Note("note", say("inputs.reference_month", source=file_of(cube.source), month=month))
        )
    return month

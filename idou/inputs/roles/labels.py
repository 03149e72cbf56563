"""What each label says. One that is not understood may not drop people in silence."""

import re
from dataclasses import replace

import numpy as np

from idou.inputs import sums
from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.problems import Note, Problem
from idou.inputs.roles.axes import TIME, is_named
from idou.inputs.roles.columns import first_repeat, repeats
from idou.inputs.roles.names import keys_of, value_column
from idou.inputs.shape.figures import figures_in
from idou.inputs.shape.header import YEAR
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import IGNORE, file_of
from idou.inputs.words import ages
from idou.inputs.words.dates import is_excel_date
from idou.inputs.words.days import day_in_name
from idou.inputs.words.labels import Facets, read_label, untranslated
from idou.inputs.words.languages import TOTALS, says
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import UNIT_HEADERS
from idou.messages import Message, say
from idou.validation import UnfitError

# SDMX writes "F: Females".
CODE_AND_LABEL = re.compile(r"([A-Z\d_-]+): ?(.+)")
# Every label of these says which of the people are meant, and so must be known.
_STRICT = ("age", "sex", "time", "multiplier")
_AS_COLUMN = {"time": "year"}


def with_meanings(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> Cube:
    """Without the cells of labels that are no count. Areas stay as they are."""
    for axis in cube.axes:
        if axis.column:
            cube = cube.replaced([axis], _as_cells(axis, cube, known, reading))
        elif axis.role not in AREA_ROLES and not axis.meanings:
            cube = cube.replaced([axis], _understood(axis, cube, known, reading, problems))
    _tell_of_columns(cube, known, reading, problems)
    return (
        cube
        if problems
        else without_unread(cube, cube.axes, "columns" if known.tables else "labels", reading)
    )


def without_unread(cube: Cube, axes: list[Axis], reason: str, reading: Reading) -> Cube:
    rows, columns = np.ones(len(cube.lines), dtype=bool), np.ones(len(cube.values), dtype=bool)
    for axis in (axis for axis in axes if None in axis.meanings):
        kept = rows if cube.is_down(axis) else columns
        kept &= axis.where(facets is not None for facets in axis.meanings)
    if rows.all() and columns.all():
        return cube
    gone = [[cube.values[column] for column in np.flatnonzero(~columns)], cube.select(~rows, columns).values]
    reading.enter(reason, figures_in(gone[0]))
    reading.enter(reason, figures_in(gone[1]))
    cube = replace(cube.select(rows, columns), left_out=[*cube.left_out, *gone])
    return replace(
        cube, down=[axis.used() for axis in cube.down], across=[axis.used() for axis in cube.across]
    )


def _ages(texts: list[str], axis: Axis, known: Knowledge, cube: Cube, reading: Reading) -> dict[str, str]:
    """What the run of ages shows of each."""
    if len(texts) > 3 * ages.OLDEST_AGE:
        return {}
    unread = [text for text in texts if re.search(r"\d", text) and read_label(text) is None]
    found = ages.in_any_words(texts, are_ages=True) if unread and not known.office.labels_are_known else {}
    found = found or ages.short_of_their_ends(texts)
    counts = all(table.counts_people and table.additive for table in known.tables)
    if not found and counts and not known.office.labels_are_known:
        is_mothers = axis.column == "mother_age" or not any(text.strip("0") == "" for text in texts if text)
        if found := ages.from_lower_bounds(texts, ends_open=not is_mothers):
            about = {"source": cube.source, "labels": list(found), "ages": list(found.values())}
            reading.notes.append(Note("note", say("inputs.ages_as_groups", **about)))
        elif found := ages.with_open_end(texts):
            about = {"source": cube.source, "age": next(iter(found.values()))}
            reading.notes.append(Note("note", say("inputs.last_age_open.oldest", **about)))
    return found


def _as_cells(axis: Axis, cube: Cube, known: Knowledge, reading: Reading) -> Axis:
    """An input column's cells stay as they are written, but for those that only another language can read."""
    if ignored := [old for old, new in known.terms.labels.get(str(axis.column), {}).items() if new == IGNORE]:
        axis.meanings = [None if text in ignored else {} for text in axis.texts]
    if axis.role is None:
        return axis
    column = next(table.column(name) for table in known.tables for name in table.keys if name == axis.column)
    if axis.role == "age" and known.tables[0].derived:
        axis = _in_years_of_life(axis)
    said = known.terms.labels.get(column.name, {})
    run = (
        _ages([said.get(t, t) for t in axis.texts], axis, known, cube, reading) if axis.role == "age" else {}
    )

    def cell(text: str) -> str:
        if said.get(text, text) in run or text in said or not text:
            return run.get(said.get(text, text), text)
        try:
            column.parse(text)
        except UnfitError:
            facets, day = read_label(text), day_in_name(text) if known.town else None
            if axis.role == "time" and facets and "year" in facets and set(facets) <= {"year", "month"}:
                return f"{facets['year']}年{facets['month']}月" if "month" in facets else facets["year"]
            if axis.role == "time":
                return str(day.year) if day else text
            if facets is not None and set(facets) <= {str(axis.role)}:
                return facets.get(str(axis.role), "total")
        return text

    if axis.role == "time" and known.town and known.town.has_days:
        cube.days = [day for text in axis.texts if (day := day_in_name(text)) and day.month]
    meanings = axis.meanings or (
        [None if _is_total(t) else {} for t in axis.texts] if axis.role == "time" else []
    )
    axis = replace(axis, labels=[(cell(text),) for text in axis.texts])
    return replace(axis, meanings=meanings) if None in meanings else axis


def _is_total(text: str) -> bool:
    return plain(text) in TOTALS


def _in_years_of_life(axis: Axis) -> Axis:
    """A life table may start with weeks and months, each with its unit written once, and call its ages years."""
    texts = (
        [axis.texts[index] for index in axis.indices] if any(says("infancy", t) for t in axis.texts) else []
    )
    if texts:
        cells, is_infant = [], False
        for text in texts:
            is_infant = says("infancy", text) or (is_infant and text.strip().isdecimal())
            cells.append((IGNORE if is_infant else text,))
        fresh = Axis.of_labels(axis.name, cells)
        axis = replace(axis, labels=fresh.labels, indices=fresh.indices)
        axis.meanings = [None if text == IGNORE else {} for text in axis.texts]
    return replace(
        axis, labels=[(re.sub(r"\(?年\)?", "歳", plain(t)) if "年" in t else t,) for t in axis.texts]
    )


def _understood(
    axis: Axis, cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]
) -> Axis | None:
    meanings, unknown = _read(axis, cube, known, reading)
    axis.meanings, is_down, source = meanings, cube.is_down(axis), cube.source
    about = {"source": source, "side": known.side.path(source), "name": axis.name}
    if known.office.labels_are_known:
        reading.left_out += [
            " ".join(label) for label, facets in zip(axis.labels, meanings, strict=True) if facets is None
        ]
        return axis
    if known.tables and is_down and _is_remark(axis, unknown, cube, known):
        if plain(axis.called) in UNIT_HEADERS:
            problems.append(Problem(source, None, say("inputs.mixed_units", units=axis.texts, **about)))
        cube.unread.append(axis.name)
        reading.enter(
            "columns",
            int(axis.where(text.strip("-").replace(".", "").isdigit() for text in axis.texts).sum()),
        )
        return None
    is_known = [facets is not None for facets in meanings]
    has_total = any(facets == {} for facets in meanings)
    if unknown and not has_total and len(axis.labels) > 2 and (is_down or axis.role or not any(is_known)):
        total = sums.total_of(sums.witnesses(cube, axis))
        if total in unknown:
            meanings[total] = {}
            unknown.remove(total)
            reading.warn(source, say("inputs.total_by_sum", label=axis.texts[total], **about))
    # A second axis of places makes it a table of pairs, whose totals may leave some of them out.
    is_pairs = bool(known.tables) and known.office.role_of(axis.called) in AREA_ROLES
    has_known = any(facets is not None for facets in meanings) and not is_pairs
    labels = [axis.texts[label] for label in unknown]
    is_asked = axis.alias == "sum"
    if axis.role == "summed" and not has_known and len(unknown) + is_asked > 1:
        message = say("inputs.parts_added", labels=labels, **about)
        reading.notes.append(Note("note" if is_asked else "warning", message, cause=file_of(source)))
        axis.meanings = [
            {f"part {axis.name}": str(n)} if n in unknown else None for n in range(len(meanings))
        ]
    elif unknown and is_down and (axis.role in _STRICT or not has_known):
        line = int(cube.lines[np.isin(axis.indices, unknown)][0])
        if axis.role in _STRICT:
            message = say(
                "inputs.unknown_labels", labels=labels, role=_AS_COLUMN.get(axis.role, axis.role), **about
            )
        elif known.tables and (
            pair := first_repeat([a for a in cube.down if a is not axis and (a.column or a.role)])
        ):
            first, line = cube.lines[pair].tolist()
            message = say(
                "inputs.unknown_axis.repeats", labels=labels, line=first, understood=understood(cube), **about
            )
        else:
            message = say("inputs.unknown_axis", labels=labels, understood=understood(cube), **about)
        problems.append(Problem(source, line, message))
    elif is_down:
        reading.left_out += [
            text for text, facets in zip(axis.texts, meanings, strict=True) if facets is None
        ]
    else:
        axis.unknown = unknown
    return axis


def understood(cube: Cube) -> list[Message]:
    """For a refusal: the axes that are known."""
    return [
        say(
            "inputs.axis_is",
            role="month" if says("months", axis.called) else role,
            name=axis.name if is_named(axis) else axis.texts[-1],
            is_header=is_named(axis) and cube.is_down(axis) and not axis.part,
        )
        for axis in cube.axes
        if (role := _AS_COLUMN.get(str(axis.role), axis.role)) in (*AREA_ROLES, "year", "age", "sex")
    ]


def _is_remark(axis: Axis, unknown: list[int], cube: Cube, known: Knowledge) -> bool:
    """Of a column of the user's own that is no input column: whether the rows can do without it."""
    keys = {key for facets in axis.meanings for table in known.tables for key in keys_of(table, facets or {})}
    free = {key for table in known.tables for key in table.keys} - {each.column for each in cube.down}
    measures = {facets["measure"] for facets in axis.meanings if facets and "measure" in facets}
    is_counted = all(any(value_column(table, measure) for table in known.tables) for measure in measures)
    if not unknown and keys <= free and is_counted:
        return not any(axis.meanings) and plain(axis.called) not in UNIT_HEADERS and len(axis.labels) > 1
    if axis.role in _STRICT and keys <= free and (keys or is_named(axis)) and axis.role != "time":
        return False
    others = [each for each in cube.down if each is not axis and (each.column or each.role)]
    is_needed = len(axis.labels) > 1 and (not others or repeats(others)) and known.tables[0].counts_people
    return plain(axis.called) in UNIT_HEADERS or not is_needed


def _read(
    axis: Axis, cube: Cube, known: Knowledge, reading: Reading
) -> tuple[list[Facets | None], list[int]]:
    """Each label's meaning, and the labels that have none. The side file goes first, and a label's code last."""
    office, terms = known.office, known.terms
    column = _AS_COLUMN.get(str(axis.role), str(axis.role))
    sources = (
        office.labels.get("any"),
        office.labels.get(column),
        *map(terms.labels.get, (column, axis.name)),
    )
    said = {plain(old): new for source in sources for old, new in (source or {}).items()}
    texts = [office.without_code(text) for text in axis.texts]
    has_ages = axis.role == "age" or any(
        not t.isdigit() and (read_label(t) or {}).get("age", "unknown") != "unknown" for t in texts
    )
    has_ages |= bool(known.tables) and not cube.is_down(axis)
    run = _ages([said.get(plain(t), t) for t in texts], axis, known, cube, reading) if has_ages else {}
    # A fiscal year would pass for the calendar year beside it.
    has_years = axis.role == "time" and cube.is_down(axis) and any(text.endswith("年") for text in texts)
    meanings: list[Facets | None] = []
    unknown = []
    for number, text in enumerate(texts):
        spellings = [
            text,
            untranslated(text),
            *axis.codes[number : number + 1] * (not office.labels_are_known),
        ]
        if both := CODE_AND_LABEL.fullmatch(text):
            spellings += [both[1]] if axis.role == "multiplier" else [both[2], both[1]]
        spellings += [text.rstrip("*+")] * (axis.role == "time")
        spellings = [*(said[plain(each)] for each in spellings if plain(each) in said), *spellings]
        is_other = re.match(terms.other_items, axis.texts[number]) or (has_years and text.endswith("年度"))
        variants = [n for n, words in enumerate(terms.variants) if terms.lists_variants and words in text]
        if spellings[0] == IGNORE or is_other:
            meanings.append(None)
        elif variants:
            meanings.append({f"variant {variants[0]:02}": text})
        elif text == axis.total or (
            (whole := re.fullmatch(office.whole_of_axis, plain(text))) and whole[1] in plain(axis.name)
        ):
            meanings.append({})
        else:
            readings = (
                _facets(run.get(each, each), axis, has_ages, cube.is_down(axis), known) for each in spellings
            )
            meanings.append(next((facets for facets in readings if facets is not None), None))
            unknown += [number] if meanings[-1] is None and not says("listed_again", text) else []
    return meanings, unknown


def _facets(text: str, axis: Axis, has_ages: bool, is_down: bool, known: Knowledge) -> Facets | None:
    if axis.role == "multiplier":
        return {"unit": str(10 ** int(text or 0))} if re.fullmatch(r"\d?", text) else None
    if text.isdigit() and not YEAR.fullmatch(text) and not has_ages:
        return {} if known.office.labels_are_known and not axis.role and not is_named(axis) else None
    facets = read_label(text)
    if (
        facets is None
        or {"age", "month"} <= set(facets)
        or (
            not text
            and axis.role in _STRICT
            and is_down
            and is_named(axis)
            and not known.office.labels_are_known
        )
    ):
        return None
    if axis.role in ("others", "summed"):
        return facets if facets == {} else None
    if axis.role == "time":
        return facets if set(facets) <= TIME and (facets or not is_down) else None
    # "Unknown" alone is an unknown age only among ages.
    return (
        None
        if facets.get("age") == "unknown"
        and not has_ages
        and not axis.role
        and len(text) < 8
        and "齢" not in text
        else facets
    )


def _tell_of_columns(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> None:
    """The headers that are not understood are a warning, or a question if no other is left."""
    is_unknown = np.zeros(len(cube.values), dtype=bool)
    is_read = ~is_unknown
    for axis in cube.across:
        is_unknown |= np.isin(axis.indices, axis.unknown)
        is_read &= axis.where(facets is not None for facets in axis.meanings) if axis.meanings else True
    names = [name for name, unknown in zip(cube.value_names, is_unknown, strict=False) if unknown]
    about = {"source": cube.source, "side": known.side.path(cube.source)}
    is_wide = any(
        facets and set(facets) & {"age", "year"} for axis in cube.across for facets in axis.meanings
    )
    for name in (name for name in names if is_wide and known.tables and is_excel_date(name)):
        problems.append(
            Problem(
                cube.source, cube.line, say("inputs.bad_header", header=name, fault=say("inputs.age_as_date"))
            )
        )
    if names and not is_read.any():
        rows = [axis for axis in cube.across if len(axis.unknown) == len(axis.labels) > 1]
        about |= {
            "understood": understood(cube),
            "labels": names,
            "name": rows[0].name if rows else "",
            "table": known.terms.table,
        }
        problems.append(Problem(cube.source, cube.line, say("inputs.unknown_axis.headers", **about)))
    elif known.tables:
        cube.unread += names
    elif names and known.terms.other_items == type(known.terms)().other_items:
        if names := [
            name
            for name in names
            if not says("rates", name) and not re.fullmatch(known.town_words.beside, plain(name))
        ]:
            reading.warn(cube.source, say("inputs.columns_ignored.unknown", columns=names, **about))

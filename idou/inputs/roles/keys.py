"""From what the labels say to an axis for each input column."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import pyarrow as pa

from idou.inputs.formats.cube import Axis, Cube, repeats
from idou.inputs.formats.sheet import encode_pairs
from idou.inputs.problems import InputError, Problem
from idou.inputs.roles.around import VAGUE, captioned
from idou.inputs.roles.beside import only_totals, with_measures
from idou.inputs.roles.labels import without_unread
from idou.inputs.roles.names import keys_of, value_column
from idou.inputs.shape.figures import figures_in
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES, ENDS
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.tables import TABLES, Table
from idou.inputs.words.labels import Facets, Meanings, combine
from idou.inputs.words.text import IDEOGRAPH, plain
from idou.inputs.words.vocabulary import BESIDE, MEASURES
from idou.messages import say

FACETS = ("measure", "year", "month", "nationality", "sex", "age", "unit")
# A published table is read apart for each of these.
_SERIES = ("kind", "variant")
# Marks a label that says what it counts, and does not take that from the title.
_IS_NAMED = "is named"


def area_columns(cube: Cube, known: Knowledge) -> dict[str, str]:
    """Where a table names one end of a move, its plain area is the other. An end alone is just the area."""
    roles = {str(axis.role) for axis in cube.axes if axis.role in AREA_ROLES}
    if known.tables or not roles:
        return {role: role for role in roles}
    if len(roles) == 1:
        return dict.fromkeys(roles, "area")
    unnamed = [end for end in ENDS if end not in roles]
    return {role: role if role in ENDS else (unnamed or ["area"])[0] for role in roles}


def keyed(cube: Cube, known: Knowledge, reading: Reading) -> list[Cube]:
    columns = area_columns(cube, known)
    for axis in [axis for axis in cube.axes if axis.role in AREA_ROLES]:
        codes = [(facets or {}).get("area", "") for facets in axis.meanings]
        cube = cube.replaced([axis], Axis.of_cells(columns[str(axis.role)], codes, axis.indices))
    cube = _with_parts(cube)
    # Where only the header has labels to read, a long table keeps its columns, which is far quicker.
    is_across = bool(known.tables) and not any(not axis.column and any(axis.meanings) for axis in cube.down)
    cube = cube if is_across else cube.unpivoted()
    axes = [axis for axis in cube.axes if not axis.column and any(axis.meanings)]
    meanings, groups = _combined(axes, len(cube.values if is_across else cube.lines))
    said = Axis("", [(str(n),) for n in range(len(meanings))], groups)
    said.meanings = _with_defaults(meanings, cube, known)
    cube = replace(cube, down=[a for a in cube.down if a.column], across=[a for a in cube.across if a.column])
    (cube.across if is_across else cube.down).append(said)
    return list((_own if known.tables else _published)(cube, said, known, reading))


def _with_parts(cube: Cube) -> Cube:
    """Columns that the side file calls parts of the same figure are numbered, to be added up."""
    is_part = np.zeros(len(cube.values), dtype=bool)
    for axis in (axis for axis in cube.across if axis.meanings):
        is_part |= axis.where((facets or {}).get("part") == "any" for facets in axis.meanings)
    if not is_part.any():
        return cube
    labels = list(zip(*(axis.indices.tolist() for axis in cube.across), strict=True))
    numbers = [
        str(labels[:place].count(own) + 1) if is_part[place] else "" for place, own in enumerate(labels)
    ]
    parts = Axis.of_labels("", [(number,) for number in numbers])
    parts.meanings = [{"part column": number} if number else {} for number in parts.texts]
    return replace(cube, across=[*cube.across, parts])


def _combined(axes: list[Axis], size: int) -> tuple[Meanings, np.ndarray]:
    """All that the axes say together, and which of that holds for each row or column."""
    said: Meanings = [{}]
    groups = np.zeros(size, np.int32)
    for axis in axes:
        pairs, groups = encode_pairs(groups, axis.indices, len(axis.labels))
        said = [combine([said[before], axis.meanings[label]]) for before, label in pairs]
    for facets in filter(None, said):
        for name in ("part", "variant"):
            if keys := sorted(key for key in facets if key.startswith(name)):
                facets[name] = " ".join(facets.pop(key) for key in keys)
    return said, groups


def _with_defaults(said: Meanings, cube: Cube, known: Knowledge) -> Meanings:
    defaults = _defaults([each for each in said if "beside" not in (each or ())], cube, known)
    said = with_measures(said, defaults, cube, known)
    vague = {"count"} if known.office.labels_are_known or known.tables else VAGUE

    def completed(facets: Facets) -> Facets:
        if "measure" in facets:
            measure = defaults.get("measure") if facets["measure"] in vague else None
            facets = facets | {"measure": measure or facets["measure"], _IS_NAMED: "yes"}
        # A register's count has beside it the events of the year that led up to it.
        is_event = known.terms.is_register and facets.get("measure") not in (None, "population", "households")
        before = {"year": str(int(defaults["year"]) - 1)} if is_event and "year" in defaults else {}
        return defaults | before | facets

    return [None if facets is None else completed(facets) for facets in said]


def _defaults(said: Meanings, cube: Cube, known: Knowledge) -> Facets:
    """A constant holds where no label speaks of that. A caption or a unit holds wherever a cell has none."""
    is_official = known.office.labels_are_known
    always = {"unit", *captioned(cube), *(["year"] if is_official else [])} - {"measure"}
    defaults: Facets = {}
    for facet in (facet for facet in cube.constants if facet in FACETS and not cube.axis(facet)):
        text, labelled = cube.constants[facet], {each[facet] for each in said if each and facet in each}
        if facet == "measure":
            holds = bool(known.tables) or labelled <= ({"count"} if is_official else VAGUE)
        elif known.tables and not labelled:
            # It becomes a constant of the table.
            holds = False
        else:
            holds = facet in always or not labelled or (facet == "sex" and labelled == {text})
        defaults |= {facet: text} if holds else {}
    return defaults


def _as_columns(cube: Cube, said: Axis, names: Sequence[str]) -> Cube:
    """In the place of the axis that says it all."""
    is_down, cube = cube.is_down(said), cube.replaced([said], None)
    for name in names:
        axis = Axis.of_labels(
            name, [((facets or {}).get(name, ""),) for facets in said.meanings], column=name
        )
        (cube.down if is_down else cube.across).append(axis.take(said.indices))
    return cube


def _published(cube: Cube, said: Axis, known: Knowledge, reading: Reading) -> Iterator[Cube]:
    """A cube for each series."""
    wanted, measures = _wanted(cube, known), [(facets or {}).get("measure") for facets in said.meanings]
    reading.left_out += [measure for measure in measures if measure and measure not in wanted]
    unsaid = (each for each, of in zip(said.meanings, measures, strict=True) if of in (None, "count"))
    if not known.is_published and any({"sex", "age"} & set(each or ()) for each in unsaid):
        reading.warn(cube.source, say("inputs.columns_ignored.unsaid", **known.about(cube.source)))
    said.meanings = [each if of in wanted else None for each, of in zip(said.meanings, measures, strict=True)]
    if "area" in cube.constants and not (cube.axis("area") or cube.axis("origin")):
        cube.down.insert(
            0, Axis.of_cells("area", [cube.constants["area"]], np.zeros(len(cube.lines), np.int32))
        )
    cube = without_unread(cube, [said], "labels", reading)
    said = cube.down[-1]
    series = [
        {name: facets[name] for name in _SERIES if name in facets} for facets in said.meanings if facets
    ]
    # Labels that name no kind go with the last that is named, so that no part is without counts.
    last = next(filter(None, reversed(series)), {})
    has_parts = any("part" in (facets or {}) for facets in said.meanings)
    whole = _as_columns(cube, said, [*FACETS, "part"] if has_parts else FACETS)
    given = {name: text for name, text in known.side.constants.items() if name in _SERIES}
    for each in list({tuple(each.items()): each for each in series if each}.values()) or [{}]:
        part = whole.select(said.where((own or last) == each for own in series)) if each else whole
        yield replace(part, constants=cube.constants | each | given)


def _wanted(cube: Cube, known: Knowledge) -> set[str]:
    """Its survey's measures. What the user names is meant too, and so are a Japanese sheet's moves."""
    side, terms = known.side, known.terms
    wanted = {*terms.measures, *(["migrants", "population"] if cube.axis("origin") else [])}
    if known.office.labels_are_known:
        return wanted | set(BESIDE)
    if side.columns or side.labels or IDEOGRAPH.search("".join(cube.headers) + cube.title):
        wanted |= set(MEASURES) - {"projected_share"}
    return wanted | {measure for measure, (table, _) in MEASURES.items() if table == terms.table}


def _own(cube: Cube, said: Axis, known: Knowledge, reading: Reading) -> Iterator[Cube]:
    """A cube for each table."""
    fitted = {table.name: _fitted(table, said.meanings, cube) for table in known.tables}
    tables = list(fitted)
    fitted |= _tables_beside(cube, said, known)
    is_down = cube.is_down(said)
    totals = [] if is_down else _leave_out_columns(cube, said, list(fitted.values()), reading)
    if is_down:
        cube.unread += _other_measures(said, [TABLES[name] for name in fitted])
        is_unfit = said.where(not any(each) for each in zip(*fitted.values(), strict=True))
        reading.enter("labels", figures_in(cube.select(is_unfit).values))
    if known.town:
        cube.unread = [name for name in cube.unread if not re.fullmatch(known.town_words.beside, plain(name))]
    if cube.unread:
        message = say(
            "inputs.columns_ignored", columns=cube.unread, tables=tables, **known.about(cube.source)
        )
        reading.warn(cube.source, message)
    for table in (TABLES[name] for name in fitted):
        own = only_totals(_of_one_table(cube, said, fitted[table.name]), table)
        _check_own(own, known)
        own.is_beside = table.name not in tables
        own.table, own.has_ignored_columns = table.name, bool(cube.unread)
        own.totals_across = totals[0] if len(totals) == len(tables) == 1 and not own.is_beside else None
        is_wide = is_down or any(axis.column not in ("measure", "unit") for axis in own.across)
        own.layout = "matrix" if cube.layout == "matrix" else "wide" if is_wide else "tidy"
        own.constants = {
            n: text for n, text in cube.constants.items() if n in ("unit", *known.terms.constants)
        }
        for name, text in keys_of(table, cube.constants).items():
            if name in table.keys and not own.axis(name) and name not in own.constants and text != "total":
                own.constants[name] = text
                if text != cube.assumed_kind:
                    reading.details.append(say("inputs.from_title", column=name, value=text))
        yield own


def _leave_out_columns(
    cube: Cube, said: Axis, fitted: list[Meanings], reading: Reading
) -> list[pa.ChunkedArray]:
    """Of the columns that fit no table, returns the totals. The others are unread."""
    has_keys = any(set(facets or ()) - {"measure", "unit"} for each in fitted for facets in each)
    totals = []
    for place, label in enumerate(said.indices):
        if any(each[label] is not None for each in fitted):
            continue
        # A sum over the years, say, lacks a key that the other columns have.
        is_total = has_keys and (facets := said.meanings[label]) and set(facets) <= {"measure", "unit"}
        if is_total:
            totals.append(cube.values[place])
        else:
            cube.unread.append(cube.value_names[place])
        reading.enter("totals" if is_total else "columns", figures_in([cube.values[place]]))
    return totals


def _tables_beside(cube: Cube, said: Axis, known: Knowledge) -> dict[str, Meanings]:
    """The households or the social change in a table of other counts, if they have one row for each key."""
    found: dict[str, Meanings] = {}
    for table in (
        TABLES[name] for name in ("households", "social_change") if TABLES[name] not in known.tables
    ):
        meanings = [
            facets if facets and facets["measure"] == table.name else None for facets in said.meanings
        ]
        if any(fitted := _fitted(table, meanings, cube)):
            own = only_totals(_of_one_table(cube, said, fitted), table)
            has_one_each = len(own.lines) and not (repeats(own.down) or repeats(own.across))
            found |= {table.name: fitted} if has_one_each else {}
    return found


def _other_measures(said: Axis, tables: list[Table]) -> list[str]:
    measures = dict.fromkeys(facets["measure"] for facets in said.meanings if facets)
    return [each for each in measures if not any(value_column(table, each) for table in tables)]


def _of_one_table(cube: Cube, said: Axis, meanings: Meanings) -> Cube:
    is_kept, is_down = said.where(facets is not None for facets in meanings), cube.is_down(said)
    own = cube.replaced([said], replace(said, meanings=meanings))
    own = own.select(is_kept) if is_down else own.select(np.ones(len(cube.lines), dtype=bool), is_kept)
    names = list(dict.fromkeys(name for facets in meanings for name in facets or ()))
    own = _as_columns(own, (own.down if is_down else own.across)[-1], names)
    return replace(own, down=[a.used() for a in own.down], across=[a.used() for a in own.across])


def _fitted(table: Table, said: Meanings, cube: Cube) -> Meanings:
    """Each meaning in the table's own columns, or None if the table has no place for it."""
    # Only numbers run across the top.
    has_text = any(table.stored_columns[name] != "double" for name in table.values)
    free = set() if has_text else set(table.keys) - {axis.column for axis in cube.axes}
    said = [None if facets and facets["measure"] in {*BESIDE} - {table.name} else facets for facets in said]
    is_long = any(facets and list(keys_of(table, facets)) == [_IS_NAMED] for facets in said)

    def fit(facets: Facets) -> Facets | None:
        keys = {name: text for name, text in keys_of(table, facets).items() if name != _IS_NAMED}
        column = value_column(table, facets["measure"])
        # Beside a column of counts, one that only says "total" is no second one.
        is_new = keys or _IS_NAMED in facets or "part" in facets or not is_long
        rest = {facet: facets[facet] for facet in ("unit", "part") if facet in facets}
        return keys | rest | {"measure": column} if column and is_new and set(keys) <= free else None

    fitted = [fit(facets) if facets else None for facets in said]
    across = {name for facets in fitted for name in facets or ()}
    required = {column.name for column in table.columns if column.required and column.is_key} & across
    has_count = is_long and any(facets and set(facets) <= {"measure", "unit"} for facets in fitted)
    if has_count and required <= set(cube.constants):
        return [facets if facets and required.isdisjoint(facets) else None for facets in fitted]
    return [facets if facets and required <= set(facets) else None for facets in fitted]


def _check_own(cube: Cube, known: Knowledge) -> None:
    headers = Counter(zip(*(np.array(axis.texts)[axis.indices] for axis in cube.across), strict=True))
    twice = [" ".join(filter(None, header)) for header, times in headers.items() if times > 1]
    problems = [Problem(cube.source, cube.line, say("inputs.repeated_column", column=name)) for name in twice]
    for name in (name for name in known.side.constants if any(axis.column == name for axis in cube.across)):
        message = say("inputs.constant_is_column", column=name, source=cube.source)
        problems.append(Problem(known.side.path(cube.source), None, message))
    if problems:
        raise InputError(problems)

"""From what the labels say to an axis for each input column."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.sheet import encode_pairs
from idou.inputs.problems import InputError, Problem
from idou.inputs.roles.labels import without_unread
from idou.inputs.roles.names import keys_of, missing, table_named, value_column
from idou.inputs.roles.subject import VAGUE, captioned, spoken
from idou.inputs.shape.figures import figures_in
from idou.inputs.spec.country import ALL_AREAS
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES, ENDS
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.tables import TABLES, Table
from idou.inputs.words.labels import Meanings, combine
from idou.inputs.words.text import IDEOGRAPH
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import Message, say

FACETS = ("measure", "year", "month", "nationality", "sex", "age", "unit")
# A published table is read apart for each of these.
_SERIES = ("kind", "variant")


def lacking(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> None:
    """Adds a problem for each required column that nothing gives. An axis that is not understood may yet be it."""
    roles = _area_columns(cube, known)
    if known.office.labels_are_known and not known.tables:
        cube.constants |= {} if roles else {"area": known.country.top}
        return
    # A download with a title and no areas is of the whole country. A town's sheet may well leave its town unsaid.
    is_titled = bool(cube.title or not (cube.delimiter or cube.sheet)) and not IDEOGRAPH.search(
        cube.title + "".join(cube.headers)
    )
    if not (known.tables or roles or "area" in cube.constants or problems) and is_titled:
        cube.constants["area"], reading.gazetteer.levels[ALL_AREAS] = ALL_AREAS, "country"
    facets = {
        facet
        for axis in cube.axes
        if axis.role not in AREA_ROLES
        for said in axis.meanings
        for facet in said or ()
    }
    names = {*facets, *cube.constants, *roles.values(), *filter(None, (axis.column for axis in cube.axes))}
    names |= {"mother_age"} if "age" in names else set()
    measures = {*spoken(cube, "measure"), cube.constants.get("measure", "")}
    named = TABLES.get(table_named(cube, known) or "")
    tables = (
        known.tables
        or [TABLES[MEASURES[measure][0]] for measure in sorted(measures - VAGUE) if measure in MEASURES][:1]
    )
    tables = tables or [named or TABLES["flows" if len(roles) > 1 else "population"]]
    lacks = [
        (table, name)
        for table in tables
        for name in missing(table, names | {value_column(table, m) or "" for m in measures})
    ]
    lacks = [
        (table, name)
        for table, name in lacks
        if known.tables or name in table.keys or (named and not problems)
    ]
    for problem in problems[:1]:
        problem.message.values["lacks"] = [name for table, name in lacks if name in table.keys]
    is_unsure = any(problem.message.code.startswith("inputs.unknown_axis") for problem in problems)
    if (
        named
        and len(problems) == 1
        and problems[0].message.code.startswith("inputs.no_subject")
        and len(named.values) > 1
    ):
        problems.clear()
        lacks += [(named, name) for name in missing(named, names) if name not in named.keys]
    for table, name in [] if is_unsure or (problems and not named and not known.tables) else lacks:
        column = (
            name
            if isinstance(name, str)
            else _joined("inputs.either", [_joined("inputs.both", n) for n in name])
        )
        side = known.side.path(cube.source)
        code = (
            "give_constant"
            if name in table.keys
            else "give_values"
            if len(table.values) > 1
            else "give_header"
        )
        remedy = say(f"inputs.{code}", column=column, side=side)
        about = {"table": table.name, "header": cube.headers, "has": sorted(names)}
        problems.append(
            Problem(
                cube.source, cube.line, say("inputs.missing_column", column=column, remedy=remedy, **about)
            )
        )


def _joined(code: str, parts: Sequence[str | Message]) -> str | Message:
    return reduce(lambda first, second: say(code, first=first, second=second), parts)


def _area_columns(cube: Cube, known: Knowledge) -> dict[str, str]:
    """Where a table names one end of a move, its plain area is the other. An end alone is just the area."""
    roles = {str(axis.role) for axis in cube.axes if axis.role in AREA_ROLES}
    if known.tables or not roles:
        return {role: role for role in roles}
    if len(roles) == 1:
        return dict.fromkeys(roles, "area")
    unnamed = [end for end in ENDS if end not in roles]
    return {role: role if role in ENDS else (unnamed or ["area"])[0] for role in roles}


def keyed(cube: Cube, known: Knowledge, reading: Reading) -> list[Cube]:
    columns = _area_columns(cube, known)
    for axis in [axis for axis in cube.axes if axis.role in AREA_ROLES]:
        codes = [(facets or {}).get("area", "") for facets in axis.meanings]
        cube = cube.replaced([axis], Axis.of_cells(columns[str(axis.role)], codes, axis.indices))
    cube = _with_parts(cube, known)
    is_mixed = any(not axis.column and any(axis.meanings) for axis in cube.down)
    if is_mixed or not known.tables:
        cube = cube.unpivoted()
    axes = [
        axis for axis in (cube.across if cube.across else cube.down) if not axis.column and any(axis.meanings)
    ]
    said, groups = _combined(
        axes, len(cube.values if cube.across or not (is_mixed or not known.tables) else cube.lines)
    )
    said = _with_defaults(said, cube, known)
    is_across = bool(known.tables) and not is_mixed
    cube = replace(cube, down=[a for a in cube.down if a.column], across=[a for a in cube.across if a.column])
    said_axis = Axis("", [(str(n),) for n in range(len(said))], groups, meanings=said)
    (cube.across if is_across else cube.down).append(said_axis)
    return list(
        _own(cube, said_axis, known, reading) if known.tables else _published(cube, said_axis, known, reading)
    )


def _with_parts(cube: Cube, known: Knowledge) -> Cube:
    """Each column that the side file calls a part is one of its own."""
    is_part = np.any(
        [a.where((f or {}).get("part") == "any" for f in a.meanings) for a in cube.across if a.meanings],
        axis=0,
    )
    if not is_part.any():
        return cube
    parts = Axis.of_labels("", [(str(place),) for place in range(len(is_part))])
    parts.meanings = [{"part column": str(place)} if each else {} for place, each in enumerate(is_part)]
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
    """A constant holds where no label speaks of that. A caption or a unit holds wherever a cell has none."""
    values = {
        facet: {facets[facet] for facets in said if facets and facet in facets} for facet in cube.constants
    }
    is_official = known.office.labels_are_known
    always = {
        "unit",
        *captioned(cube),
        *(["year"] if is_official else []),
        *(["measure"] if known.tables else []),
    }
    always -= set() if known.tables else {"measure"}
    defaults = {
        facet: text
        for facet, text in cube.constants.items()
        if facet in FACETS
        and not cube.axis(facet)
        and (facet in always or not values[facet] - {"count"} or (facet == "sex" and values[facet] == {text}))
        and (values[facet] or facet == "measure" or not known.tables)
    }
    if not known.tables and not is_official and values.get("measure", {""}) <= VAGUE:
        defaults["measure"] = cube.constants["measure"]
    vague = {"count"} if is_official or known.tables else VAGUE
    complete: Meanings = []
    for facets in said:
        if facets is not None and facets.get("measure") in vague and "measure" in defaults:
            facets = facets | {"measure": defaults["measure"], "is_named": "1"}
        elif facets and "measure" in facets:
            facets = facets | {"is_named": "1"}
        # A register's count has beside it the events of the year that led up to it.
        is_event = known.terms.is_register and (facets or {}).get("measure", "population") != "population"
        before = {"year": str(int(defaults["year"]) - 1)} if is_event and "year" in defaults else {}
        complete.append(None if facets is None else defaults | before | facets)
    return complete


def _as_columns(cube: Cube, said: Axis, names: Sequence[str]) -> Cube:
    """In the place of the axis that says it all."""
    axes = [
        Axis.of_labels(name, [((facets or {}).get(name, ""),) for facets in said.meanings], column=name).take(
            said.indices
        )
        for name in names
    ]
    is_down = cube.is_down(said)
    cube = cube.replaced([said], None)
    (cube.down if is_down else cube.across).extend(axes)
    return cube


def _published(cube: Cube, said: Axis, known: Knowledge, reading: Reading) -> Iterator[Cube]:
    terms = known.terms
    wanted = {*terms.measures, *(["migrants", "population"] if cube.axis("origin") else [])}
    if not known.office.labels_are_known:
        # What the user names is meant, and so are a Japanese sheet's moves.
        is_own_words = bool(
            known.side.columns or known.side.labels or IDEOGRAPH.search("".join(cube.headers) + cube.title)
        )
        wanted |= {
            m
            for m, (table, _) in MEASURES.items()
            if table == terms.table or (is_own_words and m != "projected_share")
        }
    reading.left_out += [
        m for facets in said.meanings if (m := (facets or {}).get("measure")) and m not in wanted
    ]
    said.meanings = [
        facets if facets and facets.get("measure") in wanted else None for facets in said.meanings
    ]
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
    names = [*FACETS, *(["part"] if any("part" in (facets or {}) for facets in said.meanings) else [])]
    whole = _as_columns(cube, said, names)
    for each in list({tuple(each.items()): each for each in series if each}.values()) or [{}]:
        part = whole.select(said.where((own or last) == each for own in series)) if each else whole
        given = {name: text for name, text in known.side.constants.items() if name in _SERIES}
        yield replace(part, constants=cube.constants | each | given)


def _own(cube: Cube, said: Axis, known: Knowledge, reading: Reading) -> Iterator[Cube]:
    """A cube for each table. A column that fits none of them is a warning."""
    fitted = {table.name: _fitted(table, said.meanings, cube) for table in known.tables}
    is_down = cube.is_down(said)
    is_unread = ~np.any(
        [said.where(facets is not None for facets in each) for each in fitted.values()], axis=0
    )
    totals = []
    for place in [] if is_down else np.flatnonzero(is_unread):
        # A sum over the years, say, lacks a key that the other columns have.
        if set(said.meanings[said.indices[place]] or ["?"]) <= {"measure", "unit"} and any(
            set(facets or ()) - {"measure", "unit"} for each in fitted.values() for facets in each
        ):
            totals.append(cube.values[place])
        else:
            cube.unread.append(cube.value_names[place])
        reading.enter(
            "totals" if cube.values[place] in totals[-1:] else "columns", figures_in([cube.values[place]])
        )
    if cube.unread:
        about = {"source": cube.source, "side": known.side.path(cube.source), "tables": list(fitted)}
        reading.warn(cube.source, say("inputs.columns_ignored", columns=cube.unread, **about))
    for table in known.tables:
        axis = replace(said, meanings=fitted[table.name])
        is_kept = axis.where(facets is not None for facets in axis.meanings)
        rows = is_kept if is_down else np.ones(len(cube.lines), dtype=bool)
        own = cube.replaced([said], axis).select(rows, None if is_down else is_kept)
        names = list(dict.fromkeys(name for facets in axis.meanings for name in facets or ()))
        own = _as_columns(own, (own.down if is_down else own.across)[-1], names)
        own.down, own.across = [a.used() for a in own.down], [a.used() for a in own.across]
        _check_own(own, table, known)
        own.table, own.has_ignored_columns = table.name, bool(cube.unread)
        own.totals_across = totals[0] if len(totals) == len(fitted) == 1 else None
        is_wide = is_down or any(axis.column not in ("measure", "unit") for axis in own.across)
        own.layout = "matrix" if cube.layout == "matrix" else "wide" if is_wide else "tidy"
        own.constants = {
            name: text
            for name, text in cube.constants.items()
            if name == "unit" or name in known.terms.constants
        }
        for name, text in keys_of(table, cube.constants).items():
            if name in table.keys and not own.axis(name) and name not in own.constants and text != "total":
                own.constants[name] = text
                reading.details += [say("inputs.from_title", column=name, value=text)] * (
                    text != cube.assumed_kind
                )
        yield own


def _fitted(table: Table, said: Meanings, cube: Cube) -> Meanings:
    """Each meaning in the table's own columns, or None if the table has no place for it."""
    # Only numbers run across the top.
    has_text = any(table.stored_columns[name] != "double" for name in table.values)
    free = set() if has_text else set(table.keys) - {axis.column for axis in cube.axes}
    is_long = any(
        facets and "is_named" in facets and not keys_of(table, facets).keys() - {"is_named"}
        for facets in said
    )
    fitted: Meanings = []
    for facets in said:
        keys = {name: text for name, text in keys_of(table, facets or {}).items() if name != "is_named"}
        name = facets and value_column(table, facets["measure"])
        is_new = facets and (keys or "is_named" in facets or not is_long or "part" in facets)
        rest = {facet: facets[facet] for facet in ("unit", "part") if facets and facet in facets}
        fitted.append(keys | rest | {"measure": name} if name and is_new and set(keys) <= free else None)
    required = {
        c.name for c in table.columns if c.required and c.is_key and any(c.name in (f or ()) for f in fitted)
    }
    has_count = (
        is_long
        and any(f and f.keys() <= {"measure", "unit"} for f in fitted)
        and required <= set(cube.constants)
    )
    return [f if f and (not required & set(f) if has_count else required <= set(f)) else None for f in fitted]


def _check_own(cube: Cube, table: Table, known: Knowledge) -> None:
    headers = list(zip(*(np.array(axis.texts)[axis.indices] for axis in cube.across), strict=True))
    twice = (
        {" ".join(filter(None, header)) for header in headers if headers.count(header) > 1}
        if len(set(headers)) < len(headers)
        else ()
    )
    problems = [Problem(cube.source, cube.line, say("inputs.repeated_column", column=name)) for name in twice]
    for name in (name for name in known.side.constants if any(axis.column == name for axis in cube.across)):
        message = say("inputs.constant_is_column", column=name, source=cube.source)
        problems.append(Problem(known.side.path(cube.source), None, message))
    if problems:
        raise InputError(problems)

"""The input tables that a sheet's name or its headers name in full. Such a sheet is held to their rules."""

import difflib
import re
from dataclasses import dataclass, field

from idou.inputs.formats.cube import Cube
from idou.inputs.problems import InputError, NoTableError, Problem
from idou.inputs.roles.columns import Column, column_named
from idou.inputs.shape.block import Block
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import ENDS
from idou.inputs.spec.side_file import IGNORE, stem_of
from idou.inputs.spec.tables import TABLES, Table
from idou.inputs.words.labels import Facets, combine, read_header, read_label
from idou.inputs.words.languages import says
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import AREA_COLUMNS, BESIDE, MEASURES
from idou.messages import Message, say

# The tables that a publisher's labels can fill.
COUNTS = frozenset(table for table, _ in MEASURES.values())
# A required column, or sets of columns of which one is required.
Lack = str | list[list[str]]


@dataclass
class Fit:
    """What a sheet has of one input table."""

    table: Table
    # The input column, or the part of an area, that each header names.
    keys: dict[Column, str] = field(default_factory=dict)
    names: set[str] = field(default_factory=set)
    unread: list[Column] = field(default_factory=list)
    is_matrix: bool = False

    @property
    def is_complete(self) -> bool:
        return not missing(self.table, self.names)


def missing(table: Table, names: set[str]) -> list[Lack]:
    """The required columns that are not among `names`, and the table's alternatives if none is."""
    lacking: list[Lack] = [c.name for c in table.columns if c.required and c.name not in names]
    if table.alternatives and not any(set(needed) <= names for needed in table.alternatives):
        lacking.append(list(map(list, table.alternatives)))
    return lacking


def table_named(cube: Cube, known: Knowledge) -> str | None:
    """By the side file, the sheet's name or the file's. A life table is also known by its title."""
    names = (plain(cube.sheet), plain(stem_of(cube.source)))
    starts = (max((t for t in TABLES if name.startswith(plain(t))), key=len, default=None) for name in names)
    titled = "life_tables" if says("life_tables", cube.title.split("\n")[0]) else None
    named = next(filter(None, starts), titled)
    # A file of households, or of developments, and population is read by its headers.
    said = (read_label(header) or {} for header in cube.headers)
    counted = any(
        facets.get("measure", "count") != "count" or {"sex", "age"} & set(facets) for facets in said
    )
    return known.terms.table or (None if named in (*BESIDE, "developments") and counted else named)


def value_column(table: Table, measure: str) -> str | None:
    if measure in MEASURES and MEASURES[measure][0] == table.name:
        return MEASURES[measure][1]
    if measure in table.values:
        return measure
    is_general = measure == "count" or (measure, table.name) == ("population", "reference_projections")
    return table.values[0] if is_general and len(table.values) == 1 else None


def keys_of(table: Table, facets: Facets) -> Facets:
    """Of a population's date, only the year is kept."""
    age = "mother_age" if "mother_age" in table.keys else "age"
    passed = ("measure", "beside", "unit", *(("month", "quarter") if "kind" in table.keys else ()))
    return {
        age if facet == "age" else facet: text
        for facet, text in facets.items()
        if facet not in passed and not facet.startswith("part")
    }


def named_tables(
    columns: list[Column], block: Block, cube: Cube, said: Facets, known: Knowledge
) -> list[Table]:
    """Several, where the columns count different things. Their columns get their keys."""
    named = table_named(cube, known)
    columns = [column for column in columns if column.stack != [IGNORE]]
    headings = block.headings.texts if block.headings else []
    headed = {facet for label in headings for facet in read_label(label) or ()} or set(
        ["area"] * bool(headings)
    )
    # Of a publisher's tables, only life tables have input columns for headers.
    is_publishers = known.is_published and not (known.side.table or known.side.columns or known.side.query)
    tables = [TABLES[named or "life_tables"]] if named or is_publishers else TABLES.values()
    fits = [_fit(table, columns, said, headed, known) for table in tables]
    chosen = fits if named else _likeliest(fits, columns, said, known)
    if chosen and chosen[0].table.name not in COUNTS:
        if chosen[0].names <= {*said, *known.terms.constants} and " [sheet " in cube.source:
            raise NoTableError(
                [Problem(cube.source, block.line, say("inputs.no_table", tables=sorted(TABLES)))]
            )
    elif not known.side.query and _is_download(columns, chosen, known):
        return []
    for fit in chosen:
        for column, key in fit.keys.items():
            column.key = column.key or key
        for column in (each for each in columns if _is_derived(each, fit.table)):
            column.labels = column.renamed(IGNORE).labels
    if problems := [problem for fit in chosen for problem in _faults(fit, block, cube, known)]:
        raise InputError(problems)
    return [fit.table for fit in chosen]


def _is_derived(column: Column, table: Table) -> bool:
    return any(plain(label) in table.derived for label in column.stack)


def _likeliest(fits: list[Fit], columns: list[Column], said: Facets, known: Knowledge) -> list[Fit]:
    measures = {(read_label(label) or {}).get("measure", "") for column in columns for label in column.stack}
    in_header = {MEASURES[measure][0] for measure in measures if measure in MEASURES}
    # Any grid would pass for a matrix, unless its corner says that it is one of flows.
    complete = [
        fit
        for fit in fits
        if fit.is_complete
        and (not fit.is_matrix or (fit.table.name == "flows" and set(ENDS) & {*fit.keys.values()}))
    ]
    exact = [fit for fit in complete if not fit.unread]
    known.fitting = sorted(fit.table.name for fit in exact)
    by_name = MEASURES[said["measure"]][0] if said.get("measure") in MEASURES else None
    # Two of its own columns show a life table, whatever it lacks.
    by_values = [fit for fit in fits if fit.table.derived and len(fit.names & set(fit.table.values)) > 1]
    choices = (
        by_values,
        [fit for fit in complete if fit.table.name in in_header],
        [fit for fit in fits if fit.table.name == by_name],
        exact if len(exact) == 1 else [],
        [fit for fit in fits if fit.table.name == "population" and known.town and known.town.counts_people],
    )
    return next(filter(None, choices), [])


def _is_download(columns: list[Column], fits: list[Fit], known: Knowledge) -> bool:
    """Whether it is a publisher's, lacks a column, or has quarters or variables that no input table has."""
    if known.is_published and not (known.side.table or known.side.columns):
        return True
    if not all(fit.is_complete for fit in fits):
        return True
    names = {"area_name", *(column.name for fit in fits for column in fit.table.columns)}
    variables = {"age", *(column.name for column in columns)} - names
    has_quarters = len({(column.facets or {}).get("quarter") for column in columns} - {None}) > 1
    return has_quarters or "sum" in known.side.columns.values() or bool(variables & set(known.side.labels))


def _fit(table: Table, columns: list[Column], said: Facets, headed: set[str], known: Knowledge) -> Fit:
    fit = Fit(table, names={*keys_of(table, said), *known.terms.constants, *headed})
    # A column's own name wins over another word for it.
    exact = {plain(label) for column in columns for label in column.stack}
    for column in columns:
        name = None if column.key else column_named(table, column.stack)
        is_rival = name and plain(name) in exact and plain(name) not in map(plain, column.stack)
        if name and not is_rival and not _is_derived(column, table):
            fit.keys[column] = name
    rest = [column for column in columns if column not in fit.keys]
    if "area" in table.keys:
        _fit_area(fit, rest, columns[0] if columns else None, known)
    fit.names |= set(fit.keys.values())
    rest = [column for column in rest if column not in fit.keys and column.stack]
    is_long = bool(fit.names & set(table.values))
    counted = any("measure" in (column.facets or {}) for column in rest)
    lacks_an_end = set(ENDS) <= set(table.keys) and not set(ENDS) <= fit.names
    if lacks_an_end and not (is_long or counted) and _is_grid(rest, fit):
        _fit_matrix(fit, columns)
        return fit
    default = known.terms.values or value_column(table, said.get("measure", "count"))
    needs_areas = "area" not in fit.keys.values()
    for column in rest:
        is_placed = needs_areas and any(map(known.is_place, column.stack))
        labels = [label for label in column.stack if not (is_placed and known.is_place(label))]
        facets = combine(map(read_header, labels))
        keys = {*keys_of(table, facets or {}), *["area"] * is_placed}
        measure = (facets or {}).get("beside", "").removeprefix("private_") or (facets or {}).get("measure")
        name = value_column(table, measure) if measure else default
        if measure in BESIDE and not name and table.name in COUNTS:
            continue
        if facets is None and known.town and known.town.is_by_district and column.has_figures:
            keys, name = {"area"}, default
        elif facets is None or not name or not keys <= set(table.keys):
            fit.unread.append(column)
            continue
        fit.names |= {*keys, name or ""}
    return fit


def _fit_area(fit: Fit, columns: list[Column], first: Column | None, known: Knowledge) -> None:
    parts: dict[str, Column] = {}
    for column in columns:
        named = (AREA_COLUMNS.get(plain(label)) for label in column.stack if not column.facets)
        if part := column.key or next(filter(None, named), None):
            parts.setdefault("name of area" if part == "name" else part, column)
    fallback = parts.pop("fallback", None)
    if "area" in fit.keys.values():
        parts = {part: parts[part] for part in parts if part not in ("code", "prefecture_code", "prefecture")}
    elif not parts and "area" not in known.terms.constants:
        # With nothing else to name the area, it is the first column, if that has no header.
        is_long = set(fit.keys.values()) & set(fit.table.values)
        unnamed = (
            first if first and not first.stack and not is_long and not _has_other_labels(first) else None
        )
        parts = {"code": code} if (code := fallback or unnamed) else {}
    fit.keys |= {column: part for part, column in parts.items()}
    fit.names |= {"area"} if parts else set()


def _has_other_labels(column: Column) -> bool:
    """Ages or years, say."""
    cells = [cell for cell in column.cells[:20].to_pylist() if not cell.isdigit() or len(cell) == 4]
    filled = list(filter(None, cells))
    return len(cells) > 1 and 2 * sum(bool(read_label(cell)) for cell in filled) > len(filled)


def _is_grid(columns: list[Column], fit: Fit) -> bool:
    """Two columns of labels and one of figures are a list of pairs."""
    figures = sum(column.has_figures for column in columns)
    return figures > 1 or (figures == 1 and len(columns) == 1 + set(ENDS).isdisjoint(fit.keys.values()))


def _fit_matrix(fit: Fit, columns: list[Column]) -> None:
    """One end runs down the side, and the other across the top."""
    if not set(ENDS) & set(fit.keys.values()):
        corner = next(column for column in columns if column not in fit.keys)
        words = re.split(r" ?[\\/|→] ?|->| to ", plain(" ".join(corner.stack)))
        end = column_named(fit.table, words[:1])
        fit.keys[corner] = end if end and end in ENDS else "code"
    fit.is_matrix = True
    fit.names |= {*ENDS, fit.table.values[0]}


def _faults(fit: Fit, block: Block, cube: Cube, known: Knowledge) -> list[Problem]:
    table, side, keys = fit.table, known.side, list(fit.keys.values())
    wrong = [say("inputs.repeated_column", column=key) for key in table.keys if keys.count(key) > 1]
    absent = [column.name for column in table.columns if column.name not in fit.names]
    for column in fit.unread:
        # Ignoring a misspelt dimension would pass parts off as totals.
        for meant in difflib.get_close_matches(column.name.lower(), absent, n=1, cutoff=0.8):
            if not known.office.role_of(column.name):
                wrong.append(say("inputs.misspelt_column", table=table.name, column=column.name, meant=meant))
    names = [column.name for column in table.columns]
    targets = [new for new in side.columns.values() if new != IGNORE and read_label(new) is None]
    faults: list[Message] = [
        say("inputs.no_such_column", table=table.name, column=name, columns=names)
        for name in (*targets, *side.constants, *side.labels, *filter(None, [side.values]))
        if name not in (*names, "area_name") and (len(known.tables) < 2 or name in targets)
    ]
    # Of a workbook's sheets, only some may have a header.
    written = {plain(cell) for row in block.header for cell in row} | {plain(name) for name in cube.headers}
    faults += [
        say("inputs.no_such_header", source=cube.source, name=old, header=cube.headers)
        for old in side.columns
        if plain(old) not in written and " [sheet " not in cube.source and not old.startswith("#")
    ]
    faults += [
        say("inputs.constant_is_column", column=key, source=cube.source)
        for key in side.constants
        if key in keys
    ]
    problems = [Problem(cube.source, block.line, message) for message in wrong]
    return problems + [Problem(side.path(cube.source), None, fault) for fault in faults]

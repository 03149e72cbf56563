"""Which input table a sheet is, and what its header lacks."""

import difflib
import re
from collections.abc import Callable, Sequence
from functools import reduce

from idou.inputs.formats.sheet import Sheet
from idou.inputs.layouts.header import Header
from idou.inputs.layouts.plan import Plan, plan_for
from idou.inputs.problems import InputError, Problem
from idou.inputs.spec.side_file import IGNORE, SideFile, stem_of
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.labels import Facets, read_label, read_title
from idou.inputs.words.spelling import is_excel_date, plain, years_in
from idou.inputs.words.vocabulary import FILE_NAMES, MEASURES
from idou.messages import Message, say


class NoTableError(InputError):
    """Nothing in the sheet looks like an input table."""


def plans_for(sheet: Sheet, header: Header, side: SideFile, is_place: Callable[[str], bool]) -> list[Plan]:
    """One plan, or several where the columns count different things, such as births and deaths."""
    context = _context(sheet, header, is_place)
    counted = [read_label(label) or {} for stack in header.stacks.values() for label in stack]
    in_header = {MEASURES[facets["measure"]][0] for facets in counted if facets.get("measure") in MEASURES}
    named = _table_of(sheet, side)
    if named:
        plan = plan_for(TABLES[named], header, side, context, is_place)
        if not (plan.names - set(plan.constants)) and " [sheet " in sheet.source:
            raise NoTableError(
                header_problems(sheet, header, plan, side)
                or [Problem(sheet.source, None, say("inputs.empty_sheet"))]
            )
        return [plan]
    plans = [plan_for(table, header, side, context, is_place) for table in TABLES.values()]
    # Any grid would pass for a matrix, unless its corner says that it is one of flows.
    complete = [
        plan
        for plan in plans
        if not (plan.missing or plan.lacks_values)
        and (plan.layout != "matrix" or (plan.table.name == "flows" and not plan.direction_is_assumed))
    ]
    exact = [plan for plan in complete if not any(header.stacks[column] for column in plan.ignored)]
    by_context = MEASURES[context["measure"]][0] if "measure" in context else None
    for chosen in (
        [plan for plan in complete if plan.table.name in in_header],
        [plan for plan in plans if plan.table.name == by_context],
        exact if len(exact) == 1 and not any("quarter" in facets for facets in counted) else [],
        [plan for plan in plans if plan.table.name in in_header][:1],
    ):
        if chosen:
            return chosen
    choices = sorted(plan.table.name for plan in exact or plans)
    message = say("inputs.several_tables" if exact else "inputs.no_table", tables=choices)
    problem = Problem(sheet.source, header.line, message)
    raise (InputError if exact else NoTableError)([problem])


def starts_with_header(sheet: Sheet, side: SideFile, is_place: Callable[[str], bool]) -> bool:
    """Whether the first row is by itself an input table's header. Words under it are then only data."""
    if side.header_line or not len(sheet):
        return False
    stacks = {column: [cell] if cell else [] for column, cell in enumerate(sheet.head[0])}
    header = Header("", int(sheet.lines[0]), stacks, 0, 1)
    context = _context(sheet, header, is_place)
    named = _table_of(sheet, side)
    for table in [TABLES[named]] if named else TABLES.values():
        plan = plan_for(table, header, side, context, is_place)
        keys = sum(bool(stacks[column]) for column in (*plan.stubs.values(), *plan.area_parts.values()))
        placed = keys + len(plan.values)
        # A title may name a column or two, and any row would pass for the top of a matrix.
        is_likely = placed > (1 if named else max(len(plan.ignored), 1)) and plan.layout != "matrix"
        if keys and is_likely and not (plan.missing or plan.lacks_values):
            return True
    return False


def table_named(name: str) -> str | None:
    return max((table for table in TABLES if name.startswith(plain(table))), key=len, default=None)


def _names(sheet: Sheet) -> list[str]:
    return [plain(sheet.name), plain(stem_of(sheet.source))]


def _table_of(sheet: Sheet, side: SideFile) -> str | None:
    return side.table or next(filter(None, map(table_named, _names(sheet))), None)


def _context(sheet: Sheet, header: Header, is_place: Callable[[str], bool]) -> Facets:
    names = _names(sheet)
    # population_female.csv, with no column for the sex, is not everyone.
    in_name = [
        read_label(word) or {} for word in re.split(r"[ ()-]+", stem_of(sheet.source).replace("_", " "))
    ]
    context = {
        facet: named.pop()
        for facet in ("sex", "nationality")
        if len(named := {facets[facet] for facets in in_name if facet in facets}) == 1
    }
    context |= read_title(header.title)
    if len(years := years_in(header.title)) == 1:
        context["year"] = str(years[0])
    for measure, starts in FILE_NAMES.items():
        # 出生率 and 人口密度 are no counts.
        if any(re.match(rf"{re.escape(start)}数?(?![一-龥])", name) for start in starts for name in names):
            context["measure"] = measure
    # Sheets are often just numbered, so a bare number is no age.
    of_sheet = {} if re.fullmatch(r"\d{1,3}(-\d+)?", plain(sheet.name)) else read_label(sheet.name) or {}
    place = {"area": sheet.name} if is_place(sheet.name) else {}
    return place | context | {facet: text for facet, text in of_sheet.items() if text != "count"}


def header_problems(sheet: Sheet, header: Header, plan: Plan, side: SideFile) -> list[Problem]:
    table, path = plan.table, side.path(sheet.source)
    labels = list(filter(None, map(header.label, sorted(header.stacks))))
    lacking: list[str | Message] = [*plan.missing]
    if plan.lacks_values:
        lacking.append(
            _joined("inputs.either", [_joined("inputs.both", each) for each in table.alternatives])
        )
    about = {"table": table.name, "header": labels}
    wrong = [say("inputs.missing_column", **about, column=c, remedy=_remedy(plan, c, path)) for c in lacking]
    wrong += [say("inputs.repeated_column", column=name) for name in plan.repeated]
    absent = [column.name for column in table.columns if column.name not in plan.names]
    for label in map(header.label, plan.ignored):
        # Ignoring a misspelt dimension would pass parts off as totals.
        for meant in difflib.get_close_matches(label.lower(), absent, n=1, cutoff=0.8):
            wrong.append(say("inputs.misspelt_column", table=table.name, column=label, meant=meant))
        if plan.layout == "wide" and is_excel_date(label):
            wrong.append(say("inputs.bad_header", header=label, fault=say("inputs.age_as_date")))
    problems = [Problem(sheet.source, header.line, message) for message in wrong]
    return problems + [Problem(path, None, fault) for fault in _side_faults(sheet.source, plan, side, labels)]


def _joined(code: str, parts: Sequence[str | Message]) -> str | Message:
    return reduce(lambda first, second: say(code, first=first, second=second), parts)


def _remedy(plan: Plan, name: str | Message, side: str) -> Message:
    if name in plan.table.keys:
        return say("inputs.give_constant", column=name, side=side)
    if plan.ignored and len(plan.table.values) > 1:
        return say("inputs.give_values", side=side)
    return say("inputs.give_header", column=name if isinstance(name, str) else "COLUMN", side=side)


def _side_faults(source: str, plan: Plan, side: SideFile, labels: list[str]) -> list[Message]:
    known = [column.name for column in plan.table.columns]
    targets = [new for new in side.columns.values() if new != IGNORE and read_label(new) is None]
    faults = [
        say("inputs.no_such_column", table=plan.table.name, column=name, columns=known)
        for name in (*targets, *side.constants, *side.labels, *filter(None, [side.values]))
        if name not in (*known, "area_name")
    ]
    faults += [
        say("inputs.no_such_header", source=source, name=old, header=labels)
        for old in side.columns
        if plain(old) not in map(plain, labels)
    ]
    given_twice = [name for name in side.constants if name in plan.in_sheet]
    return faults + [say("inputs.constant_is_column", column=name, source=source) for name in given_twice]

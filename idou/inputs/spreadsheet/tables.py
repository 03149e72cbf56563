"""Which input table a sheet is, and what its header lacks."""

import difflib
import re
from pathlib import PurePosixPath

from idou.inputs.formats.sheet import Sheet
from idou.inputs.geography.japan import is_place_name
from idou.inputs.labels import Facets, read_label, read_title
from idou.inputs.problems import InputError, Problem, listed, quoted
from idou.inputs.side_file import IGNORE, SideFile, suggest
from idou.inputs.spelling import is_excel_date, plain, years_in
from idou.inputs.spreadsheet.header import Header
from idou.inputs.spreadsheet.plan import Plan, plan_for
from idou.inputs.tables import TABLES
from idou.inputs.vocabulary import FILE_NAMES, MEASURES


class NoTableError(InputError):
    """Nothing in the sheet looks like an input table."""


def plans_for(sheet: Sheet, header: Header, side: SideFile) -> list[Plan]:
    """One plan, or several where the columns count different things, such as births and deaths."""
    names = [plain(sheet.name), plain(_stem(sheet))]
    context = _context(sheet, header, names)
    counted = [read_label(label) or {} for stack in header.stacks.values() for label in stack]
    in_header = {MEASURES[facets["measure"]][0] for facets in counted if facets.get("measure") in MEASURES}
    named = side.table or next(filter(None, map(_table_named, names)), None)
    if named:
        plan = plan_for(TABLES[named], header, side, context)
        if not (plan.names - set(plan.constants)) and " [sheet " in sheet.source:
            raise NoTableError(
                header_problems(sheet, header, plan, side)
                or [Problem(sheet.source, None, "is empty", "Remove it.")]
            )
        return [plan]
    plans = [plan_for(table, header, side, context) for table in TABLES.values()]
    # Any grid would pass for a matrix, unless its corner says that it is one of flows.
    complete = [
        plan
        for plan in plans
        if not plan.missing
        and (plan.layout != "matrix" or (plan.table.name == "flows" and not plan.direction_is_assumed))
    ]
    exact = [plan for plan in complete if not any(header.stacks[column] for column in plan.ignored)]
    by_context = MEASURES[context["measure"]][0] if "measure" in context else None
    for chosen in (
        [plan for plan in complete if plan.table.name in in_header],
        [plan for plan in plans if plan.table.name == by_context],
        exact if len(exact) == 1 else [],
        [plan for plan in plans if plan.table.name in in_header][:1],
    ):
        if chosen:
            return chosen
    what = "its columns fit several tables" if exact else "its name and columns fit no input table"
    choices = ", ".join(sorted(plan.table.name for plan in exact or plans))
    problem = Problem(sheet.source, header.line, what, f"Start the file's name with one of: {choices}.")
    raise (InputError if exact else NoTableError)([problem])


def _stem(sheet: Sheet) -> str:
    return PurePosixPath(sheet.source.split(" [sheet ")[0]).stem


def _table_named(name: str) -> str | None:
    return max((table for table in TABLES if name.startswith(plain(table))), key=len, default=None)


def _context(sheet: Sheet, header: Header, names: list[str]) -> Facets:
    # population_female.csv, with no column for the sex, is not everyone.
    in_name = [read_label(word) or {} for word in re.split(r"[ ()-]+", _stem(sheet).replace("_", " "))]
    context = {
        facet: named.pop()
        for facet in ("sex", "nationality")
        if len(named := {facets[facet] for facets in in_name if facet in facets}) == 1
    }
    context |= read_title(header.title)
    if is_place_name(sheet.name):
        context["area"] = sheet.name
    if len(years := years_in(header.title)) == 1:
        context["year"] = str(years[0])
    for measure, starts in FILE_NAMES.items():
        # 出生率 and 人口密度 are no counts.
        if any(re.match(rf"{re.escape(start)}数?(?![一-龥])", name) for start in starts for name in names):
            context["measure"] = measure
    # Sheets are often just numbered, so a bare number is no age.
    of_sheet = {} if re.fullmatch(r"\d{1,3}(-\d+)?", plain(sheet.name)) else read_label(sheet.name) or {}
    return context | {facet: text for facet, text in of_sheet.items() if text != "count"}


def header_problems(sheet: Sheet, header: Header, plan: Plan, side: SideFile) -> list[Problem]:
    table = plan.table
    known = [column.name for column in table.columns]
    labels = [header.label(column) for column in sorted(header.stacks)]
    found = f"The header has {listed(filter(None, labels), 12)}."
    wrong = [
        (f"{table.name} needs the column {name}", f"{found} {_how_to_give(sheet, plan, name)}")
        for name in plan.missing
    ]
    wrong += [(f"the column {name!r} occurs more than once", "Keep one of them.") for name in plan.repeated]
    absent = [name for name in known if name not in plan.names]
    for label in map(header.label, plan.ignored):
        # Ignoring a misspelt dimension would pass parts off as totals.
        for meant in difflib.get_close_matches(label.lower(), absent, n=1, cutoff=0.8):
            wrong.append(
                (f"{table.name} has no column {quoted(label)}", f"Rename it to {meant}, or remove it.")
            )
        if plan.layout == "wide" and is_excel_date(label):
            what = f"the header {quoted(label)} is an age group that Excel turned into a date"
            wrong.append((what, "Format the row as text, and type the ages again (5-9)."))
    problems = [Problem(sheet.source, header.line, what, remedy) for what, remedy in wrong]
    return problems + _side_problems(sheet, plan, side, labels)


def _how_to_give(sheet: Sheet, plan: Plan, name: str) -> str:
    if name in plan.table.keys:
        return f"Add the column, or {suggest(sheet.source, f'constants: {{{name}: ...}}')}."
    if plan.ignored and len(plan.table.values) > 1:
        return f"Add the column, or {suggest(sheet.source, 'values: COLUMN')} to say what the cells are."
    return f"Add the column, or {suggest(sheet.source, f'columns: {{HEADER: {name}}}')}."


def _side_problems(sheet: Sheet, plan: Plan, side: SideFile, labels: list[str]) -> list[Problem]:
    known = [column.name for column in plan.table.columns]
    targets = [new for new in side.columns.values() if new != IGNORE and read_label(new) is None]
    names = [*targets, *side.constants, *side.labels, *filter(None, [side.values])]
    wrong = [
        (f"{plan.table.name} has no column {quoted(name)}", f"Write one of: {', '.join(known)}.")
        for name in names
        if name not in (*known, "area_name")
    ]
    wrong += [
        (f"data/{sheet.source} has no header {quoted(old)}", f"Write one of: {listed(labels, 12)}.")
        for old in side.columns
        if plain(old) not in map(plain, labels)
    ]
    in_sheet = {*plan.stubs, *(name for block in plan.blocks for name in (*block.keys, *block.values))}
    wrong += [
        (f"the constant {name} is also a column of data/{sheet.source}", "Remove one of them.")
        for name in side.constants
        if name in in_sheet or (name == "area" and plan.area_parts)
    ]
    return [Problem(side.name, None, what, remedy) for what, remedy in wrong]

"""The required columns that nothing in a table gives."""

from collections.abc import Sequence
from functools import reduce

from idou.inputs.formats.cube import Cube
from idou.inputs.problems import Problem
from idou.inputs.roles.around import VAGUE, all_said, spoken
from idou.inputs.roles.keys import area_columns
from idou.inputs.roles.names import Lack, missing, table_named, value_column
from idou.inputs.spec.country import ALL_AREAS
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.tables import TABLES, Table
from idou.inputs.words.text import IDEOGRAPH
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import Message, say


def check_columns(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> None:
    """Adds a problem for each. Where there are others, the first also says what may be lacking."""
    areas = set(area_columns(cube, known).values())
    if known.office.labels_are_known and not known.tables:
        cube.constants |= {} if areas else {"area": known.country.top}
        return
    titled = {word for word in cube.title.split() if known.is_place(word)}
    if not areas and len(titled) == 1:
        cube.constants.setdefault("area", titled.pop())
    if not (known.tables or areas or "area" in cube.constants or problems) and _is_national(cube):
        cube.constants["area"], reading.gazetteer.levels[ALL_AREAS] = ALL_AREAS, "country"
    names = {*areas, *cube.constants, *(axis.column for axis in cube.axes if axis.column)}
    names |= {facet for facets in all_said(cube) for facet in facets}
    names |= {"mother_age"} if "age" in names else set()
    named = TABLES.get(table_named(cube, known) or "")
    lacks = [
        (table, lack)
        for table, lack in _lacks(
            cube, known, names, named or TABLES["flows" if len(areas) > 1 else "population"]
        )
        if known.tables or lack in table.keys or (named and not problems)
    ]
    for problem in problems[:1]:
        problem.message.values["lacks"] = [lack for table, lack in lacks if lack in table.keys]
    codes = [problem.message.code for problem in problems]
    # An axis that is not understood may yet be the column.
    if any(code.startswith("inputs.unknown_axis") for code in codes) or (
        codes and not (named or known.tables)
    ):
        return
    if named and len(named.values) > 1 and len(codes) == 1 and codes[0].startswith("inputs.no_subject"):
        # Its table is known, so the question is which of that table's columns it fills.
        problems.clear()
        lacks += [(named, lack) for lack in missing(named, names) if lack not in named.keys]
    for table, lack in lacks:
        problems.append(Problem(cube.source, cube.line, _missing_column(table, lack, names, cube, known)))


def _is_national(cube: Cube) -> bool:
    """A download with a title and no areas is the whole country's. A town may leave its name unsaid."""
    is_download = cube.title or not (cube.delimiter or cube.sheet)
    return bool(is_download) and not IDEOGRAPH.search(cube.title + "".join(cube.headers))


def _lacks(cube: Cube, known: Knowledge, names: set[str], likeliest: Table) -> list[tuple[Table, Lack]]:
    measures = {*spoken(cube, "measure"), cube.constants.get("measure", "")}
    counted = [TABLES[MEASURES[measure][0]] for measure in sorted(measures - VAGUE) if measure in MEASURES]
    return [
        (table, lack)
        for table in known.tables or counted[:1] or [likeliest]
        for lack in missing(table, names | {value_column(table, measure) or "" for measure in measures})
    ]


def _missing_column(table: Table, lack: Lack, names: set[str], cube: Cube, known: Knowledge) -> Message:
    column = lack if isinstance(lack, str) else _joined("either", [_joined("both", each) for each in lack])
    if lack in table.keys:
        code = "inputs.give_constant"
    else:
        code = "inputs.give_values" if len(table.values) > 1 else "inputs.give_header"
    remedy = say(code, column=column, side=known.side.path(cube.source))
    return say(
        "inputs.missing_column",
        table=table.name,
        column=column,
        header=cube.headers,
        has=sorted(names),
        remedy=remedy,
    )


def _joined(word: str, parts: Sequence[str | Message]) -> str | Message:
    return reduce(lambda first, second: say(f"inputs.{word}", first=first, second=second), parts)

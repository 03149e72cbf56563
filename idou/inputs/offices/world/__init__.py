"""Tables from any other country's office. They are read by what their variables and labels are called.

roles.py    which axis has the areas, the times, the ages
labels.py   each label in words that idou knows
subject.py  what the table counts
places.py   its areas, and what must be done to its facts; nesting.py finds the areas within others
draft.py    a side file for a table that cannot be known

A publisher's YAML file adds only what its tables leave unsaid.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from idou.inputs import offices
from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Sheet
from idou.inputs.layouts.choice import NoTableError, table_named
from idou.inputs.layouts.dimensions import dimensions_cube
from idou.inputs.meaning import read_labelled
from idou.inputs.offices.world.draft import drafted
from idou.inputs.offices.world.labels import counted_month, in_known_words, with_plain_dates
from idou.inputs.offices.world.places import Places
from idou.inputs.offices.world.roles import with_roles
from idou.inputs.offices.world.subject import constants_of, facets_in, kind_of, with_measure
from idou.inputs.problems import InputError, Note
from idou.inputs.spec.office import WORLD, Office, Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import SideFile, file_of, stem_of
from idou.inputs.words.labels import combine, read_label
from idou.inputs.words.spelling import plain
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import Message, say

# A publisher is known by this much of a sheet's top left corner.
CORNER_ROWS, CORNER_COLUMNS = 10, 20
_JAPANESE = re.compile("[ぁ-ヶ一-龥]")
_LACKS_HEADERS = ("inputs.no_table", "inputs.several_tables", "inputs.missing_column")
_ABOUT_LABELS = {
    f"inputs.{code}" for code in ("unknown_labels", "no_total", "subject_in_doubt", "quarters_of_events")
}


def office() -> Office:
    return offices.known_offices()[WORLD]


def read_known(sheet: Sheet, side: SideFile, reading: Reading) -> list[Cube]:
    """Reads the sheet if its publisher is known, and no side file says how its headers are meant."""
    if (
        side.table
        or side.columns
        or side.query
        or _survey(sheet.source, _corner(sheet)) is office().surveys[-1]
    ):
        return []
    # A list of areas, or a life table, may have a publisher's headers too.
    counts = {None, *(table for table, _ in MEASURES.values())}
    if table_named(plain(stem_of(sheet.source))) not in counts or not (cube := _cube_of(sheet, side)):
        return []
    read_cube(cube, side, reading)
    return [cube]


def read_refused(sheet: Sheet, side: SideFile, error: InputError, reading: Reading) -> list[Cube]:
    """Reads a sheet whose headers are not those of an input table, or raises the more telling error."""
    cube = None
    with suppress(InputError):
        cube = None if side.query else _cube_of(sheet, side)
    if cube is None or not all(_may_pass(problem.message, cube) for problem in error.problems):
        raise error
    if _JAPANESE.search(_corner(sheet)):
        _leave_draft(cube, side, reading)
        raise error
    try:
        read_cube(cube, side, reading)
    except InputError as other:
        is_about_labels = {problem.message.code for problem in other.problems} & _ABOUT_LABELS
        # Beside sheets of data, a workbook may have one of notes.
        is_passed_over = isinstance(error, NoTableError) and " [sheet " in sheet.source
        raise (other if is_about_labels and not is_passed_over else error) from None
    return [cube]


def read_cube(cube: Cube, side: SideFile, reading: Reading) -> None:
    before = len(reading.notes)
    try:
        _read(cube, side, reading)
    except InputError:
        del reading.notes[before:]
        _leave_draft(cube, side, reading)
        raise


def _may_pass(fault: Message, cube: Cube) -> bool:
    """Whether what an input table may not have is in order for a download."""
    if fault.code == "inputs.no_such_column":
        return fault.values["column"] in ("sum", "age", *(axis.name for axis in cube.down))
    if fault.code == "inputs.repeated_column":
        return bool(facets_in(cube, "quarter"))
    return fault.code in _LACKS_HEADERS


def _leave_draft(cube: Cube, side: SideFile, reading: Reading) -> None:
    if not side.model_fields_set:
        reading.draft = reading.draft or drafted(cube, _terms(cube, side), office())


def _cube_of(sheet: Sheet, side: SideFile) -> Cube | None:
    survey = _survey(sheet.source, _corner(sheet))
    cube = dimensions_cube(sheet, office(), survey.under(side))
    return cube and replace(cube, survey=survey.name)


def _terms(cube: Cube, side: SideFile) -> Survey:
    names = " | ".join([cube.heading, cube.title, *(axis.name for axis in cube.axes)])
    return (office().survey(cube.survey) or _survey(cube.source, names)).under(side)


def _read(cube: Cube, side: SideFile, reading: Reading) -> None:
    terms = _terms(cube, side)
    cube = with_roles(cube, terms, office(), reading.notes)
    cube = with_measure(cube, terms, office())
    cube = in_known_words(cube, terms, office(), reading.notes)
    cube = replace(cube, constants=constants_of(cube, terms, office()))
    has_population = "population" in facets_in(cube, "measure")
    cube = with_plain_dates(cube, has_population)
    month = counted_month(cube, terms, reading) if has_population else None
    places = Places(cube, terms, office(), reading)
    cube = replace(cube, title=cube.title.split("\n")[0])
    for kind, part in _by_kind(cube):
        constants = dict(terms.constants)
        if has_population and "kind" not in constants:
            constants["kind"] = kind or kind_of(cube, terms, reading)
        elif kind:
            constants["kind"] = side.constants.get("kind", kind)
        applied = terms.model_copy(update={"labels": {}, "month": month, "constants": constants})
        read_labelled([part], applied, office(), places, reading)
    if terms.events_to_reference_date and set(facets_in(cube, "measure")) - {"population"}:
        message = say("inputs.events_to_reference_date", source=file_of(cube.source))
        reading.notes.append(Note("note", message, cause=file_of(cube.source)))


def _corner(sheet: Sheet) -> str:
    return " | ".join(cell for row in sheet.head[:CORNER_ROWS] for cell in row[:CORNER_COLUMNS] if cell)


def _survey(source: str, words: str) -> Survey:
    """The last survey fits any table."""
    text = plain(f"{stem_of(source)} | {words}")
    return next(survey for survey in office().surveys if re.search(survey.named, text))


def _by_kind(cube: Cube) -> Iterator[tuple[str | None, Cube]]:
    """A census may stand beside the estimates."""
    rows, columns = np.ones(len(cube.lines), dtype=bool), np.ones(len(cube.values), dtype=bool)
    for place, axis in enumerate(cube.axes):
        said = (
            [] if axis.role not in (None, "age") else [combine(map(read_label, each)) for each in axis.labels]
        )
        kinds = [(facets or {}).get("kind") for facets in said]
        if any(kinds):
            # Labels that name no kind go with the last that is named, so that no part is without counts.
            last = next(filter(None, reversed(kinds)))
            for kind in dict.fromkeys(filter(None, kinds)):
                kept = axis.where((each or last) == kind for each in kinds)
                yield kind, cube.select(kept) if place < len(cube.down) else cube.select(rows, columns & kept)
            return
    yield None, cube

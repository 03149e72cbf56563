"""What was taken for granted of one file, where it could change a headline."""

from collections.abc import Sequence

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Sheet
from idou.inputs.meaning.account import enter
from idou.inputs.meaning.figures import figures_in
from idou.inputs.problems import Note
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import SideFile, file_of
from idou.inputs.words.labels import read_label
from idou.inputs.words.spelling import read_date, years_in
from idou.messages import say


def visible(opened: Sequence[Sheet | Cube], side: SideFile, reading: Reading) -> list[Sheet | Cube]:
    """A hidden sheet is often a draft, so it is read only if the side file names it."""
    kept: list[Sheet | Cube] = []
    for each in opened:
        reading.notes += each.notes if isinstance(each, Sheet) else []
        if not (isinstance(each, Sheet) and each.is_hidden):
            kept.append(each)
        elif count := figures_in(each.columns):
            enter(reading, "sheets", count)
            message = say("inputs.sheet_hidden", source=each.source, side=side.path(each.source))
            reading.notes.append(Note("warning", message, cause=file_of(each.source)))
    return kept


def year_from_name(sheet: Sheet, cubes: list[Cube], side: SideFile) -> list[Note]:
    """A sheet's name dates its cells without doubt only if the title agrees, or it is a date and no more."""
    named = years_in(sheet.name)
    if not cubes or not named or "year" in side.constants or cubes[0].constants.get("year") != str(named[0]):
        return []
    cube, titled = cubes[0], years_in(cubes[0].title)
    headers = (part for axis in cube.across for label in axis.labels for part in label)
    if any(axis.role == "time" for axis in cube.axes) or any(
        "year" in (read_label(h) or {}) for h in headers
    ):
        return []
    if min(titled) <= named[0] <= max(titled) if titled else read_date(sheet.name) or read_label(sheet.name):
        return []
    code = "inputs.year_assumed.title" if titled else "inputs.year_assumed"
    message = say(code, source=sheet.source, year=named[0], titled=titled, side=side.path(sheet.source))
    return [Note("warning", message, year=named[0], cause=file_of(sheet.source))]

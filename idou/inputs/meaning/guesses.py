"""What was taken for granted of one file, where it could change a headline."""

from collections.abc import Sequence

from idou.inputs.formats.cube import Cube, repeats
from idou.inputs.formats.sheet import Sheet
from idou.inputs.problems import Note
from idou.inputs.shape.figures import figures_in
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import SideFile, file_of
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.dates import read_date, years_in
from idou.inputs.words.labels import read_label
from idou.inputs.words.numerals import Numerals, is_dash, is_suppressed
from idou.messages import say

_MAY_BE_BLANK = {
    column.name for table in TABLES.values() for column in table.columns if column.default == "total"
}


def visible(opened: Sequence[Sheet | Cube], side: SideFile, reading: Reading) -> list[Sheet | Cube]:
    """A hidden sheet is often a draft, so it is read only if the side file names it."""
    kept: list[Sheet | Cube] = []
    for each in opened:
        reading.notes += each.notes if isinstance(each, Sheet) else []
        if not (isinstance(each, Sheet) and each.is_hidden):
            kept.append(each)
        elif count := figures_in(each.columns):
            reading.enter("sheets", count)
            message = say("inputs.sheet_hidden", source=each.source, side=side.path(each.source))
            reading.notes.append(Note("warning", message, cause=file_of(each.source)))
    return kept


def tell_of_markers(cube: Cube, numerals: Numerals, reading: Reading) -> None:
    if markers := sorted(
        marker
        for marker in numerals.markers_met
        if numerals.read(marker) is None and not is_suppressed(marker)
    ):
        code = "inputs.markers_read.dash" if any(map(is_dash, markers)) else "inputs.markers_read"
        reading.notes.append(
            Note("note", say(code, source=cube.source, markers=markers, side=numerals.side_file))
        )


def tell_of_table(cube: Cube, known: Knowledge, numerals: Numerals, reading: Reading) -> None:
    source, terms = cube.source, known.terms
    reading.notes += _year_from_name(cube, known.side) + _blank_keys(cube)
    hidden = sorted(marker for marker in numerals.markers_met if is_suppressed(marker))
    if hidden and terms.suppressed is None and not known.office.labels_are_known:
        message = say("inputs.markers_read.hidden", source=source, markers=hidden, side=numerals.side_file)
        reading.notes.append(Note("note", message))
    if cube.table:
        return
    if any(map(is_dash, numerals.markers_met)):
        reading.details.append(
            say("inputs.dash_is_zero" if numerals.dash_is_zero else "inputs.dash_is_no_value")
        )
    if cube.title and not any(detail.code == "inputs.title" for detail in reading.details):
        reading.details.append(say("inputs.title", title=cube.title.split("\n")[0]))
    if cube.provisional:
        message = say("inputs.provisional_figures", source=source, years=cube.provisional)
        reading.notes.append(Note("warning", message, cause=terms.name))
    if cube.share and cube.share[1] < cube.share[2]:
        first, count, whole = cube.share
        message = say("inputs.part_of_a_table", source=source, first=first, count=count, whole=whole)
        reading.notes.append(Note("warning", message, cause=cube.title or file_of(source)))
    if terms.events_to_reference_date and set(cube.labels_of("measure")) - {("population",)}:
        message = say("inputs.events_to_reference_date", source=file_of(source))
        reading.notes.append(Note("note", message, cause=file_of(source)))


def _blank_keys(cube: Cube) -> list[Note]:
    """A blank sex is both sexes. But people also leave it blank for "as above", and then no key repeats."""
    notes = []
    for axis in (
        axis for axis in cube.down if cube.table and axis.column in _MAY_BE_BLANK and "" in axis.texts
    ):
        if (is_blank := axis.where(not text for text in axis.texts))[:1].all() or (
            axis.name == axis.column and cube.layout == "wide" and not cube.across
        ):
            continue
        others = [other for other in cube.down if other is not axis]
        above = axis.last_filled()
        goes_on = [
            (a.indices == a.indices[above])[is_blank].all() for a in others if a.column in ("year", "area")
        ]
        if is_blank.any() and all(goes_on) and not repeats([axis.take(above), *others]):
            message = say(
                "inputs.blank_keys", source=cube.source, column=axis.column, line=int(cube.lines[is_blank][0])
            )
            notes.append(Note("warning", message, cause=file_of(cube.source)))
    return notes


def _year_from_name(cube: Cube, side: SideFile) -> list[Note]:
    """A sheet's name dates its cells without doubt only if the title agrees, or it is a date and no more."""
    named, titled = years_in(cube.sheet), years_in(cube.title)
    if not named or "year" in side.constants or cube.constants.get("year") != str(named[0]) or cube.is_dated:
        return []
    if min(titled) <= named[0] <= max(titled) if titled else read_date(cube.sheet) or read_label(cube.sheet):
        return []
    code = "inputs.year_assumed.title" if titled else "inputs.year_assumed"
    message = say(code, source=cube.source, year=named[0], titled=titled, side=side.path(cube.source))
    return [Note("warning", message, year=named[0], cause=file_of(cube.source))]

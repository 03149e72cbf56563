"""Which office and survey a table is of, by its titles and its header."""

import re
from dataclasses import replace

from idou.inputs import offices
from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Row, Sheet
from idou.inputs.offices.names import layout_name
from idou.inputs.problems import refusal
from idou.inputs.roles.names import COUNTS, table_named
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import WORLD, Layout, Office, Survey
from idou.inputs.spec.side_file import SideFile, stem_of
from idou.inputs.words.text import plain
from idou.messages import say

# A publisher is known by this much of a sheet's top left corner.
CORNER_ROWS, CORNER_COLUMNS = 10, 20
# What a side file may say of every cell of an official table.
CONSTANTS = ("year", "kind", "nationality", "name")
DOWNLOAD = "download ({survey})"


def layout_of(top: list[Row], side: SideFile) -> tuple[str, Layout] | None:
    """The office's folder and its layout, from the rows above the figures."""
    text = " | ".join(plain(cell) for row in top for cell in row if cell)
    for key, office in () if side.query else offices.known_offices().items():
        for layout in office.layouts:
            is_meant = layout.is_certain or not (side.table or side.columns)
            if is_meant and all(re.search(pattern, text) for pattern in layout.top):
                return key, layout
    return None


def knowledge_of(
    cube: Cube, side: SideFile, found: tuple[str, Layout] | None, sheet: Sheet | None = None
) -> Knowledge:
    key, layout = found or (cube.office or WORLD, Layout(name=""))
    office, (home,) = offices.known_offices()[key], offices.COUNTRIES
    words = offices.known_offices()[home.key].towns
    assert words
    known = Knowledge(side, office, Survey().under(side), layout, offices.country_of(key), home, words)
    if key != WORLD:
        survey = office.survey(layout.survey) or _named_survey(cube, office)
        if (legend := cube.legend.get("-")) is not None and not survey.ignores_legend:
            is_zero = re.search(office.dash_is_zero, legend) and not re.search(
                office.dash_is_not_zero, legend
            )
            survey = survey.model_copy(update={"dash": "zero" if is_zero else "missing"})
        if survey.table:
            # Its headers name an input table's columns, as the user's own do.
            return replace(known, office=offices.known_offices()[WORLD], terms=survey.under(side))
        _check_side_file(cube, side)
        return replace(known, terms=survey.under(side), is_published=True)
    corner = (
        [cell for row in sheet.head[:CORNER_ROWS] for cell in row[:CORNER_COLUMNS] if cell] if sheet else []
    )
    names = corner or [cube.heading, cube.title, *(axis.name for axis in cube.axes)]
    text = plain(" | ".join([stem_of(cube.source), *names]))
    # The last survey fits any table.
    known.publisher = next(survey for survey in office.surveys if re.search(survey.named, text)).under(side)
    is_known = known.publisher.name != office.surveys[-1].name
    # A list of areas may have a publisher's headers too.
    is_counts = (
        table_named(cube, known) in (None, *COUNTS) or known.publisher.area_in_title != Survey().area_in_title
    )
    if not sheet or (is_known and is_counts and not (side.table or side.columns or side.query)):
        known.terms, known.is_published = known.publisher, True
    return known


def _named_survey(cube: Cube, office: Office) -> Survey:
    heading = plain(cube.heading)
    found = [survey for survey in office.surveys if re.search(survey.named, heading)]
    if not heading:
        labels = "\n".join([*cube.first_labels(), *(axis.name for axis in cube.axes), *cube.headers])
        labelled = [survey for survey in office.surveys if re.search(survey.labelled, labels, re.MULTILINE)]
        numbered = [survey for survey in office.surveys if survey.code and survey.code in cube.source]
        found = labelled + numbered + found
    if not found:
        raise refusal(cube.source, None, say("inputs.unknown_survey", heading=cube.heading.strip()))
    fitting = (survey for survey in found if heading and re.search(survey.titled, plain(cube.title)))
    return next(fitting, found[0])


def _check_side_file(cube: Cube, side: SideFile) -> None:
    keys = [key for key in ("table", "columns", "values", "header_line") if getattr(side, key)]
    keys += [f"constants: {name}" for name in side.constants if name not in CONSTANTS]
    names = " | ".join([*cube.headers, *(axis.name for axis in cube.axes)])
    keys += [f"labels: {name}" for name in side.labels if name not in names]
    if keys:
        layout = layout_name(cube.layout.removesuffix(" ({survey})"))
        message = say("inputs.side_key_unused", keys=keys, source=cube.source, layout=layout)
        raise refusal(side.path(cube.source), None, message)

"""Which survey a table is of, and what its heading, its legend and its side file say about all its cells."""

import re

from idou.inputs.formats.cube import Cube
from idou.inputs.offices.names import layout_name
from idou.inputs.problems import refusal
from idou.inputs.spec.office import Office, Survey
from idou.inputs.spec.side_file import SideFile
from idou.inputs.words.labels import read_title
from idou.inputs.words.spelling import plain
from idou.inputs.words.vocabulary import WORDS
from idou.messages import say

# What a side file may say of every cell of an official table.
CONSTANTS = ("year", "kind", "nationality", "name")


def terms_of(cube: Cube, office: Office, side: SideFile) -> Survey:
    """The survey, as it applies to this table."""
    _check_side_file(cube, side)
    survey = office.survey(cube.survey) or _survey_of(cube, office)
    title = re.sub(rf"\[.*?\]|{survey.labelled_parts}", "", plain(cube.title))
    for label in set(office.unless_labelled) & set(cube.first_labels()):
        title = title.replace(office.unless_labelled[label], "")
    part = None if survey.is_compilation else re.search(office.partial_titles, title)
    if part or (title and not re.search(survey.titled, title)):
        raise refusal(cube.source, None, say("inputs.partial_title", words=part[0] if part else cube.title))
    if (legend := cube.legend.get("-")) is not None and not survey.ignores_legend:
        is_zero = re.search(office.dash_is_zero, legend) and not re.search(office.dash_is_not_zero, legend)
        survey = survey.model_copy(update={"dash": "zero" if is_zero else "missing"})
    return survey.under(side)


def _survey_of(cube: Cube, office: Office) -> Survey:
    heading = plain(cube.heading)
    found = [survey for survey in office.surveys if re.search(survey.named, heading)]
    if not heading:
        labels = "\n".join([*cube.first_labels(), *(axis.name for axis in cube.axes)])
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
    keys += [f"labels: {name}" for name in side.labels if name not in (axis.name for axis in cube.axes)]
    if keys:
        layout = layout_name(cube.layout.removesuffix(" ({survey})"))
        message = say("inputs.side_key_unused", keys=keys, source=cube.source, layout=layout)
        raise refusal(side.path(cube.source), None, message)


def constants_of(cube: Cube, office: Office, terms: Survey) -> dict[str, str]:
    """The layout's, then the title's, then the survey's and the side file's: the later wins."""
    said = read_title(cube.title)
    if set(terms.measures) <= set(terms.citizens_as_total) and said.get("nationality") == "citizen":
        del said["nationality"]
    title = plain(cube.title)
    named = {WORDS[word].get("measure", "") for word in WORDS if len(word) > 2 and word in title}
    measures = terms.measures if len(terms.measures) == 1 else list(named & set(terms.measures))
    if len(measures) == 1 and not any(re.search(office.measure_axes, axis.name) for axis in cube.axes):
        said["measure"] = measures[0]
    return cube.constants | said | ({"unit": str(terms.unit)} if terms.unit else {}) | terms.constants

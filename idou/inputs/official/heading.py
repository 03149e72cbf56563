"""What a table's heading, legend and side file say about all its cells."""

import re
from dataclasses import replace

from idou.inputs.labels import Facets, read_title
from idou.inputs.official import surveys
from idou.inputs.official.cube import Cube
from idou.inputs.official.surveys import SURVEYS, Survey
from idou.inputs.problems import listed, quoted, refusal
from idou.inputs.side_file import SideFile
from idou.inputs.spelling import plain
from idou.inputs.vocabulary import MEASURES, WORDS

OWN_TABLE = "Copy the counts that you need into a sheet of your own, or move the file out of data/."


def check_side_file(source: str, cube: Cube, side: SideFile) -> None:
    keys = [key for key in ("table", "columns", "labels", "values", "header_line") if getattr(side, key)]
    keys += [
        f"constants: {name}" for name in side.constants if name not in ("year", "kind", "nationality", "name")
    ]
    if keys:
        what = f"{listed(keys)} cannot apply to data/{source}, which is read as {cube.layout}"
        raise refusal(side.name, None, what, "Remove that from the side file.")


def survey_of(source: str, cube: Cube, side: SideFile) -> Survey:
    labels = [part for axis in cube.down + cube.across for label in axis.labels[:50] for part in label]
    survey = surveys.survey_named(cube.heading)
    if not cube.heading.strip():
        is_compiled = any(re.match(r"A\d{4,}_", label) for label in labels)
        survey = (
            SURVEYS["System of Social and Demographic Statistics"]
            if is_compiled
            else surveys.survey_of_file(source)
        )
        survey = survey or Survey("unnamed statistics", "", list(MEASURES), priority=-20)
    if survey is None:
        raise refusal(
            source, None, f"is from {quoted(cube.heading.strip())}, which idou does not know", OWN_TABLE
        )
    title = re.sub(r"\[.*?\]", "", plain(cube.title))
    if "全域" in labels:
        title = title.replace("人口集中地区", "")
    part = None if survey.whole_schedules else surveys.partial_words(title)
    if part or (title and not re.search(survey.titled, title)):
        what = f"may count only a part of the people: its title has {quoted(part or cube.title)}"
        raise refusal(source, None, what, OWN_TABLE)
    is_zero = surveys.means_zero(cube.legend["-"]) if "-" in cube.legend else survey.dash == "zero"
    if side.dash or "time series" in survey.name:
        is_zero = side.dash == "zero"
    return replace(survey, dash="zero" if is_zero else "missing")


def defaults_of(cube: Cube, survey: Survey, side: SideFile) -> Facets:
    defaults = read_title(cube.title)
    # Births and deaths are published for citizens, and stand for everyone.
    if survey.name == "Vital Statistics" and defaults.get("nationality") == "citizen":
        defaults.pop("nationality", None)
    title = plain(cube.title)
    named = {WORDS[word].get("measure", "") for word in WORDS if len(word) > 2 and word in title}
    measures = survey.measures if len(survey.measures) == 1 else list(named & set(survey.measures))
    has_own_axis = any("表章" in axis.name for axis in cube.down + cube.across)
    if len(measures) == 1 and not has_own_axis:
        defaults["measure"] = measures[0]
    elif cube.layout == "Report matrix":
        defaults["measure"] = "migrants"
    if cube.year:
        defaults["year"] = str(cube.year)
    if side.unit:
        defaults["unit"] = str(side.unit)
    return defaults | {name: text for name, text in side.constants.items() if name in ("year", "nationality")}

"""The JSON of e-Stat's getStatsData."""

import json
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa

from idou.inputs.files import DataFile
from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.encodings import as_utf8
from idou.inputs.problems import refusal
from idou.inputs.words.dates import years_in
from idou.inputs.words.text import plain
from idou.messages import say

# What taking apart JSON of another shape can raise.
MISSHAPEN = (KeyError, TypeError, AttributeError, ValueError, IndexError)


@dataclass
class Answer:
    """One page of a table."""

    statistics: str
    title: str
    survey_date: str
    legend: dict[str, str]
    # By the axis's id: its name, and the label of each code.
    axes: dict[str, tuple[str, dict[str, str]]]
    values: list[dict[str, Any]]
    first: int
    last: int
    total: int
    next_key: int | None


def several(entry: Any) -> list[Any]:
    """The API writes a list of one as that one."""
    return entry if isinstance(entry, list) else [] if entry is None else [entry]


def _text(entry: Any) -> str:
    return str(entry.get("$", "") if isinstance(entry, dict) else entry or "")


def parse_answer(data: dict[str, Any]) -> Answer:
    """From STATISTICAL_DATA."""
    table, counts = data["TABLE_INF"], data["RESULT_INF"]
    return Answer(
        statistics=f"{_text(table.get('STAT_NAME'))} {_text(table.get('STATISTICS_NAME'))}",
        title=_text(table.get("TITLE")),
        survey_date=_text(table.get("SURVEY_DATE")),
        legend={note["@char"]: _text(note) for note in several(data["DATA_INF"].get("NOTE"))},
        axes={
            axis["@id"]: (axis["@name"], {item["@code"]: item["@name"] for item in several(axis["CLASS"])})
            for axis in several(data["CLASS_INF"]["CLASS_OBJ"])
        },
        values=several(data["DATA_INF"]["VALUE"]),
        first=int(counts["FROM_NUMBER"]),
        last=int(counts["TO_NUMBER"]),
        total=int(counts["TOTAL_NUMBER"]),
        next_key=int(counts["NEXT_KEY"]) if "NEXT_KEY" in counts else None,
    )


def open_json(file: DataFile) -> Any:
    try:
        return json.loads(as_utf8(file.name, file.content(), None)[0])
    except (ValueError, RecursionError) as error:
        raise refusal(file.name, getattr(error, "lineno", None), say("inputs.not_json")) from error


def json_cube(file: DataFile, document: Any) -> Cube:
    """A value's line is its number in the list."""
    try:
        result = document["GET_STATS_DATA"]["RESULT"]
        if int(result["STATUS"]) not in (0, 2):
            raise refusal(file.name, None, say("inputs.empty_answer", said=str(result["ERROR_MSG"])))
        answer = parse_answer(document["GET_STATS_DATA"]["STATISTICAL_DATA"])
        check_count(file.name, len(answer.values), answer.last - answer.first + 1)
        return _cube(file.name, answer)
    except MISSHAPEN as error:
        raise refusal(file.name, None, say("inputs.not_estat_json")) from error


def check_count(source: str, found: int, stated: int) -> None:
    if found != stated:
        raise refusal(source, None, say("inputs.values_missing", found=found, stated=stated))


def survey_year(date: str) -> dict[str, str]:
    """As a cube's constants, from 2020年 or the API's 202010."""
    years = years_in(date[:4] if re.fullmatch(r"\d{6}", date) else date)
    return {"year": str(years[0])} if len(years) == 1 else {}


def _cube(source: str, answer: Answer) -> Cube:
    def column(key: str) -> pa.ChunkedArray:
        return pa.chunked_array([[str(value.get(key, "")) for value in answer.values]], pa.string())

    down = [Axis.of_columns("unit", [column("@unit")])]
    for key, (name, names) in answer.axes.items():
        axis = Axis.of_columns(name, [column(f"@{key}")], role="area" if key == "area" else None)
        axis.codes = [code for (code,) in axis.labels]
        axis.labels = [(names[code],) for code in axis.codes]
        down.append(axis)
    lines = np.arange(1, len(answer.values) + 1, dtype=np.int32)
    cube = Cube(source, "e-Stat API JSON ({survey})", down, [], [column("$")], lines, office="jp")
    cube.heading, cube.title = answer.statistics, answer.title
    cube.legend = {plain(marker): meaning for marker, meaning in answer.legend.items()}
    cube.constants, cube.share = survey_year(answer.survey_date), (answer.first, len(lines), answer.total)
    return cube

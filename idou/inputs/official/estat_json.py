"""The JSON of e-Stat's getStatsData."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa

from idou.inputs.files import DataFile
from idou.inputs.formats.encodings import as_utf8
from idou.inputs.formats.sheet import encode
from idou.inputs.official.cube import Axis, Cube
from idou.inputs.official.estat import AREA_ROLES, UNFINISHED, check_count, survey_year
from idou.inputs.official.surveys import axis_role
from idou.inputs.problems import refusal
from idou.inputs.spelling import plain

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


def json_cube(file: DataFile) -> Cube:
    """A value's line is its number in the list."""
    try:
        document = json.loads(as_utf8(file.name, file.path.read_bytes(), None)[0])
    except (ValueError, RecursionError) as error:
        raise refusal(file.name, getattr(error, "lineno", None), "is not valid JSON", UNFINISHED) from error
    try:
        result = document["GET_STATS_DATA"]["RESULT"]
        if int(result["STATUS"]) not in (0, 2):
            what = f"is an answer from e-Stat with no values ({result['ERROR_MSG']})"
            raise refusal(file.name, None, what, UNFINISHED)
        answer = parse_answer(document["GET_STATS_DATA"]["STATISTICAL_DATA"])
        check_count(file.name, len(answer.values), answer.last - answer.first + 1)
        return _cube(answer)
    except MISSHAPEN as error:
        remedy = "Save the answer of getStatsData with metaGetFlg=Y, or move the file out of data/."
        raise refusal(file.name, None, "is not a table from e-Stat's API with its labels", remedy) from error


def _cube(answer: Answer) -> Cube:
    def column(key: str) -> pa.Array:
        return pa.array([str(value.get(key, "")) for value in answer.values], pa.string())

    units, indices = encode(column("@unit"))
    down = [Axis("unit", [(unit,) for unit in units], indices)]
    for key, (name, labels) in answer.axes.items():
        codes, indices = encode(column(f"@{key}"))
        name = "地域" if key == "area" and axis_role(name) not in AREA_ROLES else name
        is_area = axis_role(name) in AREA_ROLES
        down.append(
            Axis(name, [(code, labels[code]) if is_area else (labels[code],) for code in codes], indices)
        )
    return Cube(
        "e-Stat API JSON",
        down,
        [],
        [pa.chunked_array([column("$")])],
        np.arange(1, len(answer.values) + 1, dtype=np.int32),
        answer.statistics,
        answer.title,
        {plain(marker): meaning for marker, meaning in answer.legend.items()},
        survey_year(answer.survey_date),
        (len(answer.values), answer.total),
    )

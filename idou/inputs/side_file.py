"""The small YAML file beside a table, which says what the table itself does not."""

import codecs
import difflib
from collections.abc import Callable
from dataclasses import dataclass, field, fields
from pathlib import PurePosixPath
from typing import Any

import yaml

from idou.inputs import cells
from idou.inputs.files import DataFile
from idou.inputs.problems import InputError, Problem, quoted, refusal
from idou.inputs.tables import TABLES

SUFFIXES = (".yml", ".yaml")
IGNORE = "ignore"


@dataclass(frozen=True)
class SideFile:
    name: str = ""
    table: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    labels: dict[str, dict[str, str]] = field(default_factory=dict)
    values: str | None = None
    priority: int | None = None
    sheets: list[str] = field(default_factory=list)
    header_line: int | None = None
    encoding: str | None = None
    decimal: str | None = None
    unit: int | None = None
    dash: str | None = None
    within: str | None = None


def suggest(file: str, entry: str) -> str:
    """Words for a remedy. `file` may have its sheet after it."""
    return f"write `{entry}` in data/{file.split(' [sheet ')[0]}.yml"


def pair_side_files(files: list[DataFile]) -> tuple[dict[DataFile, DataFile | None], list[Problem]]:
    """Each table with its side file: `x.csv.yml`, else `x.yml`."""
    sides = {file: str(PurePosixPath(file.name).with_suffix("")) for file in files if _is_side_file(file)}
    by_subject = {subject: file for file, subject in sides.items()}
    pairs = {
        file: by_subject.get(file.name) or by_subject.get(str(PurePosixPath(file.name).with_suffix("")))
        for file in files
        if file not in sides
    }
    remedy = "Name it after its table, as moves.csv.yml for moves.csv, and keep one for each."
    unused = [file for file in sides if file not in pairs.values()]
    return pairs, [Problem(file.name, None, "is the side file of no table", remedy) for file in unused]


def read_side_file(file: DataFile) -> SideFile:
    try:
        # Every scalar stays text, so that the area 01 is not the number 1.
        entries = yaml.load(file.path.read_bytes(), yaml.BaseLoader) or {}
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        what = f"is not valid YAML ({getattr(error, 'problem', None) or 'it must be UTF-8 text'})"
        raise refusal(file.name, mark and mark.line + 1, what, "Write lines like `priority: 1`.") from error
    if not isinstance(entries, dict):
        raise refusal(file.name, None, "is not a list of settings", "Write lines like `priority: 1`.")
    known = [entry.name for entry in fields(SideFile) if entry.name != "name"]
    parsed, problems = {}, []
    for key, value in entries.items():
        try:
            if key not in known:
                meant = difflib.get_close_matches(key, known, n=1) or known
                raise cells.CellError("is not a setting of a side file", f"Write {', '.join(meant)}.")
            parsed[key] = _PARSERS[key](value)
        except cells.CellError as error:
            shown = f" {quoted(value)}" if isinstance(value, str) and key in known else ""
            problems.append(Problem(file.name, None, f"{key}{shown} {error.what}", error.remedy))
    if problems:
        raise InputError(problems)
    return SideFile(file.name, **parsed)


def _is_side_file(file: DataFile) -> bool:
    return file.path.suffix.lower() in SUFFIXES


def _one(parse: Callable[[str], object]) -> Callable[[Any], Any]:
    def parsed(value: Any) -> object:
        if not isinstance(value, str) or not value:
            raise cells.CellError("needs a single value", "Write it after the colon.")
        return parse(value)

    return parsed


def _mapping(parse: Callable[[Any], Any]) -> Callable[[Any], Any]:
    def parsed(value: Any) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise cells.CellError("needs pairs", "Write them like {name: value, other: value}.")
        return {key: parse(entry) for key, entry in value.items()}

    return parsed


def _encoding(name: str) -> str:
    try:
        "".encode(name)
    except (LookupError, ValueError) as error:
        raise cells.CellError("is not an encoding", "Write one like cp932 or cp1252.") from error
    # What Windows calls Shift JIS has more characters than the standard.
    return "cp932" if codecs.lookup(name).name == "shift_jis" else name


_TEXT = _one(cells.text)
_PARSERS: dict[str, Callable[[Any], Any]] = {
    "table": _one(cells.choice(*sorted(TABLES))),
    "columns": _mapping(_TEXT),
    "constants": _mapping(_TEXT),
    "labels": _mapping(_mapping(_TEXT)),
    "values": _TEXT,
    "priority": _one(cells.whole(-1000, 1000)),
    "sheets": lambda value: [_TEXT(name) for name in (value if isinstance(value, list) else [value])],
    "header_line": _one(cells.whole(1, 1000)),
    "encoding": _one(_encoding),
    "decimal": _one(cells.choice("point", "comma")),
    "unit": _one(cells.whole(1, 1_000_000)),
    "dash": _one(cells.choice("zero", "missing")),
    "within": _TEXT,
}

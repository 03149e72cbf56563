"""The small YAML file beside a table, which says what the table itself does not."""

import codecs
import re
from collections.abc import Callable
from pathlib import PurePosixPath
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field

from idou.inputs.files import DataFile
from idou.inputs.problems import InputError, Note, Problem
from idou.inputs.spec.tables import TABLES
from idou.inputs.words import cells
from idou.messages import say
from idou.validation import Fault, InvalidError, Strict, UnfitError, load_mapping, validated

SUFFIXES = (".yml", ".yaml")
IGNORE = "ignore"


def _read_as(parse: Callable[[str], object]) -> BeforeValidator:
    """A value is spelt as freely as a cell."""

    def read(value: Any) -> object:
        if not isinstance(value, str) or not value:
            raise UnfitError(say("validation.single"))
        return parse(value)

    return BeforeValidator(read)


def _encoding(name: str) -> str:
    try:
        "".encode(name)
    except (LookupError, ValueError) as error:
        raise UnfitError(say("inputs.not_an_encoding")) from error
    # What Windows calls Shift JIS has more characters than the standard.
    return "cp932" if codecs.lookup(name).name == "shift_jis" else name


Text = Annotated[str, Field(min_length=1)]
Texts = Annotated[list[Text], BeforeValidator(lambda value: value if isinstance(value, list) else [value])]


class SideFile(Strict):
    """docs/inputs.md explains each key."""

    table: Annotated[str | None, _read_as(cells.choice(*sorted(TABLES)))] = None
    columns: dict[str, Text] = Field(default_factory=dict)
    constants: dict[str, Text] = Field(default_factory=dict)
    labels: dict[str, dict[str, Text]] = Field(default_factory=dict)
    values: Text | None = None
    priority: Annotated[int, _read_as(cells.whole(-1000, 1000))] = 0
    sheets: Texts = Field(default_factory=list)
    header_line: Annotated[int | None, _read_as(cells.whole(1, 1000))] = None
    encoding: Annotated[str | None, _read_as(_encoding)] = None
    decimal: Annotated[str | None, _read_as(cells.choice("point", "comma"))] = None
    unit: Annotated[int | None, _read_as(cells.whole(1, 1_000_000))] = None
    dash: Annotated[str | None, _read_as(cells.choice("zero", "missing"))] = None
    absent: Annotated[str | None, _read_as(cells.choice("zero", "missing"))] = None
    suppressed: Annotated[float | None, _read_as(cells.count)] = None
    diagonal: Annotated[str | None, _read_as(cells.choice("moves", IGNORE))] = None
    within: Text | None = None
    month: Annotated[int | None, _read_as(cells.month)] = None
    files: Texts = Field(default_factory=list)
    query: Text | None = None

    _path: str = ""

    def path(self, source: str) -> str:
        """Where the side file of a sheet is, or would go."""
        return self._path or side_path(source)

    def after_query(self) -> Self:
        """The query's result has its header in its first row, wherever the file had one."""
        return self.model_copy(update={"header_line": None})


def file_of(source: str) -> str:
    """A source is a file, with its place in an archive, and its sheet if there are several."""
    return re.split(r" \[(?:sheet|file) ", source)[0]


def stem_of(source: str) -> str:
    """The name of the file itself, in an archive or not, without its folders and suffixes."""
    name = source.split(" [sheet ")[0].rpartition(" [file ")[2].removesuffix("]")
    return PurePosixPath(name.removesuffix(".gz")).stem


def side_path(source: str) -> str:
    return f"{file_of(source)}.yml"


def pair_side_files(files: list[DataFile]) -> tuple[dict[DataFile, DataFile | None], list[Problem]]:
    """Each table with its side file: `x.csv.yml`, else `x.yml`."""
    sides = {file: _without_suffix(file) for file in files if file.path.suffix.lower() in SUFFIXES}
    by_subject = {subject: file for file, subject in sides.items()}
    pairs = {
        file: by_subject.get(file.name) or by_subject.get(_without_suffix(file))
        for file in files
        if file not in sides
    }
    unused = [file for file in sides if file not in pairs.values()]
    return pairs, [Problem(file.name, None, say("inputs.side_file_alone")) for file in unused]


def _without_suffix(file: DataFile) -> str:
    return str(PurePosixPath(file.name).with_suffix(""))


def read_side_file(file: DataFile, notes: list[Note]) -> SideFile:
    # Stored side files with a key twice have always opened, so that is no refusal.
    repeats: list[Fault] = []
    try:
        entries = load_mapping(file.content(), as_text=True, repeats=repeats)
        side = validated(SideFile, entries, say("inputs.a_side_file"))
    except InvalidError as error:
        raise InputError(Problem(file.name, line, message) for message, line in error.faults) from error
    for fault, line in repeats:
        message = say("inputs.side_key_repeated", file=file.name, line=line, fault=fault)
        notes.append(Note("warning", message, cause=file.name))
    side._path = file.name
    return side

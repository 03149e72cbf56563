"""A workspace's idou.yml: the vars that persist, the language, and what DuckDB may use of the machine."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StrictInt

from idou.errors import IdouError
from idou.messages import LANGUAGES, Language, say, use_language
from idou.paths import Workspace
from idou.validation import InvalidError, Strict, UnfitError, load_mapping, validated

SIZE = re.compile(r"[1-9]\d*(\.\d+)? ?[MGT]i?B", re.IGNORECASE)


def _size(value: object) -> object:
    if not SIZE.fullmatch(str(value)):
        raise UnfitError(say("settings.not_a_size"))
    return value


class SettingsFile(Strict):
    vars: dict[str, Any] = Field(default_factory=dict)
    language: Language = "en"
    # Whether codes such as 01 are Japan's. If it is not said, the files must show it.
    country: Literal["JP", "none"] | None = None
    memory_limit: Annotated[str | None, BeforeValidator(_size)] = None
    threads: Annotated[StrictInt, Field(ge=1, le=1024)] | None = None


def read_settings_file(workspace: Workspace) -> SettingsFile:
    """From here on, idou speaks the file's language."""
    path = workspace.settings_file
    if not path.exists():
        if path.with_suffix(".yaml").exists():
            raise IdouError(say("settings.misnamed"))
        return SettingsFile()
    with _faults_of(path.name):
        given = {key: value for key, value in load_mapping(path.read_bytes()).items() if value is not None}
        # Before the file is checked, so that its own faults are told in its language.
        use_language(given["language"] if given.get("language") in LANGUAGES else "en")
        return validated(SettingsFile, given, say("settings.file"))


def parse_vars(text: str) -> dict[str, Any]:
    with _faults_of("--vars"):
        return load_mapping(text)


@contextmanager
def _faults_of(source: str) -> Iterator[None]:
    try:
        yield
    except InvalidError as error:
        lines = [
            say("settings.fault_at" if line else "settings.fault", source=source, line=line, fault=message)
            for message, line in error.faults
        ]
        raise IdouError("\n".join(map(str, lines))) from None

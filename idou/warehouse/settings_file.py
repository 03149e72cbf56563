"""A workspace's idou.yml: the vars that persist, and what DuckDB may use of the machine."""

import re
from collections import Counter
from dataclasses import dataclass, field, fields
from typing import Any

import yaml

from idou.errors import IdouError
from idou.paths import Workspace

SIZE = re.compile(r"[1-9]\d*(\.\d+)? ?[MGT]i?B", re.IGNORECASE)


@dataclass(frozen=True)
class SettingsFile:
    vars: dict[str, Any] = field(default_factory=dict)
    memory_limit: str | None = None
    threads: int | None = None


def read_settings_file(workspace: Workspace) -> SettingsFile:
    path = workspace.settings_file
    if not path.exists():
        if path.with_suffix(".yaml").exists():
            raise IdouError(f"The settings file is called {path.name}. Rename idou.yaml.")
        return SettingsFile()
    given = parse_mapping(path.read_bytes(), path.name)
    keys = [key.name for key in fields(SettingsFile)]
    if unknown := [key for key in given if key not in keys]:
        raise IdouError(
            f"{path.name} has the key {unknown[0]}. It takes {', '.join(keys)}; indent settings under vars."
        )
    read = SettingsFile(**{key: value for key, value in given.items() if value is not None})
    if not _is_mapping(read.vars):
        raise IdouError(f"{path.name}: vars is {read.vars}. Give it indented lines of name: value.")
    if read.memory_limit is not None and not SIZE.fullmatch(str(read.memory_limit)):
        raise IdouError(f"{path.name}: memory_limit is {read.memory_limit}. Give a size: 800MB or 8GB, say.")
    if read.threads is not None and (type(read.threads) is not int or not 1 <= read.threads <= 1024):
        raise IdouError(f"{path.name}: threads is {read.threads}. Give a whole number from 1 to 1024.")
    return read


def parse_mapping(text: str | bytes, source: str) -> dict[str, Any]:
    try:
        parsed = yaml.load(text, _UniqueKeyLoader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise IdouError(f"{source}{line}: {error.problem}. Write YAML, as name: value.") from None
    except (yaml.YAMLError, ValueError) as error:
        raise IdouError(f"{source} cannot be read ({error}). Write YAML, in UTF-8.") from None
    if parsed is not None and not _is_mapping(parsed):
        raise IdouError(f"{source} is not a list of name: value. Put a space after each colon.")
    return dict(parsed or {})


def _is_mapping(value: object) -> bool:
    return isinstance(value, dict) and all(isinstance(key, str) for key in value)


class _UniqueKeyLoader(yaml.SafeLoader):
    """PyYAML would keep the last of two values for a key, without a word."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen: Counter[str] = Counter()
        for key, _ in node.value:
            seen[str(key.value)] += 1
            if seen[str(key.value)] > 1:
                raise yaml.MarkedYAMLError(problem=f"{key.value} is given twice", problem_mark=key.start_mark)
        return super().construct_mapping(node, deep)

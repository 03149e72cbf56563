"""Check the vars of a run against the rules that the macros `<subject>_settings` declare."""

import difflib
import json
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date, datetime
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import AfterValidator, Field, StrictFloat, StrictInt, TypeAdapter, ValidationError

from idou.errors import IdouError
from idou.messages import Message, say

Rule = dict[str, Any]


def checked_settings(
    given: dict[str, Any], rules: dict[str, Rule], projects: Iterable[Path]
) -> dict[str, Any]:
    """`given`, with its numbers as numbers. A name that nothing reads is an error: it is a slip of the pen,
    and the default would be used in silence."""
    checked, faults = dict(given), []
    own = vars_read_in(projects) if given.keys() - rules.keys() else set()
    for name, value in given.items():
        if name in rules:
            checked[name] = value if "choices" in rules[name] else with_numbers(value)
            try:
                TypeAdapter(_type_of(rules[name])).validate_python(checked[name], strict=True)
            except ValidationError:
                faults.append(
                    say("settings.bad", name=name, value=as_text(value), remedy=_remedy(rules[name]))
                )
        elif name not in own:
            near = difflib.get_close_matches(str(name), rules, n=1)
            faults.append(
                say(
                    "settings.misspelt" if near else "settings.unknown",
                    name=name,
                    names=near or sorted(rules),
                )
            )
    if faults:
        raise IdouError("\n".join(map(str, faults)))
    return checked


def as_text(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)


def as_yaml(given: Mapping[str, Any]) -> str:
    """For `--vars`."""
    return yaml.safe_dump(_plain(given))


def _plain(value: Any) -> Any:
    """A notebook may give NumPy's numbers and arrays, or any other object, which is then its text."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, Mapping):
        return {name: _plain(item) for name, item in value.items()}
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    return value if value is None or type(value) in (bool, int, float, str, date, datetime) else str(value)


def vars_read_in(projects: Iterable[Path]) -> set[str]:
    """The vars that the user's own models read."""
    return {
        name
        for project in projects
        for folder in ("models", "macros", "tests")
        for path in (project / folder).rglob("*")
        if path.suffix in (".sql", ".yml", ".yaml")
        for name in re.findall(r"""\bvar\(\s*["']([^"']+)""", path.read_text("utf-8", "replace"))
    }


def with_numbers(value: Any) -> Any:
    """YAML takes 1e-6 for text."""
    if isinstance(value, list):
        return [with_numbers(item) for item in value]
    if isinstance(value, str):
        with suppress(ValueError):
            number = float(value)
            return int(number) if number.is_integer() else number
    return value


def _type_of(rule: Rule) -> Any:
    def chosen(value: object) -> object:
        # Python, and so a Literal, would take 1 for true.
        if (type(value), value) not in [(type(choice), choice) for choice in rule["choices"]]:
            raise ValueError
        return value

    item: Any
    if "choices" in rule:
        item = Annotated[Any, AfterValidator(chosen)]
    else:
        number = StrictInt if rule.get("whole") else StrictFloat
        item = Annotated[number, Field(ge=rule["from"], le=rule["to"])]
    if isinstance(rule["default"], list):
        return list[item]
    return item | None if rule["default"] is None else item


def _remedy(rule: Rule) -> Message:
    is_list = isinstance(rule["default"], list)
    if "choices" in rule:
        choices = [as_text(choice) for choice in rule["choices"]]
        return say("settings.choose_list" if is_list else "settings.choose", choices=choices)
    number = say(
        "settings.whole" if rule.get("whole") else "settings.number", low=rule["from"], high=rule["to"]
    )
    return say("settings.give_list" if is_list else "settings.give", number=number)

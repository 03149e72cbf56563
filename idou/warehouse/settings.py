"""Check the vars of a run against the rules that the macros `<subject>_settings` declare."""

import difflib
import json
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from idou.errors import IdouError

Rule = dict[str, Any]


def checked_settings(
    given: dict[str, Any], rules: dict[str, Rule], projects: Iterable[Path]
) -> dict[str, Any]:
    """`given`, with its numbers as numbers. A name that nothing reads is an error: it is a slip of the pen,
    and the default would be used in silence."""
    checked, faults = dict(given), []
    own = _vars_read_in(projects) if given.keys() - rules.keys() else set()
    for name, value in given.items():
        if name in rules:
            checked[name] = _with_numbers(value) if "choices" not in rules[name] else value
            if not _fits(checked[name], rules[name]):
                faults.append(f"The setting {name} is {as_text(value)}. {_remedy(rules[name])}.")
        elif name not in own:
            near = difflib.get_close_matches(str(name), rules, n=1)
            remedy = f"Did you mean {near[0]}?" if near else f"It has: {', '.join(sorted(rules))}."
            faults.append(f"idou has no setting {name}. {remedy}")
    if faults:
        raise IdouError("\n".join(faults))
    return checked


def as_text(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)


def _vars_read_in(projects: Iterable[Path]) -> set[str]:
    """The vars that the user's own models read."""
    return {
        name
        for project in projects
        for folder in ("models", "macros", "tests")
        for path in (project / folder).rglob("*")
        if path.suffix in (".sql", ".yml", ".yaml")
        for name in re.findall(r"""\bvar\(\s*["']([^"']+)""", path.read_text("utf-8", "replace"))
    }


def _with_numbers(value: Any) -> Any:
    """YAML takes 1e-6 for text."""
    if isinstance(value, list):
        return [_with_numbers(item) for item in value]
    if isinstance(value, str):
        with suppress(ValueError):
            number = float(value)
            return int(number) if number.is_integer() else number
    return value


def _fits(value: Any, rule: Rule) -> bool:
    if isinstance(rule["default"], list):
        return isinstance(value, list) and all(_item_fits(item, rule) for item in value)
    return _item_fits(value, rule) or (value is None and rule["default"] is None)


def _item_fits(item: Any, rule: Rule) -> bool:
    if "choices" in rule:
        return any(item == choice and type(item) is type(choice) for choice in rule["choices"])
    return (
        type(item) in ((int,) if rule.get("whole") else (int, float)) and rule["from"] <= item <= rule["to"]
    )


def _remedy(rule: Rule) -> str:
    is_list = isinstance(rule["default"], list)
    if "choices" in rule:
        return f"{'Give a list' if is_list else 'Choose'} from: {', '.join(map(as_text, rule['choices']))}"
    number = "a whole number" if rule.get("whole") else "a number"
    return f"Give {'a list, each item ' if is_list else ''}{number} from {rule['from']} to {rule['to']}"

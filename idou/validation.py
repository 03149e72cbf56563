"""Read YAML strictly, check it against a pydantic model, and say what is wrong in the catalogue's words.

    try:
        settings = validated(Settings, load_mapping(path.read_bytes()), say("settings.file"))
    except InvalidError as error:
        ...  # error.faults: each has a message, and a line where one is known

A validator of one's own raises `UnfitError(say(...))`, whose words go on from the key and its value.
"""

import difflib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from idou.errors import IdouError
from idou.messages import Message, say

Model = TypeVar("Model", bound=BaseModel)


class Strict(BaseModel):
    """A key that the model lacks is a slip of the pen."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Fault(NamedTuple):
    message: Message
    line: int | None = None


class InvalidError(IdouError):
    def __init__(self, faults: list[Fault]) -> None:
        super().__init__("\n".join(str(fault.message) for fault in faults))
        self.faults = faults


class UnfitError(ValueError):
    """What is wrong with a value, and the remedy: "is not a year. Write it like 2020." """

    def __init__(self, message: Message) -> None:
        super().__init__(message.code)
        self.message = message


def load_mapping(
    text: str | bytes, as_text: bool = False, repeats: list[Fault] | None = None
) -> dict[str, Any]:
    """With `as_text`, every scalar stays text, so that the area 01 is not the number 1.

    A key that is given twice is a fault. Where `repeats` is given it goes there, and the last value stands.
    """
    try:
        loader = (yaml.BaseLoader if as_text else yaml.SafeLoader)(text)
        node = loader.get_single_node()
        twice = list(_repeated_keys(node, set()))
        parsed = None if node is None else loader.construct_document(node)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise InvalidError([Fault(say("validation.not_yaml", cause=error.problem), line)]) from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise InvalidError([Fault(say("validation.unreadable", cause=str(error).split("\n")[0]))]) from None
    if repeats is not None:
        repeats += twice
    elif twice:
        raise InvalidError(twice)
    if parsed and not (isinstance(parsed, dict) and all(isinstance(key, str) for key in parsed)):
        raise InvalidError([Fault(say("validation.not_a_mapping"))])
    return dict(parsed or {})


def load_own(path: Path, as_text: bool = False) -> Any:
    """One of idou's own files. They are read on every start, so by the quick loader where there is one."""
    name = "BaseLoader" if as_text else "SafeLoader"
    return yaml.load(path.read_bytes(), getattr(yaml, f"C{name}", getattr(yaml, name)))


def _repeated_keys(node: yaml.Node | None, visited: set[int]) -> Iterator[Fault]:
    """PyYAML would keep the last of two values for a key, without a word."""
    if not isinstance(node, yaml.CollectionNode) or id(node) in visited:
        return
    visited.add(id(node))
    seen = set()
    for entry in node.value:
        if isinstance(entry, tuple):
            key, entry = entry
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    yield Fault(say("validation.given_twice", key=key.value), key.start_mark.line + 1)
                seen.add(key.value)
        yield from _repeated_keys(entry, visited)


def validated(model: type[Model], given: dict[str, Any], subject: Message) -> Model:
    """`subject` says what the keys are settings of, as "a side file"."""
    try:
        return model.model_validate(given)
    except ValidationError as error:
        raise InvalidError([Fault(_message(each, model, subject)) for each in error.errors()]) from None


def _message(error: ErrorDetails, model: type[BaseModel], subject: Message) -> Message:
    key, value = ".".join(map(str, error["loc"])), error["input"]
    if error["type"] == "extra_forbidden":
        known = [field.alias or name for name, field in model.model_fields.items()]
        meant = difflib.get_close_matches(key, known, n=1) or known
        return say("validation.unknown_key", key=key, subject=subject, meant=meant)
    if error["type"] == "missing" or isinstance(value, dict | list) or value == "":
        return say("validation.bad_entry", key=key, fault=_fault(error))
    return say("validation.bad_value", key=key, value=str(value), fault=_fault(error))


def _fault(error: ErrorDetails) -> Message:
    kind, context = error["type"], error.get("ctx", {})
    if isinstance(context.get("error"), UnfitError):
        message: Message = context["error"].message
        return message
    if kind == "literal_error":
        return say("validation.choice", choices=context["expected"].replace("'", "").replace(" or ", ", "))
    if kind == "greater_than_equal":
        return say("validation.at_least", limit=context["ge"])
    if kind == "less_than_equal":
        return say("validation.at_most", limit=context["le"])
    plain = {
        "missing": say("validation.missing"),
        "dict": say("validation.pairs"),
        "list": say("validation.list"),
        "string": say("validation.single"),
        "int": say("validation.whole"),
        "float": say("validation.number"),
        "bool": say("validation.choice", choices="true, false"),
    }
    if kind == "string_pattern_mismatch" or kind.split("_")[0] not in plain:
        return say("validation.other", cause=error["msg"])
    return plain[kind.split("_")[0]]

"""The declarations of `surveys.yml`."""

import re
from dataclasses import dataclass
from importlib import resources
from typing import Any

import yaml

from idou.inputs.spelling import plain

_ENTRIES: dict[str, Any] = yaml.safe_load(
    resources.files("idou.inputs.official").joinpath("surveys.yml").read_text(encoding="utf-8")
)


@dataclass(frozen=True)
class Survey:
    name: str
    named: str
    measures: list[str]
    priority: int
    kind: str | None = None
    citizens_until: int | None = None
    dash: str = "missing"
    code: str | None = None
    titled: str = ""
    other_items: str = "(?!)"
    # Its age groups are an assortment: they are read only where some of them cover all ages.
    whole_schedules: bool = False


SURVEYS = {entry["name"]: Survey(**entry) for entry in _ENTRIES["surveys"]}


def survey_named(heading: str) -> Survey | None:
    return next((survey for survey in SURVEYS.values() if re.search(survey.named, plain(heading))), None)


def survey_of_file(name: str) -> Survey | None:
    return next((survey for survey in SURVEYS.values() if survey.code and survey.code in name), None)


def axis_role(name: str) -> str | None:
    return next((role for role, words in _ENTRIES["axes"].items() if re.search(words, plain(name))), None)


def partial_words(title: str) -> str | None:
    match = re.search(_ENTRIES["partial_titles"], plain(title))
    return match[0] if match else None


def means_zero(legend: str) -> bool:
    return bool(re.search(_ENTRIES["dash_is_zero"], legend)) and not re.search(
        _ENTRIES["dash_is_not_zero"], legend
    )

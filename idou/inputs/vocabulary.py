"""The tables of `vocabulary.yml`, with every word in its plain spelling."""

from importlib import resources
from typing import Any

import yaml

from idou.inputs.spelling import plain

_ENTRIES: dict[str, Any] = yaml.safe_load(
    resources.files("idou.inputs").joinpath("vocabulary.yml").read_text(encoding="utf-8")
)


def _spellings(section: str) -> dict[str, frozenset[str]]:
    return {name: frozenset(map(plain, words)) for name, words in _ENTRIES[section].items()}


SYNONYMS = {value: words | {value} for value, words in _spellings("synonyms").items()}
COLUMNS = _spellings("columns")
AREA_COLUMNS = {word: role for role, words in _spellings("area_columns").items() for word in words}
FILE_NAMES = _spellings("file_names")
MISSING = frozenset(map(plain, _ENTRIES["missing"]))
MEASURES: dict[str, tuple[str, str]] = {name: tuple(place) for name, place in _ENTRIES["measures"].items()}
WORDS: dict[str, dict[str, str]] = {
    plain(word): {facet: value for facet, value in entry.items() if facet != "words"}
    for entry in _ENTRIES["words"]
    for word in entry["words"]
}

"""The tables of `vocabulary.yml`, with every word in its plain spelling."""

from pathlib import Path

from idou.inputs.words.languages import JAPANESE_ENTRIES
from idou.inputs.words.text import plain
from idou.validation import load_own

_ENTRIES = load_own(Path(__file__).with_suffix(".yml"))


def _spellings(section: str) -> dict[str, frozenset[str]]:
    return {name: frozenset(map(plain, words)) for name, words in _ENTRIES[section].items()}


SYNONYMS = {value: words | {value} for value, words in _spellings("synonyms").items()}
COLUMNS = _spellings("columns")
AREA_COLUMNS = {word: role for role, words in _spellings("area_columns").items() for word in words}
LEVELS = {word: level for level, words in _spellings("levels").items() for word in words}
FILE_NAMES = _spellings("file_names")
MISSING = frozenset(map(plain, _ENTRIES["missing"]))
TOTAL_AREAS = frozenset(map(plain, _ENTRIES["total_areas"]))
WHOLE_AREAS = frozenset(map(plain, _ENTRIES["whole_areas"]))
UNIT_HEADERS = frozenset(map(plain, _ENTRIES["unit_headers"]))
MEASURES: dict[str, tuple[str, str]] = {name: tuple(place) for name, place in _ENTRIES["measures"].items()}
BESIDE = _spellings("beside")
SUPPRESSED = frozenset(map(plain, _ENTRIES["suppressed"]))


def japanese_header(table: str, column: str) -> str:
    """The first Japanese word that is read as the column, or its own name where there is none."""
    words = _ENTRIES["area_columns"]["name"] if column == "area" else _ENTRIES["columns"].get(column, [])
    if column == "count":
        words = _ENTRIES["beside"].get(table, ["人数"])
    for entry in JAPANESE_ENTRIES:
        if MEASURES.get(entry.get("measure", "")) == (table, column):
            words = entry["words"]
            break
    return next((word for word in words if not word.isascii()), column)

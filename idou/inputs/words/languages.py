"""The words of all the files in `languages/`, as one stock. `languages/en.yml` explains their keys."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from idou.inputs.words.text import plain, spaced
from idou.validation import load_own

_BY_LANGUAGE = {path.stem: load_own(path) for path in sorted(Path(__file__).with_suffix("").glob("*.yml"))}
# English first, as it has the order of the roles.
_FILES = list(({"en": None} | _BY_LANGUAGE).values())


def _listed(section: str, key: str) -> list[str]:
    return [entry for file in _FILES for entry in file.get(section, {}).get(key, [])]


JAPANESE_ENTRIES: list[dict[str, Any]] = _BY_LANGUAGE["ja"]["words"]
TOTALS = frozenset(plain(word) for file in _FILES for word in file.get("totals", []))
MONTHS = {plain(name): n for file in _FILES for n, name in enumerate(file.get("months", []), start=1)}
WORDS: dict[str, dict[str, str]] = {
    **{word: {} for word in TOTALS},
    **{name: {"month": str(number)} for name, number in MONTHS.items()},
    **{name[:3]: {"month": str(number)} for number, name in enumerate(_FILES[0]["months"], start=1)},
    **{
        plain(word): {facet: value for facet, value in entry.items() if facet != "words"}
        for file in _FILES
        for entry in file["words"]
        for word in entry["words"]
    },
}


def age_words(key: str) -> str:
    """As a pattern for plain text, the longest first."""
    return "|".join(map(re.escape, sorted(set(map(plain, _listed("ages", key))), key=lambda w: (-len(w), w))))


@cache
def pattern(name: str, section: str = "patterns") -> re.Pattern[str]:
    return re.compile("|".join(_listed(section, name)), re.IGNORECASE)


def says(name: str, text: str) -> bool:
    return bool(pattern(name).search(spaced(text)))


def is_wholly(name: str, text: str) -> bool:
    return bool(pattern(name).fullmatch(spaced(text)))


@lru_cache(maxsize=10_000)
def roles_named(name: str) -> list[str]:
    """What an axis of this name may be, the likeliest first."""
    return [role for role in _FILES[0]["axes"] if pattern(role, "axes").search(spaced(name))]

"""The texts of each language, and the language of this process."""

from functools import cache
from pathlib import Path
from typing import Literal, get_args

import yaml

Language = Literal["en", "ja"]
LANGUAGES: tuple[Language, ...] = get_args(Language)

_language: Language = "en"


def use_language(language: Language) -> None:
    global _language
    _language = language


def current_language() -> Language:
    return _language


def subject_files(language: Language) -> list[Path]:
    return sorted((Path(__file__).parent / language).glob("*.yml"))


@cache
def texts(language: Language) -> dict[str, str]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return {
        code: text
        for path in subject_files(language)
        for code, text in yaml.load(path.read_bytes(), loader).items()
    }

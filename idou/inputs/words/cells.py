"""One parser for each kind of cell. Each takes trimmed, non-empty text."""

import math
import re
from collections.abc import Callable

from idou.inputs.words import dates
from idou.inputs.words.ages import AGE, OLDEST_AGE, age_range
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import SYNONYMS
from idou.messages import say
from idou.validation import UnfitError

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)


def number(cell: str) -> float:
    if not _NUMBER.fullmatch(cell) or not math.isfinite(float(cell)):
        raise UnfitError(say("inputs.not_a_number"))
    return float(cell)


def count(cell: str) -> float:
    value = number(cell)
    if value < 0:
        raise UnfitError(say("inputs.negative"))
    return value


def between(lowest: float, highest: float) -> Callable[[str], float]:
    def parse(cell: str) -> float:
        value = number(cell)
        if not lowest <= value <= highest:
            raise UnfitError(say("inputs.out_of_range", lowest=lowest, highest=highest))
        return value

    return parse


def whole(lowest: int, highest: int) -> Callable[[str], int]:
    def parse(cell: str) -> int:
        cell = plain(cell)
        if not (_NUMBER.fullmatch(cell) and lowest <= float(cell) <= highest and float(cell).is_integer()):
            raise UnfitError(say("inputs.not_whole", lowest=lowest, highest=highest))
        return int(float(cell))

    return parse


def year(cell: str) -> int:
    date = dates.read_date(cell)
    if not date:
        raise UnfitError(say("inputs.not_a_year"))
    return date.year


def month(cell: str) -> int:
    return whole(1, 12)(cell.removesuffix("月"))


def choice(*choices: str) -> Callable[[str], str]:
    spellings = {word: meant for meant in choices for word in (plain(meant), *SYNONYMS.get(meant, ()))}

    def parse(cell: str) -> str:
        if plain(cell) not in spellings:
            raise UnfitError(say("validation.choice", choices=", ".join(choices)))
        return spellings[plain(cell)]

    return parse


def age(cell: str) -> str:
    """The age in its one spelling: `37`, `20-24`, `85+`, `unknown` or `total`."""
    written = plain(cell)
    for word in ("unknown", "total"):
        if written in SYNONYMS[word]:
            return word
    if match := AGE.fullmatch(written):
        first, last = age_range(match)
        if last is None and first <= OLDEST_AGE:
            return f"{first}+" if first else "total"
        if last is not None and first <= last <= OLDEST_AGE:
            return f"{first}-{last}" if first < last else str(first)
    raise UnfitError(say("inputs.age_as_date" if dates.is_excel_date(cell) else "inputs.not_an_age"))

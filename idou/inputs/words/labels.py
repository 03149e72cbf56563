"""What a label says about the numbers under it."""

import re
from collections.abc import Iterable
from functools import lru_cache

from idou.inputs.words import cells, dates
from idou.inputs.words.ages import AGE
from idou.inputs.words.languages import MONTHS, WORDS
from idou.inputs.words.text import IDEOGRAPH, plain
from idou.inputs.words.vocabulary import BESIDE
from idou.validation import UnfitError

# Some of: measure, beside, year, quarter, month, kind, nationality, sex, age, unit, part.
Facets = dict[str, str]
# What each label of an axis says. None leaves its cells out.
Meanings = list[Facets | None]

# These give way to anything more exact that another label says.
_VAGUE = ("total", "count", "migrants", "households")
_WORD = re.compile(
    "|".join(
        re.escape(word) + ("(?![a-z])" if word.isascii() and word[-1] != "'" else "")
        for word in sorted(WORDS, key=len, reverse=True)
    )
)
_SEX_BEFORE_AGE = re.compile(r"(?<![a-z\d])([mf]) ?(?=\d{1,3}(?!\d))")
_DATE = re.compile(f"{dates.DATE.pattern}[末中分]?(?:現在)?", dates.DATE.flags)
_MONTH = re.compile(r"(1[0-2]|0?[1-9])月[中分]?")
_PUNCTUATION = re.compile(r"[ ()\[\]【】「」〔〕〈〉《》,、・/:;*]+|(?<=[a-z])-|-(?=[a-z])|^\.+(?!\d+$)")
_FOOTNOTE_MARK = re.compile(r"(?<=\S)(\s*(注|※)?\d\)|\s*※\d?)$|^[a-z\d]\)(?=\S)")
# Where two words meet: in birthsMale, and in 0歲-男, whose dash opens no age group.
_JOINT = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[歲岁數数])-(?=[男女])")
_TRANSLATION = re.compile(r"[a-z]{3}[\x00-\x7f]*")


@lru_cache(maxsize=10_000)
def read_label(label: str) -> Facets | None:
    """None unless every part of the label is understood."""
    text, position = dates.plain_date(_JOINT.sub(" ", label)), 0
    if text.count("(") < text.count(")") or "※" in text:
        text = _FOOTNOTE_MARK.sub("", text)
    if not dates.DATE.fullmatch(text) and (span := dates.year_span(text)):
        return {"year": str(span.year)}
    parts = []
    while position < len(text):
        if (match := dates.DAY.match(text, position)) and not _DATE.match(text, position):
            parts.append({"month": str(MONTHS[match[1] or match[2]])})
        elif (match := _WORD.match(text, position)) and not _starts_a_date(match):
            parts.append(WORDS[match[0]])
        elif match := _SEX_BEFORE_AGE.match(text, position):
            parts.append({"sex": "male" if match[1] == "m" else "female"})
        elif match := _DATE.match(text, position):
            date = dates.date_of(match)
            # A fiscal year ends in the next year's March.
            date = dates.Date(date.year + 1, 3) if match[0].endswith("度末") else date
            parts.append({facet: str(number) for facet, number in date._asdict().items() if number})
        elif match := _MONTH.match(text, position):
            parts.append({"month": match[1]})
        elif match := AGE.match(text, position):
            try:
                parts.append({"age": cells.age(match[0])})
            except UnfitError:
                return None
        elif not (match := _PUNCTUATION.match(text, position)):
            return None
        position = match.end()
    return combine(parts)


def read_header(label: str) -> Facets | None:
    """As `read_label`, for a header, which may also name a count that stands beside the subject."""
    text = re.sub(r"[(【]世帯[)】]$", "", plain(label))
    beside = next((name for name, words in BESIDE.items() if text in words), None)
    return {"beside": beside} if beside else read_label(label)


def _starts_a_date(word: re.Match[str]) -> bool:
    return "month" in WORDS[word[0]] and bool(_DATE.match(word.string, word.start()))


def is_translation(cell: str) -> bool:
    """Of a cell among Japanese or Chinese ones."""
    return not IDEOGRAPH.search(cell) and bool(_TRANSLATION.search(plain(cell)))


def untranslated(cell: str) -> str:
    """Without the English after it, or the mark of a footnote."""
    if not IDEOGRAPH.search(cell):
        return cell
    text = plain(cell)
    bare = _TRANSLATION.sub("", _FOOTNOTE_MARK.sub("", text) if text.count("(") < text.count(")") else text)
    return cell if bare == text else bare.strip()


def combine(parts: Iterable[Facets | None]) -> Facets | None:
    """All that the parts say, or None if one is not understood or two disagree."""
    facets: Facets = {}
    for part in parts:
        if part is None:
            return None
        for facet, value in part.items():
            if facets.get(facet, "total") in _VAGUE and value != "total":
                facets[facet] = value
            elif facets.setdefault(facet, value) != value and value not in _VAGUE:
                return None
    return None if "beside" in facets and facets.get("measure", "count") != "count" else facets

"""What a label or a title says about the numbers under it."""

import re
from collections.abc import Iterable
from functools import lru_cache

from idou.inputs import cells, spelling
from idou.inputs.vocabulary import WORDS

# Some of: measure, year, month, nationality, sex, age, unit.
Facets = dict[str, str]

# These give way to anything more exact that another label says.
_VAGUE = ("total", "count", "migrants")
_WORD = re.compile(
    "|".join(
        re.escape(word) + ("(?![a-z])" if word.isascii() else "")
        for word in sorted(WORDS, key=len, reverse=True)
    )
)
_MONTH = re.compile(r"(1[0-2]|0?[1-9])月")
_PUNCTUATION = re.compile(r"[ ()\[\]【】「」〔〕,、・/:]+|(?<=[a-z])-|-(?=[a-z])")
_UNIT = re.compile(
    r"(?:単位[:は ]?|unit: ?|\(|in )(千人|1,?000人|万人|thousands?|1,?000s?)(?!あたり|当|対|以上|未満|\d)"
)


@lru_cache(maxsize=10_000)
def read_label(label: str) -> Facets | None:
    """None unless every part of the label is understood."""
    text, position = spelling.plain(label), 0
    parts = []
    while position < len(text):
        if match := _WORD.match(text, position):
            parts.append(WORDS[match[0]])
        elif match := spelling.DATE.match(text, position):
            date = spelling.date_of(match)
            parts.append({"year": str(date.year)} | ({"month": str(date.month)} if date.month else {}))
        elif match := _MONTH.match(text, position):
            parts.append({"month": match[1]})
        elif match := spelling.AGE.match(text, position):
            try:
                parts.append({"age": cells.age(match[0])})
            except cells.CellError:
                return None
        elif not (match := _PUNCTUATION.match(text, position)):
            return None
        position = match.end()
    return combine(parts)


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
    return facets


def read_title(title: str) -> Facets:
    """The unit, and the sex or nationality that a title gives its whole table."""
    text = spelling.plain(title)
    facets: Facets = {}
    if unit := _UNIT.search(text):
        facets["unit"] = "10000" if unit[1] == "万人" else "1000"
    sexes = set(re.findall(r"[(【-](男|女)[性子]?(?:[)】]|$)|\((?:fe)?males?\)", text))
    if len(sexes) == 1 and not ("(male" in text and "(female" in text):
        facets["sex"] = "female" if sexes == {"女"} or "(female" in text else "male"
    everyone = re.search(r"総人口|国籍総数|総計|外国人[^()]{0,4}含|[(,]移動者", text)
    citizens, foreigners = "日本人" in text, "外国人" in text
    if everyone:
        facets["nationality"] = "total"
    elif citizens != foreigners:
        facets["nationality"] = "citizen" if citizens else "foreign"
    return facets

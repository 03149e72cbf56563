"""What a label or a title says about the numbers under it."""

import re
from collections.abc import Iterable
from functools import lru_cache

from idou.inputs.words import cells, spelling
from idou.inputs.words.vocabulary import WORDS
from idou.validation import UnfitError

# Some of: measure, year, quarter, month, kind, nationality, sex, age, unit.
Facets = dict[str, str]

# These give way to anything more exact that another label says.
_VAGUE = ("total", "count", "migrants")
_WORD = re.compile(
    "|".join(
        re.escape(word) + ("(?![a-z])" if word.isascii() else "")
        for word in sorted(WORDS, key=len, reverse=True)
    )
)
_SEX_BEFORE_AGE = re.compile(r"(?<![a-z\d])([mf]) ?(?=\d{1,3}(?!\d))")
_MONTH = re.compile(r"(1[0-2]|0?[1-9])月")
_PUNCTUATION = re.compile(r"[ ()\[\]【】「」〔〕,、・/:]+|(?<=[a-z])-|-(?=[a-z])")
_FOOTNOTE_MARK = re.compile(r"(?<=\S)(\s*(注|※)?\d\)|\s*※\d?)$")
_UNITS = {
    "百人|hundreds": 100,
    "千人|1,?000人|thousands?|1?,?'?000s?": 1000,
    "万人": 10_000,
    "百万人|millions?": 10**6,
}
_UNIT = r"(?:単位[:は]?|unit: ?|\(|\bin )(?:{})(?!あたり|当|対|以上|未満|[a-z\d]|,\d)"
# "Females by age" and "Deaths, women", but not "Births to women by age".
_ALONE = r"|(^|[:,-] ?|(population|number|deaths) of )({})( by | aged? | in |[,:]|$)"
# What confines a table to one part, and the words for the other part, with which it does not.
_PARTS = (
    ("sex", "male", r"[(【-]男[性子]?([)】]|$)|男[性子]人口|\((males?|men)\)|\bmale (pop|birth|death)"
     + _ALONE.format("males|men"),
     "女|female|women"),
    ("sex", "female", r"[(【-]女[性子]?([)】]|$)|女[性子]人口|\((females?|women)\)|female (pop|birth|death)"
     + _ALONE.format("females|women"),
     r"男|\b(male|men)"),
    ("nationality", "citizen", r"日本人|\bcitizens\b", "外国人|foreign|non-"),
    ("nationality", "foreign", r"外国人|\bforeign(ers| resid| popul)",
     "日本人|citizen|japanese|nationals|excl|除"),
    ("kind", "register", "住民基本台帳|regist", "推計|estimate|国勢調査|census"),
    ("kind", "estimate", "推計人口|人口推計|estimate", "将来"),
)  # fmt: skip
_EVERYONE = re.compile(r"総人口|国籍総数|総計|外国人[^()]{0,4}含|[(,]移動者|incl\S* foreign")


@lru_cache(maxsize=10_000)
def read_label(label: str) -> Facets | None:
    """None unless every part of the label is understood."""
    text, position = spelling.plain(label), 0
    if text.count("(") < text.count(")") or "※" in text:
        text = _FOOTNOTE_MARK.sub("", text)
    if not spelling.DATE.fullmatch(text) and (span := spelling.year_span(text)):
        return {"year": str(span.year)}
    parts = []
    while position < len(text):
        if match := _WORD.match(text, position):
            parts.append(WORDS[match[0]])
        elif match := _SEX_BEFORE_AGE.match(text, position):
            parts.append({"sex": "male" if match[1] == "m" else "female"})
        elif match := spelling.DATE.match(text, position):
            date = spelling.date_of(match)
            parts.append({facet: str(number) for facet, number in date._asdict().items() if number})
        elif match := _MONTH.match(text, position):
            parts.append({"month": match[1]})
        elif match := spelling.AGE.match(text, position):
            try:
                parts.append({"age": cells.age(match[0])})
            except UnfitError:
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
    """The unit, and the sex, nationality or kind that a title gives its whole table."""
    text = spelling.plain(title)
    facets = {
        facet: value
        for facet, value, words, others in _PARTS
        if re.search(words, text) and not re.search(others, text)
    }
    for words, size in _UNITS.items():
        if re.search(_UNIT.format(words), text):
            facets["unit"] = str(size)
    return facets | ({"nationality": "total"} if _EVERYONE.search(text) else {})

"""What a title says about the numbers under it."""

import re

from idou.inputs.words.dates import DATE, DAY, plain_date
from idou.inputs.words.labels import Facets, read_label
from idou.inputs.words.languages import pattern, says
from idou.inputs.words.text import plain, spaced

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
# Before a title: "Table 3." or "MYE2:".
_TABLE_NUMBER = re.compile(r"^[a-z]* ?\d[\w.-]*([:.]| -) |^[a-z-]*\d+[.-]\d[\d.-]* |^[○●■□] ?")
_PHRASE_END = re.compile(r"[,;:()\[\]\n]| - ")
_STATED_UNIT = re.compile(
    r"(?:単位|单位|單位|단위) ?[:は]? ?([^()\n]+)|\b(?:units?|unité|unidad|einheit) ?: ?([^()\n]+)"
)


def read_title(title: str) -> Facets:
    """The unit, and the sex, nationality or kind that a title gives its whole table."""
    text = plain(title)
    facets: Facets = {}
    # In any language, a phrase of its own may give these.
    lines = (_PHRASE_END.split(spaced(line)) for line in title.split("\n"))
    phrases = [said for line in lines for phrase in line if (said := read_label(phrase))]
    for facet in ("sex", "unit"):
        if len(values := {said[facet] for said in phrases if facet in said}) == 1:
            facets[facet] = values.pop()
    if len({(read_label(word) or {}).get("sex") for word in re.findall(r"\w+", spaced(title))} - {None}) > 1:
        facets.pop("sex", None)
    for facet, value, words, others in _PARTS:
        if re.search(words, text) and not re.search(others, text):
            facets[facet] = value
    for words, size in _UNITS.items():
        if re.search(_UNIT.format(words), text):
            facets["unit"] = str(size)
    return facets | ({"nationality": "total"} if _EVERYONE.search(text) else {})


def subject_of(line: str) -> Facets | None:
    """What a line of a title says apart from its variables and its date, if all of that is understood."""
    text = _TABLE_NUMBER.sub("", spaced(line))
    # In 出生数，母の年齢別 it stands first after all.
    rest = pattern("subject_follows").sub("", text)
    text = pattern("title_ends").split(rest if rest[:1] not in ("", "(") else text)[0]
    text = pattern("title_fillers").sub(" ", text)
    text = DAY.sub(" ", DATE.sub(" ", plain_date(text)))
    return read_label(text) if text.strip(" -") else None


def stated_units(title: str) -> list[str]:
    """What follows "Unit:". A table with rates beside its counts lists several."""
    stated = (one or other for line in title.split("\n") for one, other in _STATED_UNIT.findall(spaced(line)))
    return [unit.strip() for units in stated for unit in re.split(r"[、・;]|,(?!000)", units) if unit.strip()]


def size_of(unit: str) -> int | None:
    """How many people the unit is. None for one that is not of people, or is not understood."""
    power = re.match(r"10\^(\d) ", unit)
    facets = None if says("rates", unit) else read_label(unit[power.end() if power else 0 :])
    if facets is None or {"age", "year"} & set(facets):
        return None
    return int(10 ** int(power[1])) if power else int(facets.get("unit", 1))

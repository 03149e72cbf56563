"""The many ways in which people write an age or a date."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

_SIGNS = str.maketrans({**dict.fromkeys("〜~‐‑‒–—―−", "-"), **dict.fromkeys("\u200b\ufeff\u2060")})
_NEEDLESS_SPACE = re.compile(r"(?<=[^\x00-\x7f]) | (?=[^\x00-\x7f])|(?<=[-<(]) | (?=[-+)])")
_COMMON_KANJI = str.maketrans(
    "檮龍﨑嵜嶋嶌澤邊邉濱濵舘條竈櫻國廣德髙惠龜藏萬會與瀧齋齊冨鶯諫曾槇籠驒塚ノ之",
    "梼竜崎崎島島沢辺辺浜浜館条釜桜国広徳高恵亀蔵万会与滝斎斉富鴬諌曽槙篭騨塚のの",
)
_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_ERAS |= dict(zip("tshr", list(_ERAS.values())[1:], strict=True))

_YEARS_OLD = r"(?:歳|才|\ ?(?:years?|yrs?)(?:\ old|\ of\ age)?|\ ?(?:år|jahren?|jahr|ans?)\b|-jährige)"
_OR_MORE = r"\ (?:and|or|&|und|och|og|et|ou)\ ?(?:over|older|above|more|mehr|älter|äldre|eldre|derover|plus)"
# With Eurostat's codes: Y_LT5, Y5-9, Y_GE85, and SDMX's Y5T9.
AGE = re.compile(
    rf"""(?:(?:aged?|from)\ ?|y(?=\d))?(?:
        (?:(?:under|less\ than|unter|moins\ de|y\ lt)\ ?|<)(?P<under>\d{{1,3}}){_YEARS_OLD}?
        | y\ ge(?P<at_least>\d{{1,3}})
        | (?P<first>\d{{1,3}})(?:\.0+)?{_YEARS_OLD}?(?:
            \ (?:bis\ unter|to\ under)\ (?P<short_of>\d{{1,3}}){_YEARS_OLD}?
            | (?:-|\ to\ |à|t|\ )(?P<last>\d{{1,3}}){_YEARS_OLD}?
            | 以上(?P<below>\d{{1,3}})歳未満
            | (?P<open>\+|以上|-(?!\w)|{_OR_MORE}|\ ?plus){_YEARS_OLD}?
            | (?P<less>未満) | (?P<at_most>以下)
        )?
    )(?![\d年月])""",
    re.VERBOSE | re.ASCII,
)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
DATE = re.compile(
    r"""(?:
        mid[-\ ]? | (?:0?[1-9]|[12]\d|3[01])\.(?P<dotted_month>0?[1-9]|1[0-2])\.
        | q(?P<quarter_first>[1-4])[-\ ]
        | (?:\d{1,2}(?:st|th)?\ )?(?P<month_name>jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)
            (?:uary|ruary|ch|il|e|y|ust|tember|ober|ember)?\.?(?:\ \d{1,2},)?\ (?=[12]\d{3})
    )?(?:
        (?P<era>明治|大正|昭和|平成|令和|[tshr])\.?(?P<reign>[1-9]\d?|0[1-9]|元)年?(?:\([12]\d{3}年?\))?
        | (?:fy\ ?)?(?P<year>[12]\d{3})(?:\.0+|年?\((?:明治|大正|昭和|平成|令和)(?:\d{1,2}|元)年?\))?
    )(?!\d)年?度?
    (?:
        (?P<month>\d{1,2})月(?:\d{1,2}日)?
        | (?:[-/]|-?m)(?P<iso_month>0?[1-9]|1[0-2])(?:[-/]\d{1,2})?(?![\d-])
        | [-\ ]?[qk](?P<quarter>[1-4])(?!\d)
    )?
    (?:現在|\ year(?!s))?""",
    re.VERBOSE | re.ASCII,
)
_YEAR_SPAN = re.compile(r"(?:fy ?)?([12]\d{3}) ?[-/] ?(\d\d|[12]\d{3})")
_YEAR_END = re.compile(r".*(12[-/]31|12月31日(現在)?)|31(\.12\.|(st)? dec).*|dec\w* 31,.*")
_MONTH_NAME = f"({'|'.join(_MONTHS)})[a-z]*"
# What Excel makes of the ages 1-4, 5-9 and 10-14: a date in any locale's spelling, or its serial number.
_EXCEL_DATE = re.compile(
    rf"\d+[-. ]+{_MONTH_NAME}.*|{_MONTH_NAME}[-. ]+\d+"
    r"|(\d+年)?\d+月(\d+日)?|\d+[-/.]\d+[-/.]\d+.*|\d+/\d+|[34]\d{4}"
)


class Date(NamedTuple):
    year: int
    month: int | None
    quarter: int | None = None


@lru_cache(maxsize=50_000)
def plain(text: str) -> str:
    """Lower case, with digits, dashes and spaces each in one form."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
    return _NEEDLESS_SPACE.sub("", " ".join(text.translate(_SIGNS).replace("_", " ").casefold().split()))


def folded(name: str) -> str:
    """A name without what differs between its spellings: case, spaces, accents, ケ for ヶ."""
    text = unicodedata.normalize("NFD", plain(name))
    return re.sub("[ \u0300-\u036f]", "", text).replace("ヶ", "ケ").replace("ヵ", "カ")


def in_common_kanji(name: str) -> str:
    """A folded name with 梼 for 檮, say. Two places may differ by no more, as 鹿島市 and 鹿嶋市 do."""
    return name.translate(_COMMON_KANJI)


def age_range(match: re.Match[str]) -> tuple[int, int | None]:
    """First and last age of a match of `AGE`. The last is None when the group is open."""
    if match["under"] or match["less"]:
        return 0, int(match["under"] or match["first"]) - 1
    if match["at_least"]:
        return int(match["at_least"]), None
    first = int(match["first"])
    if match["at_most"]:
        return 0, first
    if end := match["below"] or match["short_of"]:
        return first, int(end) - 1
    return first, None if match["open"] else int(match["last"] or first)


def date_of(match: re.Match[str]) -> Date:
    """The date in a match of `DATE`. A fiscal year counts as the year in which it starts."""
    year = int(match["year"] or _ERAS[match["era"]] + int(match["reign"].replace("元", "1")))
    month = match["month"] or match["iso_month"] or match["dotted_month"]
    month = month or (match["month_name"] and _MONTHS.index(match["month_name"]) + 1)
    quarter = match["quarter"] or match["quarter_first"]
    return Date(year, int(month) if month else None, int(quarter) if quarter else None)


def read_date(text: str) -> Date | None:
    match = DATE.fullmatch(plain(text))
    return date_of(match) if match else year_span(text)


def year_span(text: str) -> Date | None:
    """2019-20 and 2019/2020 are filed under the year in which they start."""
    match = _YEAR_SPAN.fullmatch(plain(text))
    is_span = match and str(int(match[1]) + 1).endswith(match[2])
    return Date(int(match[1]), None) if match and is_span else None


def are_year_spans(labels: Collection[str]) -> bool:
    """2009-10 alone may be October. Beside 2010-11, it is not."""
    return all(map(year_span, labels))


def are_year_ends(labels: Collection[str]) -> bool:
    return all(_YEAR_END.fullmatch(plain(label)) for label in labels)


def years_in(title: str) -> list[int]:
    """The distinct years that a title names, in order. A table's number, such as H27, is no year."""
    spans_apart = re.sub(r"(\d{4}|年度?)-(?=\d{4}|\D)", r"\1 to ", plain(title))
    matches = re.finditer(rf"(?<![\da-z.,-])(?:{DATE.pattern})", spans_apart, DATE.flags)
    years = [date_of(match).year for match in matches if match["year"] or "年" in match[0]]
    return list(dict.fromkeys(year for year in years if 1850 <= year <= 2200))


def is_excel_date(text: str) -> bool:
    return bool(_EXCEL_DATE.fullmatch(plain(text)))

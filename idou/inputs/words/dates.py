"""The many ways in which people write a date."""

import re
from collections.abc import Collection
from typing import NamedTuple

from idou.inputs.words.languages import MONTHS
from idou.inputs.words.text import plain, spaced

_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_ERAS |= dict(zip("tshr", list(_ERAS.values())[1:], strict=True))
_ERAS |= {"民國": 1911}

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
DATE = re.compile(
    r"""(?:
        mid[-\ ]? | (?:0?[1-9]|[12]\d|3[01])\.(?P<dotted_month>0?[1-9]|1[0-2])\.
        | q(?P<quarter_first>[1-4])[-\ ]
        | (?:\d{1,2}(?:st|th)?\ )?(?P<month_name>jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)
            (?:uary|ruary|ch|il|e|y|ust|tember|ober|ember)?\.?(?:\ \d{1,2},)?\ (?=[12]\d{3})
    )?(?:
        (?P<era>明治|大正|昭和|平成|令和|民國|[tshr])\.?(?P<reign>(?<=國)1\d\d|[1-9]\d?|0[1-9]|元)年?(?:\([12]\d{3}年?\))?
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
_KOREAN = str.maketrans("년월일", "年月日")
_IN_WORDS = re.compile(
    r"(?:(?P<day>\d\d?)(?:er|st|th|[.o°])? ?(?:de )?)?"
    rf"(?<![a-z])(?P<month>{'|'.join(MONTHS)}) ?(?:de )?(?P<year>[12]\d{{3}})"
)
# A day of every year, as in "1 July" and "July 1".
_MONTH_WORD = "|".join(sorted(MONTHS, key=len, reverse=True))
DAY = re.compile(
    rf"\d\d?(?:er|st|th|[.o°])? ?(?:de )?({_MONTH_WORD})(?![a-z])|({_MONTH_WORD}) \d\d?(?![\d-])"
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


def plain_date(text: str) -> str:
    """In plain spelling, with the day and month of any language as 2020年4月1日."""
    text = plain(text).translate(_KOREAN)
    return _IN_WORDS.sub(lambda date: f"{date['year']}年{MONTHS[date['month']]}月{date['day'] or 1}日", text)


def date_of(match: re.Match[str]) -> Date:
    """The date in a match of `DATE`. A fiscal year counts as the year in which it starts."""
    year = int(match["year"] or _ERAS[match["era"]] + int(match["reign"].replace("元", "1")))
    month = match["month"] or match["iso_month"] or match["dotted_month"]
    month = month or (match["month_name"] and _MONTHS.index(match["month_name"]) + 1)
    quarter = match["quarter"] or match["quarter_first"]
    return Date(year, int(month) if month else None, int(quarter) if quarter else None)


def read_date(text: str) -> Date | None:
    match = DATE.fullmatch(plain_date(text))
    return date_of(match) if match else year_span(text)


def as_a_date(text: str) -> str:
    """Of a label that is known to be one: with no mark of a provisional year, and 20230101 with dashes."""
    return re.sub(r"^([12]\d{3})([01]\d)([0-3]\d)?$", r"\1-\2-01", re.sub(r"[*+]+$| ?\([a-z]\)$", "", text))


def year_span(text: str) -> Date | None:
    """2019-20 and 2019/2020 are filed under the year in which they start."""
    match = _YEAR_SPAN.fullmatch(plain(text))
    is_span = match and str(int(match[1]) + 1).endswith(match[2])
    return Date(int(match[1]), None) if match and is_span else None


def are_year_spans(labels: Collection[str]) -> bool:
    """2009-10 alone may be October. Beside 2010-11, it is not."""
    return all(map(year_span, labels))


def are_year_ends(labels: Collection[str]) -> bool:
    return all(_YEAR_END.fullmatch(plain_date(label)) for label in labels)


def years_in(title: str) -> list[int]:
    """The distinct years that a title names, in order. A table's number, such as H27, is no year."""
    spans_apart = re.sub(r"(\d{4}|年度?|[月日])-(?=\d{4}|\D)", r"\1 to ", spaced(title))
    matches = re.finditer(rf"(?<![\da-z.,-])(?:{DATE.pattern})", spans_apart, DATE.flags)
    years = [date_of(match).year for match in matches if match["year"] or "年" in match[0]]
    return list(dict.fromkeys(year for year in years if 1850 <= year <= 2200))


def carried_down(labels: list[str]) -> list[str]:
    """Dates in their order, each with the era or the year that was written once above it."""
    era, above = "", None
    dates = []
    for label in labels:
        text = plain(label)
        if whole := DATE.fullmatch(text):
            era, above = whole["era"] or "", date_of(whole)
        elif above and (month := _month_after(above, text)):
            above = Date(above.year + ((above.month, month) == (12, 1)), month)
            label = f"{above.year}年{month}月"
        elif era and re.fullmatch(r"(\d{1,3}|元)(年度?)?(\d\d?月)?末?", text):
            above = read_date(era + text.removesuffix("末"))
            label = era + text if above else label
        dates.append(label)
    return dates


def _month_after(above: Date, text: str) -> int | None:
    """A bare number is a month if it is the one after the month above it. Otherwise it may be a year."""
    if month := re.fullmatch(r"(\d\d?)月[中分]?", text):
        return int(month[1])
    return int(text) if above.month and text.isdecimal() and int(text) == above.month % 12 + 1 else None


def is_excel_date(text: str) -> bool:
    return bool(_EXCEL_DATE.fullmatch(plain(text)))

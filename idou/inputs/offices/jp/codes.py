"""Japan's area codes and names."""

import csv
import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from idou.inputs.words.text import folded, plain
from idou.paths import project_dir

JAPAN = "JP"
# Tokyo's 23 wards are municipalities, and this code is only their sum.
SPECIAL_WARDS = "13100"
# IPSS projects 13 municipalities of Fukushima only as one area, under a code of its own.
HAMADORI, HAMADORI_NAME = "07999", "浜通り地域"
HAMADORI_PARTS = frozenset(
    {"07204", "07209", "07212", "07561", "07564", *(f"0754{town}" for town in range(1, 9))}
)


class City(NamedTuple):
    name: str
    wards: int


DESIGNATED_CITIES = {
    "01100": City("札幌市", 10), "04100": City("仙台市", 5), "11100": City("さいたま市", 10),
    "12100": City("千葉市", 6), "14100": City("横浜市", 18), "14130": City("川崎市", 7),
    "14150": City("相模原市", 3), "15100": City("新潟市", 8), "22100": City("静岡市", 3),
    "22130": City("浜松市", 3), "23100": City("名古屋市", 16), "26100": City("京都市", 11),
    "27100": City("大阪市", 24), "27140": City("堺市", 7), "28100": City("神戸市", 9),
    "33100": City("岡山市", 4), "34100": City("広島市", 8), "40100": City("北九州市", 7),
    "40130": City("福岡市", 7), "43100": City("熊本市", 5),
}  # fmt: skip

# Areas that got a new code for the same land: that code, and the old one's last year.
NEW_CODES = {
    "23521": ("23236", 2009), "17344": ("17212", 2011), "23304": ("23238", 2011), "11445": ("11246", 2012),
    "12402": ("12239", 2012), "03305": ("03216", 2013), "04423": ("04216", 2016), "40305": ("40231", 2018),
    "22137": ("22140", 2023),
}  # fmt: skip
# On 1 January 2024, six of Hamamatsu's seven wards became two, and one of the six was split between them.
REDRAWN = {f"2213{ward}": "22130" for ward in range(1, 7)}
# Six villages in the Northern Territories. The register lists them with nobody, and the census not at all.
UNCOUNTED = frozenset(f"0{code}" for code in range(1695, 1701))

_CODE = re.compile(r"r?(\d{1,6})(?:\.0)?", re.ASCII)
_MUNICIPAL_CODE = re.compile(r"(0[1-9]|[1-3]\d|4[0-7])[1-7]\d\d|07999", re.ASCII)
# After a name, they point to a footnote.
_MARKS = "*※"
_COUNTY = re.compile(r"^.+?郡(?=.+[町村]$)")
_NO_MUNICIPALITY = re.compile(r"その他|集中地区|再掲|[(\[]旧|^旧|市区?町村|^町村$|大都市|^特別区$|^[\d(]")


@cache
def built_in() -> dict[str, dict[str, str]]:
    """The country and its prefectures."""
    with (project_dir() / "seeds" / "japan_areas.csv").open(encoding="utf-8", newline="") as stream:
        return {row["area"]: {k: v for k, v in row.items() if v} for row in csv.DictReader(stream)}


def is_prefecture(code: str) -> bool:
    return code != JAPAN and code in built_in()


@cache
def _by_name() -> dict[str, str]:
    codes = {"日本": JAPAN, "全国計": JAPAN, "alljapan": JAPAN}
    for code, area in built_in().items():
        english = folded(area["name_en"])
        names = [area["name"], re.sub("(?<=..)[都府県]$", "", area["name"])]
        for stem in {english, english.replace("gunma", "gumma")}:
            names += [
                stem + end for end in ("", "-ken", "-fu", "-to", "ken", "prefecture", "pref.", "metropolis")
            ]
        codes |= dict.fromkeys(map(folded, names), code)
    return codes


def code_of_name(name: str) -> str | None:
    """The prefecture or the country, in Japanese or English, with or without a number in front."""
    return _by_name().get(re.sub(r"^\d{1,6}\.?", "", folded(name).rstrip(_MARKS)))


def standard_codes(written: Iterable[str]) -> dict[str, str]:
    """The codes of one file as idou writes them: 13 for 13000, 01100 for 1100, 011002 or R01100.

    Whether they have check digits is settled for all of them at once, as 12203 may be 12203 or 01220.
    """
    digits = {text: match[1] for text in written if (match := _CODE.fullmatch(plain(text)))}
    long = [number for number in digits.values() if len(number) > 4]
    has_check_digits = all(_checks(number.zfill(6)) for number in long) and any(
        len(number) == 6 or not _standard(number) for number in long
    )
    codes = {}
    for text, number in digits.items():
        if len(number) == 6 or (has_check_digits and len(number) == 5):
            code = _standard(number.zfill(6)[:5]) if _checks(number.zfill(6)) else None
        else:
            code = _standard(number)
        if code:
            codes[text] = code
    return codes


def _checks(number: str) -> bool:
    weighted = sum(int(digit) * weight for digit, weight in zip(number, range(6, 1, -1), strict=False))
    return int(number[5]) == (11 - weighted % 11) % 10


def _standard(number: str) -> str | None:
    code = number.zfill(2) + "000" if len(number) <= 2 else number.zfill(5)
    if code == "00000":
        return JAPAN
    if code.endswith("000"):
        return code[:2] if is_prefecture(code[:2]) else None
    return code if _MUNICIPAL_CODE.fullmatch(code) else None


def split_prefecture(name: str) -> tuple[str | None, str]:
    """東京都府中市 as ("13", "府中市")."""
    name = "".join(unicodedata.normalize("NFKC", name).split()).rstrip(_MARKS)
    for length in (3, 4):
        code = code_of_name(name[:length]) if len(name) > length and name[length - 1] in "都道府県" else None
        if code:
            return code, name[length:]
    return None, name


def municipal_name(label: str) -> str | None:
    """Without its prefecture and county. None for a county, a subtotal or a former municipality."""
    _, name = split_prefecture(label)
    if name == HAMADORI_NAME:
        return name
    is_municipal = len(name) > 1 and name.endswith(tuple("市区町村")) and not _NO_MUNICIPALITY.search(name)
    return _COUNTY.sub("", name) if is_municipal else None


def parent_of(area: str) -> str | None:
    """Of a municipality or ward. One whose code no file gives has its full name for a code: 東京都府中市."""
    if _MUNICIPAL_CODE.fullmatch(area):
        prefecture = area[:2]
        cities = [city for city in DESIGNATED_CITIES if city[:3] == area[:3] and city < area]
        return cities[-1] if cities and area not in DESIGNATED_CITIES else prefecture
    named, name = split_prefecture(area)
    if not named or not municipal_name(name):
        return None
    cities = [
        code for code, city in DESIGNATED_CITIES.items() if name.startswith(city.name) and name != city.name
    ]
    return cities[0] if cities else named


def level_of(area: str) -> str | None:
    if area in built_in():
        return built_in()[area]["level"]
    parent = parent_of(area)
    return parent and ("ward" if parent in DESIGNATED_CITIES else "municipality")


def fewest_parts(area: str) -> int:
    """How many municipalities a prefecture has today, or wards a city."""
    if area in DESIGNATED_CITIES:
        return DESIGNATED_CITIES[area].wards
    if area == HAMADORI:
        return len(HAMADORI_PARTS)
    return int(built_in().get(area, {}).get("municipalities", 0))

"""The areas of an official table, without the subtotals and former municipalities listed among them."""

import re

from idou.inputs.formats.cube import Label
from idou.inputs.offices.jp import codes as japan
from idou.inputs.spec.country import TOTAL
from idou.inputs.spec.reading import Gazetteer
from idou.inputs.words.labels import untranslated
from idou.inputs.words.numerals import is_dash
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import SYNONYMS

_CODE = re.compile(r"R?\d{1,6}(\.0)?|\d{4}[A-Z]")
_DISTRICT_CODE = re.compile(r"\d{8,11}")
_CODE_AND_NAME = re.compile(r"(\d{1,6}|\d{4}[A-Z])[_\s]*(\D.*)")
# A part of a former municipality that was split says so in brackets, and has no one successor.
_FORMER = re.compile(r"\(旧[: ]?[^\[\]]+\)")
_SPACED_CODE = re.compile(r"(?<=^\d\d) (?=\d{3}$)")
_FOOTNOTE_MARK = re.compile(r"\s+\d\)$")
_CITY_CODES = {city.name: code for code, city in japan.DESIGNATED_CITIES.items()}


def is_area_label(cell: str) -> bool:
    name = match[2] if (match := _CODE_AND_NAME.fullmatch(cell)) else cell
    return bool(japan.code_of_name(name) or japan.municipal_name(name) or _FORMER.search(plain(name)))


def identify(labels: list[Label], gazetteer: Gazetteer) -> list[str | None]:
    parts = [_code_and_names(label) for label in labels]
    standard = japan.standard_codes(code for code, _ in parts)
    areas: list[str | None] = []
    prefecture = municipality = None
    for label, (written, names) in zip(labels, parts, strict=True):
        if _DISTRICT_CODE.fullmatch(label[0]):
            areas.append(_district(label[0], label[-1], gazetteer))
            continue
        name, code = names[-1] if names else "", standard.get(written)
        in_label = [japan.code_of_name(cell) or japan.split_prefecture(cell)[0] for cell in names]
        prefecture = next(filter(None, reversed(in_label)), prefecture)
        if _FORMER.fullmatch(plain(name)) and code and municipality and municipality[:2] == code[:2]:
            gazetteer.successors[code] = municipality
        area = _area(written, code, name, prefecture)
        if area and (parent := japan.parent_of(area)):
            short = japan.municipal_name(name) or ""
            city = japan.DESIGNATED_CITIES.get(parent)
            if short:
                gazetteer.names[area] = city.name + short.removeprefix(city.name) if city else short
            municipality = parent if city else area
        areas.append(area)
    return areas


def _district(written: str, name: str, gazetteer: Gazetteer) -> str:
    # A spreadsheet drops the first zero.
    code = written.zfill(len(written) | 1)
    gazetteer.districts[code] = code[:9] if code[:9] in gazetteer.districts and len(code) > 9 else code[:5]
    if name:
        gazetteer.names[code] = name
    return code


def _without_marks(cell: str) -> str:
    """A typeset name has its translation after it, and a name or a code the mark of a footnote."""
    return untranslated(_FOOTNOTE_MARK.sub("", cell)) if "(" not in plain(cell) else cell


def _code_and_names(label: Label) -> tuple[str, list[str]]:
    codes, names = [""], []
    for cell in (_SPACED_CODE.sub("", _without_marks(cell)) for cell in label if cell and not is_dash(cell)):
        if _CODE.fullmatch(cell):
            codes.append(cell)
        elif match := _CODE_AND_NAME.fullmatch(cell):
            # A shorter number before a name counts the rows, and 21大都市 has none.
            codes.append(match[1] if len(match[1]) > 4 else "")
            names.append(match[2] if "大都市" not in cell else cell)
        else:
            names.append(cell)
    japanese = [name for name in names if not name.isascii()]
    return max(reversed(codes), key=len), japanese or names


def _area(written: str, code: str | None, name: str, prefecture: str | None) -> str | None:
    word = re.sub(r"\(.*\)$|^.*の住所地", "", plain(name))
    if named := japan.code_of_name(name):
        return named
    if word in SYNONYMS["total"]:
        return code if code in japan.built_in() and len(written) > 2 else TOTAL
    for reserved in ("unknown", "abroad"):
        if word in SYNONYMS[reserved]:
            return reserved
    if not name:
        return None if code == japan.SPECIAL_WARDS else code
    short = japan.municipal_name(name)
    if not short or code in japan.UNCOUNTED:
        return None
    if code and japan.parent_of(code):
        return code
    # Some statistics give the large cities codes of their own.
    if short in _CITY_CODES:
        return _CITY_CODES[short]
    if written:
        return None
    return japan.built_in()[prefecture].get("name", "").replace("全国", "") + short if prefecture else short

"""Japan: its statistics are in the YAML files here, and this is what its areas need beyond data."""

import re
from collections.abc import Mapping

from idou.inputs.offices.jp import areas, codes, moves
from idou.inputs.offices.jp.codes import DESIGNATED_CITIES, HAMADORI, HAMADORI_PARTS, JAPAN, SPECIAL_WARDS
from idou.inputs.spec.country import Area, Country
from idou.inputs.words.text import IDEOGRAPH

# Lists of municipalities have these sums among them.
_SUBTOTAL = re.compile(r".*(郡|郡計|市計|[市郡区]部|振興局|支庁)$")
# Areas that stand for several municipalities.
_STANDS_FOR = {SPECIAL_WARDS: 23, HAMADORI: len(HAMADORI_PARTS)}
_COUNTRY_CODE = re.compile("[A-Z]{2}")
_CITY_NAMES = {code: city.name for code, city in DESIGNATED_CITIES.items()}


class Japan(Country):
    key, name, top = "jp", "japan", JAPAN

    is_area_label = staticmethod(areas.is_area_label)
    identify = staticmethod(areas.identify)
    untangle = staticmethod(moves.untangle)
    built_in = staticmethod(codes.built_in)
    standard_codes = staticmethod(codes.standard_codes)
    code_of_name = staticmethod(codes.code_of_name)
    short_name = staticmethod(codes.municipal_name)
    parent_of = staticmethod(codes.parent_of)
    level_of = staticmethod(codes.level_of)
    fewest_parts = staticmethod(codes.fewest_parts)

    def cities(self) -> Mapping[str, str]:
        return _CITY_NAMES

    def new_codes(self) -> Mapping[str, tuple[str, int]]:
        return codes.NEW_CODES

    def is_subtotal(self, name: str) -> bool:
        return bool(_SUBTOTAL.fullmatch(name))

    def locate(self, code: str, name: str, region_code: str, region: str) -> tuple[str, str] | None:
        prefecture = codes.code_of_name(region) or codes.standard_codes([region_code]).get(region_code)
        if prefecture and region_code and code.isdigit() and len(code) <= 3:
            code = prefecture + code.zfill(3)
        if prefecture and name and not code and not codes.code_of_name(name):
            code = codes.built_in()[prefecture]["name"] + codes.split_prefecture(name)[1]
        standard = codes.standard_codes([code]).values()
        is_named = (standard and codes.municipal_name(name)) or codes.code_of_name(name) in standard
        return (code, prefecture or "") if prefecture or is_named else None

    def claims(self, listed: list[Area], used: set[str], has_own_file: bool) -> bool:
        own = {area.area for area in listed}
        parents = {area.parent for area in listed if area.parent}
        undefined = (used | parents) - own
        if JAPAN in used | parents | own:
            # Among other countries' codes it is one of them.
            others = used - {JAPAN}
            return bool(listed) or has_own_file or not (others and all(map(_COUNTRY_CODE.fullmatch, others)))
        municipalities = [area for area in listed if codes.municipal_name(area.name or "")]
        has_own_file |= any(codes.standard_codes([area.area]) for area in municipalities)
        if has_own_file and (undefined or not parents):
            return True
        prefectures = set(codes.built_in()) - {JAPAN}
        if listed:
            tops = {area.parent or area.area for area in listed if area.parent not in own}
            return bool(undefined & prefectures) and tops <= prefectures
        standard = codes.standard_codes(used)
        with_prefecture = [
            text for text in used if codes.code_of_name(text) or codes.split_prefecture(text)[0]
        ]
        if 2 * len(with_prefecture) > len(used):
            return True
        if len(standard) == len(used) > 2 and any(len(text) == 6 for text in used):
            return True
        # All 47 and a stray code or two is Japan with a slip, which must not pass as another country.
        if set(standard.values()) >= prefectures and len(used) - len(standard) <= 2:
            return True
        named = {text for text in used if codes.code_of_name(text)}
        return bool(used & prefectures) and all(
            text in prefectures or codes.parent_of(text) for text in used - named
        )

    def is_sign(self, word: str | None) -> bool:
        return word == "prefecture" or bool(IDEOGRAPH.search(word or ""))

    def redrawn(self) -> Mapping[str, str]:
        return codes.REDRAWN

    def may_have_census(self, year: int, month: int | None = None) -> bool:
        return (year % 5 == 0 or year == 1947) and month in (None, 10)

    def full_name(self, name: str) -> str | None:
        short, (prefecture, _) = codes.municipal_name(name), codes.split_prefecture(name)
        return codes.built_in()[prefecture]["name"] + short if short and prefecture else short

    def other_names(self, code: str, name: str) -> list[str]:
        short = codes.municipal_name(name)
        if not (short and codes.parent_of(code)):
            return []
        prefecture = codes.built_in()[codes.split_prefecture(code)[0] or code[:2]]["name"]
        return [short, prefecture + short, re.sub("^.+?市(?=.+区$)", "", short)]

    def sums_among(self, areas: Mapping[str, Area]) -> list[str]:
        wards = [code for code in areas if code.startswith(SPECIAL_WARDS[:3]) and len(code) == 5]
        is_parent = any(area.parent == SPECIAL_WARDS for area in areas.values())
        return [SPECIAL_WARDS] if SPECIAL_WARDS in wards and len(wards) > 1 and not is_parent else []

    def regroup(self, areas: Mapping[str, Area]) -> None:
        # Hamadori is a municipality until one of its own is known, and then the area above them.
        if group := areas.get(HAMADORI):
            for part in (areas[code] for code in HAMADORI_PARTS if code in areas):
                if part.parent == group.parent:
                    part.parent, group.level = HAMADORI, "municipal_group"

    def remainder(self, area: Area, parts: list[str]) -> Area | None:
        needed = codes.fewest_parts(area.area) - sum(_STANDS_FOR.get(part, 1) - 1 for part in parts)
        # The wards that a city had before they were drawn anew are a set of their own.
        former = [code for code, city in codes.REDRAWN.items() if city == area.area]
        needed = len(former) + 1 if set(former) & set(parts) else needed
        if not 0 < len(parts) < needed:
            return None
        level = "ward" if area.area in DESIGNATED_CITIES else "municipality"
        names = f"{area.name}のその他", f"Rest of {area.name_en or area.name}"
        return Area(f"{area.area}-rest", *names, level, area.area)

"""The known areas, and which of them a cell means."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import fields

from idou.inputs.batch import Gazetteer
from idou.inputs.geography import japan
from idou.inputs.geography.hierarchy import Area
from idou.inputs.geography.japan import JAPAN

# Japanese lists of municipalities have these sums among them.
_SUBTOTAL = re.compile(r".*(郡|郡計|市計|[市郡区]部|振興局|支庁)$")


def is_japan(listed: list[Area], used: set[str], has_japanese_file: bool) -> bool:
    """`used` holds the areas as the data writes them."""
    own = {area.area for area in listed}
    parents = {area.parent for area in listed if area.parent}
    undefined = (used | parents) - own
    if JAPAN in used | parents | own:
        return True
    has_japanese_file |= any(
        japan.municipal_name(area.name or "") and japan.standard_codes([area.area]) for area in listed
    )
    if has_japanese_file and (undefined or not parents):
        return True
    prefectures = set(japan.built_in()) - {JAPAN}
    if listed:
        tops = {area.parent or area.area for area in listed if area.parent not in own}
        return bool(undefined & prefectures) and tops <= prefectures
    codes = japan.standard_codes(used)
    if 2 * sum(bool(japan.code_of_name(text)) for text in used) > len(used):
        return True
    if len(codes) == len(used) > 2 and any(len(text) == 6 for text in used):
        return True
    # All 47 and a stray code or two is Japan with a slip, which must not pass as another country.
    if set(codes.values()) >= prefectures and len(used) - len(codes) <= 2:
        return True
    is_nested = all(text in prefectures or japan.parent_of(text) for text in used)
    return bool(used & prefectures) and is_nested


class Directory:
    def __init__(self, listed: list[Area], in_japan: bool) -> None:
        self.in_japan = in_japan
        # With no list of areas at all, the areas are whatever the data mentions.
        self.is_open = not listed and not in_japan
        self.areas: dict[str, Area] = {}
        self.subtotals: set[str] = set()
        self._aliases: defaultdict[str, set[str]] = defaultdict(set)
        # Parents whose children the user has listed: nothing is added to them, and nothing is missing.
        self._closed = {area.parent for area in listed}
        if in_japan:
            self._add_japan(listed)
        else:
            self.areas = {area.area: area for area in listed}
        self.listed = {area.area for area in listed}

    def _add_japan(self, listed: list[Area]) -> None:
        standard = japan.standard_codes(code for area in listed for code in (area.area, area.parent) if code)
        own = {area.area for area in listed}
        for area in listed:
            code = standard.get(area.area, "")
            parent = standard.get(area.parent or "", area.parent)
            # A code that only looks official, under a parent of the user's own, stays as it is.
            if code and (not parent or parent in (JAPAN, code[:2], japan.parent_of(code))):
                area.area, area.parent = code, parent or japan.parent_of(code)
                area.level = area.level or (
                    japan.level_of(code) if area.parent == japan.parent_of(code) else None
                )
            elif area.parent not in own or parent in japan.built_in():
                area.parent = parent
            self.areas[area.area] = area
        for code, built_in in japan.built_in().items():
            area = self.areas.setdefault(code, Area(code))
            for field in fields(Area):
                if getattr(area, field.name) is None:
                    setattr(area, field.name, built_in.get(field.name))
        for area in listed:
            if area.parent in japan.DESIGNATED_CITIES:
                self.add(area.parent)

    def standard_codes(self, written: Iterable[str]) -> dict[str, str]:
        return japan.standard_codes(written) if self.in_japan else {}

    def add(self, code: str, name: str | None = None) -> None:
        """An area that only the data mentions."""
        if code not in self.areas:
            parent = japan.parent_of(code) if self.in_japan else None
            self.areas[code] = Area(code, level=parent and japan.level_of(code), parent=parent)
            if parent:
                self.add(parent)
        city = japan.DESIGNATED_CITIES.get(code) if self.in_japan else None
        self.areas[code].name = self.areas[code].name or name or (city and city.name)

    def learn_names(self, gazetteers: list[Gazetteer]) -> None:
        """The newest file's name stands, and every file's name finds the area."""
        for gazetteer in sorted(gazetteers, key=lambda gazetteer: -gazetteer.year):
            standard = self.standard_codes(gazetteer.names)
            for written, name in gazetteer.names.items():
                code = written if written in self.listed else standard.get(written, written)
                if self.in_japan and code not in self.areas and _SUBTOTAL.fullmatch(name):
                    self.subtotals.add(code)
                elif code in self.areas or self.is_open or (written in standard and japan.parent_of(code)):
                    self.add(code, (self.in_japan and japan.municipal_name(name)) or name)
                    self._index(code, name)
        for code, area in self.areas.items():
            self._index(code, code, area.name, area.name_en)
        for code, city in japan.DESIGNATED_CITIES.items() if self.in_japan else ():
            self._index(code, city.name)

    def _index(self, code: str, *names: str | None) -> None:
        for name in filter(None, names):
            spellings = [name.lstrip("0") or name if name == code else name]
            if self.in_japan and (short := japan.municipal_name(name)) and japan.parent_of(code):
                prefecture = japan.built_in()[japan.split_prefecture(code)[0] or code[:2]]["name"]
                spellings += [short, prefecture + short, re.sub("^.+?市(?=.+区$)", "", short)]
            for spelling in spellings:
                self._aliases[japan.folded(spelling)].add(code)

    def find(self, text: str, standard: str | None, within: str | None) -> list[str]:
        """The areas that `text` can mean. `standard` is its official code, if it is one."""
        if text in self.listed:
            return [text]
        if standard:
            return [standard] if standard in self.areas or self._may_add(standard) else []
        if text in self.areas:
            return [text]
        if self.in_japan and (code := japan.code_of_name(text)):
            return [code]
        spellings = [text, re.sub(r"^0*(\d+)(\.0)?$", r"\1", japan.folded(text))]
        if self.in_japan and (short := japan.municipal_name(text)):
            prefecture, _ = japan.split_prefecture(text)
            spellings.append(japan.built_in()[prefecture]["name"] + short if prefecture else short)
        found = next(filter(None, (self._aliases.get(japan.folded(name)) for name in spellings)), set())
        found = {code for code in found if not within or self._lies_in(code, within)}
        if not found and (self.is_open or (self.in_japan and self._may_add(text))):
            self.add(text, japan.municipal_name(text) if self.in_japan else None)
            self._index(text, text)
            return [text]
        return sorted(found)

    def _lies_in(self, code: str | None, outer: str) -> bool:
        for _ in self.areas:
            if code is None or code == outer:
                break
            code = self.areas[code].parent if code in self.areas else japan.parent_of(code)
        return code == outer

    def _may_add(self, code: str) -> bool:
        """A municipality that no file names is accepted, unless there is a full list to check it against."""
        parent = japan.parent_of(code)
        if not parent or parent in self._closed:
            return False
        named = sum(
            area.parent == parent and bool(area.name) and area.area.isdigit() for area in self.areas.values()
        )
        return named < japan.fewest_parts(parent)

    def add_remainders(self) -> None:
        """Where the files have only some of a prefecture's municipalities, their sum must not pass for it."""
        parts = Counter(area.parent for area in self.areas.values())
        for code, area in list(self.areas.items()) if self.in_japan else ():
            # One area may stand for Tokyo's 23 wards.
            needed = japan.fewest_parts(code) - (
                22 if code == japan.TOKYO and japan.SPECIAL_WARDS in self.areas else 0
            )
            if 0 < parts[code] < needed and code not in self._closed:
                level = "ward" if code in japan.DESIGNATED_CITIES else "municipality"
                rest = f"{code}-rest"
                self.areas[rest] = Area(
                    rest, f"{area.name}のその他", f"Rest of {area.name_en or area.name}", level, code
                )

    def describe(self, code: str) -> str:
        parent = self.areas.get(self.areas[code].parent or "") if code in self.areas else None
        return f"{code} in {parent.name or parent.area}" if parent else code

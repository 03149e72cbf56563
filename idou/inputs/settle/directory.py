"""The known areas, and which of them a cell means."""

import re
from collections import defaultdict
from dataclasses import fields

from idou.inputs.spec.country import Area, Country
from idou.inputs.spec.reading import Gazetteer
from idou.inputs.words.text import folded, in_common_kanji
from idou.messages import Message, say


def _loosely(name: str) -> str:
    """Without a stray point or a footnote's star after it, and in common kanji."""
    return in_common_kanji(re.sub(r"(?<=\D\D\D)[.*※]+$", "", folded(name)))


class Directory:
    def __init__(self, listed: list[Area], country: Country) -> None:
        self.country = country
        # With no list of areas at all, the areas are whatever the data mentions.
        self.is_open = not listed and not country.built_in()
        self.areas: dict[str, Area] = {}
        self.subtotals: set[str] = set()
        self._aliases: defaultdict[str, set[str]] = defaultdict(set)
        self._variants: defaultdict[str, set[str]] = defaultdict(set)
        # The tables and sources that mention each area.
        self.sources: defaultdict[str, set[tuple[str, str]]] = defaultdict(set)
        # Parents whose children the user has listed: nothing is added to them, and nothing is missing.
        self._closed = {area.parent for area in listed}
        self._add_listed(listed)
        self.listed = {area.area for area in listed}

    def _add_listed(self, listed: list[Area]) -> None:
        country, built_in = self.country, self.country.built_in()
        written = [code for area in listed for code in (area.area, area.parent) if code]
        standard = country.standard_codes(written)
        own = {area.area for area in listed}
        for area in listed:
            code = standard.get(area.area, "")
            parent, above = standard.get(area.parent or "", area.parent), country.parent_of(code)
            # A code that only looks official, under a parent of the user's own, stays as it is.
            if code and (not parent or parent in (country.top, code, above, country.parent_of(above or ""))):
                area.area, area.parent = code, parent or above
                area.level = area.level or (country.level_of(code) if area.parent == above else None)
            elif area.parent not in own or parent in built_in:
                area.parent = parent
            self.areas[area.area] = area
        for code, row in built_in.items():
            area = self.areas.setdefault(code, Area(code))
            for field in fields(Area):
                if getattr(area, field.name) is None:
                    setattr(area, field.name, row.get(field.name))
        for area in listed:
            if area.parent and area.parent in country.cities():
                self.add(area.parent)

    def add(self, code: str, name: str | None = None) -> None:
        """An area that only the data mentions."""
        if code not in self.areas:
            parent = self.country.parent_of(code)
            self.areas[code] = Area(code, level=parent and self.country.level_of(code), parent=parent)
            if parent:
                self.add(parent)
        self.areas[code].name = self.areas[code].name or name or self.country.cities().get(code)

    def learn_names(self, gazetteers: list[Gazetteer]) -> None:
        """The newest file's name stands, and every file's name finds the area."""
        for gazetteer in sorted(gazetteers, key=lambda gazetteer: -gazetteer.year):
            self._add_districts(gazetteer)
            standard = self.country.standard_codes(gazetteer.names)
            for written, name in gazetteer.names.items():
                code = written if written in self.listed else standard.get(written, written)
                is_official = written in standard and self.country.parent_of(code)
                if code not in self.areas and self.country.is_subtotal(name):
                    self.subtotals.add(code)
                elif code in self.areas or self.is_open or is_official:
                    self.add(code, self.country.short_name(name) or name)
                    self._index(code, name)
        for code, area in self.areas.items():
            self._index(code, code, area.name, area.name_en)
        for code, name in self.country.cities().items():
            self._index(code, name)

    def _add_districts(self, gazetteer: Gazetteer) -> None:
        for code, parent in gazetteer.districts.items():
            if code not in self.areas:
                self.add(parent)
                level = "subdistrict" if parent in gazetteer.districts else "district"
                self.areas[code] = Area(code, gazetteer.names.get(code), level=level, parent=parent)

    def _index(self, code: str, *names: str | None) -> None:
        for name in filter(None, names):
            own = name.lstrip("0") or name if name == code else name
            for spelling in (own, *self.country.other_names(code, name)):
                self._aliases[folded(spelling)].add(code)
                self._variants[_loosely(spelling)].add(code)

    def find(self, text: str, standard: str | None, within: str | None) -> list[str]:
        """The areas that `text` can mean. `standard` is its official code, if it is one."""
        if text in self.listed:
            return [text]
        if standard:
            return [standard] if standard in self.areas or self._may_add(standard) else []
        if text in self.areas:
            return [text]
        if code := self.country.code_of_name(text):
            return [code]
        spellings = [text, re.sub(r"^0*(\d+)(\.0)?$", r"\1", folded(text))]
        spellings += filter(None, [self.country.full_name(text)])
        found = next(filter(None, (self._aliases.get(folded(name)) for name in spellings)), set())
        # Only an area with a code of its own is found by other kanji: two bare names may be two places.
        variants = (self._variants.get(_loosely(name), ()) for name in spellings)
        found = found or {code for codes in variants for code in codes if code.isascii()}
        found = {code for code in found if not within or self.lies_in(code, within)}
        if not found and (self.is_open or self._may_add(text)):
            self.add(text, self.country.short_name(text))
            self._index(text, text, self.country.full_name(text) if self.country.parent_of(text) else None)
            return [text]
        return sorted(found)

    def named(self, name: str) -> list[str]:
        return sorted(self._aliases.get(folded(name), set()))

    def is_listed_in_full(self, parent: str | None) -> bool:
        return parent in self._closed

    def lies_in(self, code: str | None, outer: str) -> bool:
        for _ in self.areas:
            if code is None or code == outer:
                break
            code = self.areas[code].parent if code in self.areas else self.country.parent_of(code)
        return code == outer

    def _may_add(self, code: str) -> bool:
        """A municipality that no file names is accepted, unless there is a full list to check it against."""
        parent = self.country.parent_of(code)
        if not parent or parent in self._closed:
            return False
        named = sum(
            area.parent == parent and bool(area.name) and area.area.isdigit() for area in self.areas.values()
        )
        return parent in self.country.redrawn().values() or named < self.country.fewest_parts(parent)

    def add_remainders(self) -> None:
        parts = defaultdict(list)
        for area in self.areas.values():
            parts[area.parent].append(area.area)
        for code, area in list(self.areas.items()):
            if code not in self._closed and (rest := self.country.remainder(area, parts[code])):
                self.areas[rest.area] = rest

    def describe(self, code: str) -> str | Message:
        parent = self.areas.get(self.areas[code].parent or "") if code in self.areas else None
        return say("inputs.area_in", area=code, parent=parent.name or parent.area) if parent else code

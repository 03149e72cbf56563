"""A municipality's own sheet, which leaves unsaid what everyone there knows: the town, and the register.

It is put in the terms of an input table, and then read like any sheet with named columns.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Sheet
from idou.inputs.layouts.choice import plans_for
from idou.inputs.layouts.header import find_header
from idou.inputs.layouts.plan import plan_for
from idou.inputs.meaning.periods import counted_on
from idou.inputs.offices.districts import WHOLE_TOWN, districts_across, districts_down, open_data, respelt
from idou.inputs.problems import InputError, Note
from idou.inputs.spec.country import Country
from idou.inputs.spec.office import Survey, TownWords
from idou.inputs.spec.reading import IN_TOWN, Reading
from idou.inputs.spec.side_file import IGNORE, file_of, stem_of
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.days import Day, day_in, day_in_name
from idou.inputs.words.labels import read_label
from idou.inputs.words.spelling import plain, years_in
from idou.messages import say


@dataclass
class TownSheet:
    sheet: Sheet
    terms: Survey
    is_place: Callable[[str], bool]
    # For its populations, unless the sheet or its side file has a kind.
    kind: str | None = None
    days: list[Day] = field(default_factory=list)
    is_a_towns: bool = False

    def with_kind(self, cube: Cube, reading: Reading) -> Cube:
        """A town counts its people from its register, where other files are censuses by default."""
        if cube.table != "population" or not (self.kind or self.is_a_towns):
            return cube
        cube.days = [day for day in self.days if day.month]
        reading.notes += [counted_on(cube.source, *day) for day in cube.days]
        if cube.axis("kind") or "kind" in cube.constants:
            return cube
        cube.constants["kind"] = kind = self.kind or "register"
        if self.kind:
            reading.details.append(say("inputs.from_title", column="kind", value=kind))
        else:
            message = say("inputs.register_assumed", source=cube.source, side=self.terms.path(cube.source))
            reading.notes.append(Note("warning", message, cause=file_of(cube.source)))
        return cube


def town_sheet(own: TownSheet, words: TownWords, country: Country, reading: Reading) -> TownSheet:
    """A sheet that is no town's stays as it is."""
    sheet, terms = own.sheet, own.terms
    if not len(sheet) or terms.name or terms.table not in (None, "population", "births", "deaths", "moves"):
        return own
    stem = stem_of(sheet.source)
    if standard := open_data(sheet, terms, words, country, reading):
        own.sheet, own.days = standard
        own.kind, own.is_a_towns = "register", True
        own.terms = terms.model_copy(update={"table": "population"})
        _leave_out_extras(own, words)
        return own
    title = find_header(sheet, terms).title
    names = [plain(text) for text in (title, sheet.name, stem)]
    town = next(filter(None, (_town_in(text, words) for text in (title, stem))), "")
    is_by_district = any(re.search(words.by_district, name) for name in names)
    if "area" not in (*terms.columns.values(), *terms.constants):
        placed = districts_down(sheet, terms, words, town, reading)
        placed = placed or (districts_across(sheet, terms, words, town) if is_by_district else None)
        if placed:
            own.sheet, own.is_a_towns, is_place = placed, True, own.is_place
            own.is_place = lambda label: IN_TOWN in label or is_place(label)
    kinds = [kind for kind, pattern in words.kinds.items() if re.search(pattern, " ".join(names))]
    own.kind = "register" if kinds == ["register"] else None
    if not (own.is_a_towns or town):
        return own
    header = find_header(own.sheet, terms)
    missing = plan_for(TABLES["population"], header, terms, {}, own.is_place).missing
    is_of_town = bool(town) and "area" in missing and not own.is_place(sheet.name) and not is_by_district
    own.is_a_towns |= is_of_town
    if not own.is_a_towns:
        return own
    own.kind = kinds[0] if len(kinds) == 1 else None
    reading.gazetteer.town = town or None
    guessed = {"area": town} if is_of_town else {}
    day = day_in(header.title) or day_in_name(sheet.name) or day_in_name(stem)
    is_dated = years_in(header.title) or "year" in (read_label(sheet.name) or {})
    if day and "year" in missing:
        own.days = [day]
        guessed |= {} if is_dated else {"year": str(day.year)}
    reading.details += [say("inputs.from_title", column=key, value=text) for key, text in guessed.items()]
    own.terms = terms.model_copy(update={"constants": guessed | terms.constants})
    _leave_out_extras(own, words)
    if any(re.search(words.population, name) for name in names) and not _has_table(own):
        own.terms = own.terms.model_copy(update={"table": "population"})
    return own


def _town_in(text: str, words: TownWords) -> str:
    towns = set(re.findall(words.town, re.sub(r"[ _]+|(?<=\d)[年月日]度?(現在)?", " ", _spaced(text))))
    return towns.pop() if len(towns) == 1 else ""


def _spaced(text: str) -> str:
    """In its plain spelling, but with the spaces that part a name from the words around it."""
    return " ".join(map(plain, text.replace("_", " ").split()))


def _leave_out_extras(own: TownSheet, words: TownWords) -> None:
    """Households, rates and differences stand beside the counts, and need no warning."""
    header = find_header(own.sheet, own.terms)
    labels = {label for stack in header.stacks.values() for label in stack}
    net = {label: "net migrants" for label in labels if re.fullmatch(words.net_moves, plain(label))}
    if net and not any((read_label(label) or {}).get("measure") == "in_migrants" for label in labels):
        for row in range(header.first_body_row):
            own.sheet = respelt(own.sheet, row, net)
        header = find_header(own.sheet, own.terms)
    extras = {
        header.label(column): IGNORE
        for column, stack in header.stacks.items()
        if WHOLE_TOWN in stack or re.fullmatch(words.beside, plain(header.label(column)))
    }
    own.terms = own.terms.model_copy(update={"columns": extras | own.terms.columns})


def _has_table(own: TownSheet) -> bool:
    try:
        plans_for(own.sheet, find_header(own.sheet, own.terms), own.terms, own.is_place)
    except InputError:
        return False
    return True

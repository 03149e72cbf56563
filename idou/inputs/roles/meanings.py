"""What the labels of one axis say: by the side file, by the office's words, and then by any language's."""

import re

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.problems import Note
from idou.inputs.roles.traits import TIME, is_age, is_named
from idou.inputs.shape.header import YEAR
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import IGNORE
from idou.inputs.words import ages
from idou.inputs.words.dates import as_a_date
from idou.inputs.words.labels import Facets, Meanings, read_header, read_label, untranslated
from idou.inputs.words.languages import TOTALS, says
from idou.inputs.words.text import plain
from idou.messages import say

# SDMX writes "F: Females".
CODE_AND_LABEL = re.compile(r"([A-Z\d_-]+): ?(.+)")
_IBERIAN_SEXES = {"H": "male", "M": "female", "HM": "total", "T": "total", "Total": "total", "": ""}
# Every label of these says which of the people are meant, and so must be known.
STRICT = ("age", "sex", "time", "multiplier")


def column_of(axis: Axis) -> str:
    """What a side file calls its role."""
    return "year" if axis.role == "time" else str(axis.role)


def read_labels(axis: Axis, cube: Cube, known: Knowledge, reading: Reading) -> tuple[Meanings, list[int]]:
    """Each label's meaning, and the labels that have none."""
    office, terms, is_down = known.office, known.terms, cube.is_down(axis)
    said = _explained(axis, known)
    texts = [office.without_code(text) for text in axis.texts]
    has_ages = axis.role == "age" or any(map(is_age, texts)) or (bool(known.tables) and not is_down)
    has_ages &= not _numbers_its_groups(axis, said)
    run = run_of_ages([said.get(plain(t), t) for t in texts], axis, known, cube, reading) if has_ages else {}
    # A fiscal year would pass for the calendar year beside it.
    has_years = axis.role == "time" and is_down and any(text.endswith("年") for text in texts)
    meanings: Meanings = []
    unknown = []
    for number, (written, text) in enumerate(zip(axis.texts, texts, strict=True)):
        spellings = _spellings(text, [] if office.labels_are_known else axis.codes[number : number + 1], axis)
        spellings[:0] = [said[plain(each)] for each in spellings if plain(each) in said]
        is_other = re.match(terms.other_items, written) or (has_years and text.endswith("年度"))
        variants = [n for n, words in enumerate(terms.variants) if terms.lists_variants and words in text]
        whole = re.fullmatch(office.whole_of_axis, plain(text))
        if spellings[0] == IGNORE or is_other:
            meanings.append(None)
        elif variants:
            meanings.append({f"variant {variants[0]:02}": text})
        elif text == axis.total or (whole and whole[1] in plain(axis.name)):
            meanings.append({})
        else:
            readings = (_facets(run.get(each, each), axis, has_ages, is_down, known) for each in spellings)
            meanings.append(next((facets for facets in readings if facets is not None), None))
            unknown += [number] if meanings[-1] is None and not is_no_count(text, axis, is_down) else []
    for number in _misprinted_ages(meanings) if has_ages and not office.labels_are_known else ():
        meanings[number] = None
        unknown.append(number)
    return meanings, unknown


def is_no_count(text: str, axis: Axis, is_down: bool) -> bool:
    """A row that repeats others, a mean age, or the total of some years or months."""
    is_mean = axis.role == "age" and is_down and says("rates", text)
    return says("listed_again", text) or is_mean or (axis.role == "time" and plain(text) in TOTALS)


def _explained(axis: Axis, known: Knowledge) -> dict[str, str]:
    """What the office says that its labels stand for, and over that the side file."""
    column, of_office = column_of(axis), known.office.labels
    # Beside H, an M is no male.
    iberian = _IBERIAN_SEXES if {"H", "M"} <= set(axis.texts) <= set(_IBERIAN_SEXES) else None
    sources = (
        *map(of_office.get, ("any", column)),
        iberian,
        *map(known.terms.labels.get, (column, axis.name)),
    )
    return {plain(old): new for source in sources for old, new in (source or {}).items()}


def _numbers_its_groups(axis: Axis, said: dict[str, str]) -> bool:
    """Under "Age group", 0 to 18 are the groups' numbers."""
    numbers = [int(text) for text in axis.texts if text.isdecimal() and text not in said]
    return (
        says("age_groups", axis.name)
        and len(numbers) > 1
        and max(numbers) - min(numbers) < len(numbers) < ages.OLD
    )


def _spellings(text: str, codes: list[str], axis: Axis) -> list[str]:
    """The likeliest first."""
    spellings = [text, untranslated(text), *codes]
    if both := CODE_AND_LABEL.fullmatch(text):
        # The code of "1: Males" is no age.
        spellings = [both[1]] if axis.role == "multiplier" else [both[2], *spellings, both[1]]
    return [*spellings, as_a_date(text)] if axis.role == "time" else spellings


def _misprinted_ages(meanings: Meanings) -> list[int]:
    """No other group stands for all of such a group's people."""
    said = [(facets or {}).get("age", "unknown") for facets in meanings]
    odd = ages.out_of_step(sorted(set(said) - {"unknown", "total"}))
    return [number for number, age in enumerate(said) if age in odd]


def _facets(text: str, axis: Axis, has_ages: bool, is_down: bool, known: Knowledge) -> Facets | None:
    is_official = known.office.labels_are_known
    if axis.role == "multiplier":
        return {"unit": str(10 ** int(text or 0))} if re.fullmatch(r"\d?", text) else None
    if text.isdigit() and not YEAR.fullmatch(text) and not has_ages:
        return {} if is_official and not axis.role and not is_named(axis) else None
    if not text and axis.role in STRICT and is_down and is_named(axis) and not is_official:
        return None
    facets = read_header(text) if is_official or not is_down else read_label(text)
    # A day of the month would pass for an age.
    if facets is None or ({"age", "month"} <= set(facets) and ("year" not in facets or text[-1].isdigit())):
        return None
    if axis.role in ("others", "summed"):
        return facets if facets == {} else None
    if axis.role == "time":
        return facets if set(facets) <= TIME and (facets or not is_down) else None
    # "Unknown" alone is an unknown age only among ages.
    is_bare_unknown = facets.get("age") == "unknown" and len(text) < 8 and "齢" not in text
    return None if is_bare_unknown and not has_ages and not axis.role else facets


def run_of_ages(
    texts: list[str], axis: Axis, known: Knowledge, cube: Cube, reading: Reading
) -> dict[str, str]:
    """What the run of ages shows of each."""
    if len(texts) > 3 * ages.OLDEST_AGE:
        return {}
    unread = [text for text in texts if re.search(r"\d", text) and read_label(text) is None]
    is_open = unread and not known.office.labels_are_known
    found = ages.in_any_words(texts, are_ages=axis.role == "age") if is_open else {}
    found = found or ages.short_of_their_ends(texts)
    counts = all(table.counts_people and table.additive for table in known.tables)
    if not found and counts and not known.office.labels_are_known:
        is_mothers = axis.column == "mother_age" or not any(text.strip("0") == "" for text in texts if text)
        if found := ages.from_lower_bounds(texts, ends_open=not is_mothers):
            about = {"source": cube.source, "labels": list(found), "ages": list(found.values())}
            reading.notes.append(Note("note", say("inputs.ages_as_groups", **about)))
        elif found := ages.with_open_end(texts):
            about = {"source": cube.source, "age": next(iter(found.values()))}
            reading.notes.append(Note("note", say("inputs.last_age_open.oldest", **about)))
    return found

"""Whether the areas are those of a country that is built in."""

from duckdb import DuckDBPyConnection

from idou.inputs.offices import COUNTRIES
from idou.inputs.problems import Note
from idou.inputs.queries import Queries
from idou.inputs.spec.country import Area, Country
from idou.inputs.spec.reading import Gazetteer
from idou.messages import say

sql = Queries(__file__)


def country_of(
    connection: DuckDBPyConnection,
    own: list[Area],
    used: set[str],
    gazetteers: list[Gazetteer],
    chosen: str | None,
) -> tuple[Country, list[Note]]:
    """`chosen` is the `country` of idou.yml. Without it, the areas or the files must show one."""
    shown = {gazetteer.country for gazetteer in gazetteers}
    claimed = (
        each
        for each in COUNTRIES
        if (each.top == chosen if chosen else each.claims(own, used, each.key in shown))
    )
    country = next(claimed, Country())
    is_plain = bool(chosen or own) or country.key in shown or country.top in used
    misfits, fits = _misnamed(gazetteers, country, own)
    if misfits and not (
        fits or chosen or own or country.key in shown or used >= country.built_in().keys() - {country.top}
    ):
        return Country(), []
    notes = [Note("warning", say("inputs.names_misfit", areas=misfits))] * bool(misfits)
    if not country.key or is_plain:
        return country, notes
    # Many countries number their regions from 01.
    is_bare = used < country.built_in().keys() - {country.top} and not fits
    words = [word for (word,) in sql.run(connection, "words")]
    if (
        is_bare
        and not any(gazetteer.is_in_ideographs for gazetteer in gazetteers)
        and not any(map(country.is_sign, words))
    ):
        return Country(), [Note("note", say(f"inputs.{country.name}_not_assumed", areas=sorted(used)))]
    return country, [*notes, Note("note", say(f"inputs.{country.name}_assumed"))]


def _misnamed(gazetteers: list[Gazetteer], country: Country, own: list[Area]) -> tuple[list[str], int]:
    """Built-in codes whose names in a file are not theirs, and how many have their own."""
    misfits, fits = [], 0
    built_in = country.built_in().keys() - {country.top} - {area.area for area in own}
    for gazetteer in gazetteers:
        codes = {
            text: code for text, code in country.standard_codes(gazetteer.names).items() if code in built_in
        }
        meant = {text: country.code_of_name(gazetteer.names[text]) for text in codes}
        fitting = sum(meant[text] == code for text, code in codes.items())
        fits += fitting
        # Among names that fit, one that is not known is only spelt otherwise.
        misfits += [
            f"{text} {gazetteer.names[text]}"
            for text in codes
            if meant[text] != codes[text] and (meant[text] or not fitting)
        ]
    return misfits, fits

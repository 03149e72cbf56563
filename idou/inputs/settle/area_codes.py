"""Give every area in the data its one code, and complete `raw.areas`."""

from collections import defaultdict
from dataclasses import fields
from operator import attrgetter
from typing import NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.problems import Findings, Note, Problem
from idou.inputs.queries import Queries
from idou.inputs.settle.countries import country_of
from idou.inputs.settle.directory import Directory
from idou.inputs.settle.districts import place_districts
from idou.inputs.settle.hierarchy import nest, settle_tree
from idou.inputs.spec.country import Area
from idou.inputs.spec.reading import CODED, IN_TOWN, Gazetteer
from idou.inputs.spec.side_file import file_of, side_path
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import SYNONYMS
from idou.messages import say

sql = Queries(__file__)
UNLISTED_WITHIN = "other:"
AREA_FIELDS = [field.name for field in fields(Area)]


class Mention(NamedTuple):
    table: str
    column: str
    prefix: str
    text: str
    source: str
    line: int
    repeats: int


def settle_codes(
    connection: DuckDBPyConnection,
    gazetteers: list[Gazetteer],
    withins: dict[str, str],
    areas_read: bool,
    chosen: str | None,
) -> tuple[Directory, Findings]:
    """Rewrites the area columns of `raw`. `withins` has the sources whose names lie within one area."""
    rows = sql.run(connection, "listed", fields=", ".join(AREA_FIELDS))
    own, mentions = [Area(*row) for row in rows], _mentions(connection)
    districts = [mention for mention in mentions if IN_TOWN in mention.text]
    mentions = [mention for mention in mentions if IN_TOWN not in mention.text]
    used = {mention.text for mention in mentions if mention.table != "area_changes"}
    used |= {mention.text.partition(IN_TOWN)[0] for mention in districts} - {""}
    country, notes = country_of(connection, own, used, gazetteers, chosen)
    directory = Directory(own, country)
    directory.learn_names(gazetteers)
    placed = place_districts([(m.source, m.text) for m in districts], directory, withins, gazetteers, notes)
    abroad = {mention: None for mention in mentions if _is_abroad(mention, directory)}
    sums = {parent for gazetteer in gazetteers for parent in gazetteer.parents.values()}
    codes, problems = _resolve([each for each in mentions if each not in abroad], directory, withins, sums)
    for mention in districts:
        if isinstance(found := placed[mention.source, mention.text], str):
            codes[mention] = found
        else:
            cell = mention.text.rpartition(IN_TOWN)[2].partition(CODED)[0]
            message = say("inputs.bad_cell", column=mention.column, cell=cell, fault=found)
            problems.append(Problem(mention.source, mention.line, message, mention.repeats))
    _drop_subtotals(codes, directory, notes)
    _rewrite(connection, {**codes, **abroad})
    for source, text in {mention.source: mention.text for mention in abroad}.items():
        notes.append(
            Note("warning", say("inputs.abroad_in_flows", source=source, label=text), cause=file_of(source))
        )
    if directory.is_open:
        nest(directory.areas, gazetteers)
    former = {code for mention, code in codes.items() if mention.column == "old_area"}
    unnamed = (code for code, area in directory.areas.items() if not (area.name or area.source_file))
    nameless = [code for code in unnamed if code not in former]
    if country.key and nameless:
        notes.append(Note("note", say("inputs.areas_without_names", areas=nameless)))
    # With the areas file itself unreadable, every code would be reported for nothing.
    return directory, (problems if areas_read else [], notes)


def write_areas(connection: DuckDBPyConnection, directory: Directory) -> list[Problem]:
    directory.country.regroup(directory.areas)
    directory.add_remainders()
    problems = settle_tree(directory.areas)
    if directory.areas:
        columns = zip(*map(attrgetter(*AREA_FIELDS), directory.areas.values()), strict=True)
        sql.run(connection, "replace_areas", settled=pa.table(dict(zip(AREA_FIELDS, columns, strict=True))))
    return problems


def _is_abroad(mention: Mention, directory: Directory) -> bool:
    """Flows are within the country, unless the user's own list has such an area."""
    if mention.table != "flows" or plain(mention.text) not in SYNONYMS["abroad"]:
        return False
    return not any(mention.text in (area.area, area.name, area.name_en) for area in directory.areas.values())


def _mentions(connection: DuckDBPyConnection) -> list[Mention]:
    mentions = []
    for table in TABLES.values():
        for column in (column for column in table.columns if column.cells == "area"):
            rows = sql.run(connection, "mentions", table=table.name, column=column.name)
            for text, *place in rows:
                is_within = "other" in column.reserved_codes and text.startswith(UNLISTED_WITHIN)
                prefix = UNLISTED_WITHIN * is_within
                if text not in column.reserved_codes:
                    written = text.removeprefix(prefix)
                    mentions.append(Mention(table.name, column.name, prefix, written, *place))
    return mentions


def _resolve(
    mentions: list[Mention], directory: Directory, withins: dict[str, str], sums: set[str]
) -> tuple[dict[Mention, str | None], list[Problem]]:
    written: defaultdict[str, set[str]] = defaultdict(set)
    for mention in mentions:
        written[mention.source].add(mention.text)
    standard = {source: directory.country.standard_codes(texts) for source, texts in written.items()}
    codes: dict[Mention, str | None] = {}
    problems = []
    within = {
        source: [*directory.find(text, directory.country.standard_codes([text]).get(text), None), text][0]
        for source, text in withins.items()
    }
    # Former areas first, as no list has them; then the longer spelling of a code, which has its zeros.
    for mention in sorted(mentions, key=lambda mention: (mention.column != "old_area", -len(mention.text))):
        code = standard[mention.source].get(mention.text)
        reserved = _reserved(mention)
        if reserved or (code or mention.text) in directory.subtotals:
            codes[mention] = reserved
            continue
        found = directory.find(mention.text, code, within.get(mention.source))
        if not found and mention.column == "old_area":
            found = [code or mention.text]
        if len(found) == 1:
            directory.add(found[0])
            directory.sources[found[0]].add((mention.table, mention.source))
            codes[mention] = found[0]
        elif not found and mention.text in sums:
            codes[mention] = None
        else:
            problems.append(_unplaced(mention, found, directory))
    return codes, problems


def _reserved(mention: Mention) -> str | None:
    column = TABLES[mention.table].column(mention.column)
    return next((code for code in column.reserved_codes if plain(mention.text) in SYNONYMS[code]), None)


def _unplaced(mention: Mention, found: list[str], directory: Directory) -> Problem:
    areas, side = list(map(directory.describe, found)), side_path(mention.source)
    ambiguous = say("inputs.ambiguous_area", count=len(found), areas=areas, side=side)
    fault = ambiguous if found else say("inputs.unknown_area")
    message = say("inputs.bad_cell", column=mention.column, cell=mention.text, fault=fault)
    return Problem(mention.source, mention.line, message, mention.repeats)


def _drop_subtotals(codes: dict[Mention, str | None], directory: Directory, notes: list[Note]) -> None:
    for total in directory.country.sums_among(directory.areas):
        del directory.areas[total]
        codes |= {mention: None for mention, code in codes.items() if code == total}
    dropped = [mention for mention, code in codes.items() if code is None]
    for source in sorted({mention.source for mention in dropped}):
        texts = [mention.text for mention in dropped if mention.source == source]
        notes.append(Note("note", say("inputs.subtotals_left_out", source=source, areas=texts)))


def _rewrite(connection: DuckDBPyConnection, codes: dict[Mention, str | None]) -> None:
    changes = defaultdict(list)
    for (table, column, prefix, text, source, *_), code in codes.items():
        if code != text:
            changes[table, column].append((source, prefix + text, code and prefix + code))
    for (table, column), rows in changes.items():
        cells = [pa.array(each, pa.string()) for each in zip(*rows, strict=True)]
        spellings = pa.table(cells, ["source", "written", "code"])
        sql.run(connection, "respell", table=table, column=column, spellings=spellings)

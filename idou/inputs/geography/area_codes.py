"""Give every area in the data its one code, and complete `raw.areas`."""

from collections import defaultdict
from dataclasses import astuple, fields
from typing import NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.batch import Gazetteer
from idou.inputs.geography import japan
from idou.inputs.geography.directory import Directory, is_japan
from idou.inputs.geography.hierarchy import Area, settle_tree
from idou.inputs.problems import Findings, Note, Problem, listed, quoted
from idou.inputs.side_file import suggest
from idou.inputs.spelling import plain
from idou.inputs.tables import TABLES
from idou.inputs.vocabulary import SYNONYMS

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
    connection: DuckDBPyConnection, gazetteers: list[Gazetteer], withins: dict[str, str], areas_read: bool
) -> tuple[Directory, Findings]:
    """Rewrites the area columns of `raw`. `withins` has the sources whose names lie within one area."""
    rows = connection.execute(f"select {', '.join(AREA_FIELDS)} from raw.areas").fetchall()
    own, mentions = [Area(*row) for row in rows], _mentions(connection)
    used = {mention.text for mention in mentions if mention.table != "area_changes"}
    has_japanese_file = any(gazetteer.is_japanese for gazetteer in gazetteers)
    directory = Directory(own, is_japan(own, used, has_japanese_file))
    directory.learn_names(gazetteers)
    notes = []
    if directory.in_japan and not own and not has_japanese_file and japan.JAPAN not in used:
        message = "With no areas file, codes 01 to 47 are read as Japan's prefectures."
        notes.append(Note("note", "japan_assumed", message))
    codes, problems = _resolve(mentions, directory, withins)
    _drop_subtotals(codes, directory, notes)
    _rewrite(connection, codes)
    former = {code for mention, code in codes.items() if mention.column == "old_area"}
    nameless = [
        code
        for code, area in directory.areas.items()
        if code not in former and not (area.name or area.source_file)
    ]
    if directory.in_japan and nameless:
        message = (
            f"No file names these municipalities, so only their codes vouch for them: {listed(nameless)}."
        )
        notes.append(Note("note", "areas_without_names", message))
    # With the areas file itself unreadable, every code would be reported for nothing.
    return directory, (problems if areas_read else [], notes)


def write_areas(connection: DuckDBPyConnection, directory: Directory) -> list[Problem]:
    directory.add_remainders()
    problems = settle_tree(directory.areas)
    connection.execute("delete from raw.areas")
    if directory.areas:
        columns = zip(*map(astuple, directory.areas.values()), strict=True)
        connection.register("settled", pa.table(dict(zip(AREA_FIELDS, columns, strict=True))))
        connection.execute("insert into raw.areas by name select * from settled")
        connection.unregister("settled")
    return problems


def _mentions(connection: DuckDBPyConnection) -> list[Mention]:
    mentions = []
    for table in TABLES.values():
        for column in (column for column in table.columns if column.is_area):
            rows = connection.execute(f"""
                select {column.name}, source_file, min(source_line), count(*)
                from raw.{table.name} where {column.name} is not null group by all order by 2, 3
            """).fetchall()
            for text, *place in rows:
                prefix = UNLISTED_WITHIN * (
                    "other" in column.reserved_codes and text.startswith(UNLISTED_WITHIN)
                )
                if text not in column.reserved_codes:
                    mentions.append(
                        Mention(table.name, column.name, prefix, text.removeprefix(prefix), *place)
                    )
    return mentions


def _resolve(
    mentions: list[Mention], directory: Directory, withins: dict[str, str]
) -> tuple[dict[Mention, str | None], list[Problem]]:
    written: defaultdict[str, set[str]] = defaultdict(set)
    for mention in mentions:
        written[mention.source].add(mention.text)
    standard = {source: directory.standard_codes(texts) for source, texts in written.items()}
    codes: dict[Mention, str | None] = {}
    problems = []
    within = {
        source: [*directory.find(text, directory.standard_codes([text]).get(text), None), text][0]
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
            codes[mention] = found[0]
        else:
            problems.append(_unplaced(mention, found, directory))
    return codes, problems


def _reserved(mention: Mention) -> str | None:
    column = next(column for column in TABLES[mention.table].columns if column.name == mention.column)
    return next((code for code in column.reserved_codes if plain(mention.text) in SYNONYMS[code]), None)


def _unplaced(mention: Mention, found: list[str], directory: Directory) -> Problem:
    subject = f"{mention.column} {quoted(mention.text)}"
    if found:
        what = f"{subject} is the name of {len(found)} areas: {', '.join(map(directory.describe, found[:6]))}"
        remedy = f"Use its code, add a prefecture column, or {suggest(mention.source, 'within: AREA')}."
    else:
        what, remedy = f"{subject} is not a known area", "Correct it, or add the area to the areas file."
    return Problem(mention.source, mention.line, what, remedy, mention.repeats)


def _drop_subtotals(codes: dict[Mention, str | None], directory: Directory, notes: list[Note]) -> None:
    wards = [code for code in directory.areas if code.startswith(japan.SPECIAL_WARDS[:3]) and len(code) == 5]
    is_parent = any(area.parent == japan.SPECIAL_WARDS for area in directory.areas.values())
    if directory.in_japan and japan.SPECIAL_WARDS in wards and len(wards) > 1 and not is_parent:
        del directory.areas[japan.SPECIAL_WARDS]
        codes |= {mention: None for mention, code in codes.items() if code == japan.SPECIAL_WARDS}
    dropped = [mention for mention, code in codes.items() if code is None]
    for source in sorted({mention.source for mention in dropped}):
        texts = listed(mention.text for mention in dropped if mention.source == source)
        message = f"data/{source}: left out, as sums of municipalities: {texts}."
        notes.append(Note("note", "subtotals_left_out", message))


def _rewrite(connection: DuckDBPyConnection, codes: dict[Mention, str | None]) -> None:
    changes: defaultdict[tuple[str, str], list[dict[str, str | None]]] = defaultdict(list)
    for mention, code in codes.items():
        if code != mention.text:
            change = {
                "source": mention.source,
                "written": mention.prefix + mention.text,
                "code": code and mention.prefix + code,
            }
            changes[mention.table, mention.column].append(change)
    for (table, column), rows in changes.items():
        connection.register(
            "spellings", pa.Table.from_pylist(rows, pa.schema(dict.fromkeys(rows[0], pa.string())))
        )
        match = f"source_file = source and {column} = written"
        connection.execute(f"delete from raw.{table} using spellings where {match} and code is null")
        connection.execute(f"update raw.{table} set {column} = code from spellings where {match}")
        connection.unregister("spellings")

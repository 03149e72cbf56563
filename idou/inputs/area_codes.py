"""Complete `raw.areas`, and check every area code in the data against it."""

from dataclasses import astuple, fields
from typing import NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.hierarchy import Area, settle_areas
from idou.inputs.problems import Note, Problem
from idou.inputs.tables import TABLES

UNLISTED_WITHIN = "other:"


class Mention(NamedTuple):
    column: str
    code: str
    file: str
    line: int
    repeats: int


def check_areas(connection: DuckDBPyConnection, areas_read: bool) -> tuple[list[Problem], list[Note]]:
    names = [field.name for field in fields(Area)]
    listed = [
        Area(*row) for row in connection.execute(f"select {', '.join(names)} from raw.areas").fetchall()
    ]
    mentions = _mentions(connection)
    areas, problems, notes = settle_areas(listed, {mention.code for mention in mentions})
    if areas:
        settled = pa.table(dict(zip(names, zip(*map(astuple, areas.values()), strict=True), strict=True)))
        connection.register("settled", settled)
        connection.execute("delete from raw.areas; insert into raw.areas by name select * from settled")
        connection.unregister("settled")
    # With the areas file itself unreadable, every code would be reported for nothing.
    if areas_read:
        problems += [_unknown(mention, areas) for mention in mentions if mention.code not in areas]
    return problems, notes


def _mentions(connection: DuckDBPyConnection) -> list[Mention]:
    mentions = []
    for table in TABLES.values():
        for column in (column for column in table.columns if column.is_area):
            rows = connection.execute(f"""
                select {column.name}, source_file, min(source_line), count(*)
                from raw.{table.name} where {column.name} is not null group by all
            """).fetchall()
            prefix = UNLISTED_WITHIN if "other" in column.reserved_codes else ""
            mentions += [
                Mention(column.name, code.removeprefix(prefix), file, line, repeats)
                for code, file, line, repeats in rows
                if code not in column.reserved_codes
            ]
    return mentions


def _unknown(mention: Mention, areas: dict[str, Area]) -> Problem:
    padded = [code for code in areas if code.lstrip("0") == mention.code]
    hint = f" (is it {padded[0]!r}, without its leading zero?)" if padded else ""
    what = f"{mention.column} {mention.code!r} is not a known area{hint}"
    remedy = "Correct the code, or add the area to the areas file."
    return Problem(mention.file, mention.line, what, remedy, mention.repeats)

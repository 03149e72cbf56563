"""Years and kinds of count that are probably not what the file means."""

import datetime
from collections import defaultdict
from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Note
from idou.inputs.queries import Queries
from idou.inputs.spec.country import Country
from idou.inputs.spec.reading import Batch
from idou.inputs.spec.side_file import file_of, side_path
from idou.inputs.words.dates import DATE, date_of
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import SYNONYMS
from idou.messages import Message, say

sql = Queries(__file__)
OBSERVED = ("population", "births", "deaths", "moves", "flows", "international")
# A year this far from all the others of its file is a slip, if it has fewer rows than they.
FAR = 30


def doubtful_years(connection: DuckDBPyConnection, batches: list[Batch], country: Country) -> list[Note]:
    """At most one warning for each file and table. To be asked before any file has overruled another."""
    notes: list[Note] = []
    for table in (table for table in OBSERVED if any(batch.table == table for batch in batches)):
        years: defaultdict[str, dict[int, tuple[int, int]]] = defaultdict(dict)
        for source, year, rows, line in sql.run(connection, "years", table=table):
            years[source][year] = rows, line
        found = {source: next(_odd_years(source, table, own), None) for source, own in years.items()}
        notes += filter(None, found.values())
        if table == "population":
            assumed = [b for b in batches if b.kind_is_assumed and b.source in years and not found[b.source]]
            notes += _doubtful_kinds(connection, assumed, {s: set(own) for s, own in years.items()}, country)
    return notes


def _odd_years(source: str, table: str, years: dict[int, tuple[int, int]]) -> Iterator[Note]:
    """`years` has each year's number of rows and its first line."""
    most = max(rows for rows, _ in years.values())
    for year, (rows, line) in sorted(years.items()):
        nearest = min((abs(year - other) for other in years if other != year), default=0)
        about = {"source": source, "year": year, "line": line, "table": table, "side": side_path(source)}
        if year > datetime.date.today().year:
            code = "inputs.year_in_future.population" if table == "population" else "inputs.year_in_future"
            yield Note("warning", say(code, **about), year=year, cause=file_of(source))
        elif (nearest > FAR and 2 * rows <= most) or (
            table == "population" and rows == 1 and _are_full(years, year)
        ):
            message = say("inputs.stray_year", rows=rows, most=most, **about)
            yield Note("warning", message, year=year, cause=file_of(source))


def _are_full(years: dict[int, tuple[int, int]], stray: int) -> bool:
    """Whether the other years are whole tables, one of which lacks just the stray row."""
    sizes = [rows for year, (rows, _) in years.items() if year != stray]
    return bool(sizes) and min(sizes) >= 10 and max(sizes) - 1 in sizes


def _doubtful_kinds(
    connection: DuckDBPyConnection, assumed: list[Batch], years: dict[str, set[int]], country: Country
) -> Iterator[Note]:
    """No `kind` means a census. A plain tidy file may rely on that, unless it displaces a real one."""
    if not assumed:
        return
    displaced = {}
    if len(years) > len({batch.source for batch in assumed}):
        for source, year, other in sql.run(connection, "displaced", [[batch.source for batch in assumed]]):
            displaced[file_of(source)] = say("inputs.no_census.displaces", year=year, other=other)
    for file in dict.fromkeys(file_of(batch.source) for batch in assumed):
        own = [batch for batch in assumed if file_of(batch.source) == file]
        is_plain = all(batch.layout == "tidy" and not batch.title and batch.source == file for batch in own)
        counted = {year for batch in own for year in years[batch.source]}
        sign = displaced.get(file) or (None if is_plain else _sign_of_no_census(own, counted, country))
        if sign:
            message = say("inputs.kind_assumed", file=file, sign=sign, side=side_path(file))
            yield Note("warning", message, cause=file)


def _sign_of_no_census(batches: list[Batch], years: set[int], country: Country) -> Message | None:
    title = plain(" ".join(batch.title for batch in batches))
    if any(word in title for word in SYNONYMS["census"]):
        return None
    if yearly := sorted(year for year in years if year + 1 in years):
        return say("inputs.no_census.yearly", year=yearly[-1], next=yearly[-1] + 1)
    if between := sorted(year for year in years if not country.may_have_census(year)):
        return say("inputs.no_census.year", year=between[-1])
    days = [match for match in DATE.finditer(title) if date_of(match).month]
    if days and not any(country.may_have_census(date_of(day).year, date_of(day).month) for day in days):
        return say("inputs.no_census.day", day=days[0][0])
    return None

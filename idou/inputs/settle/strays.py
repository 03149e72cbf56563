"""With no list of areas, any label passes for one. These are the labels that are probably something else."""

from collections import defaultdict
from collections.abc import Iterator
from difflib import get_close_matches

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Note
from idou.inputs.queries import Queries
from idou.inputs.settle.directory import Directory
from idou.inputs.spec.reading import Batch
from idou.inputs.spec.side_file import file_of
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.text import folded, plain
from idou.inputs.words.vocabulary import WHOLE_AREAS
from idou.messages import say

sql = Queries(__file__)
COUNTS = ("population", "births", "deaths")
# A total has at least this share of all the figures, even beside several levels of areas.
SMALLEST_TOTAL = 0.1
# More unmatched names than this are other areas, and no slips.
MOST_SLIPS = 200


def stray_areas(connection: DuckDBPyConnection, batches: list[Batch], directory: Directory) -> list[Note]:
    """A total that is found among the areas becomes their parent."""
    return [
        *_total_among_areas(connection, batches, directory),
        *_unmatched_ends(connection, batches, directory),
        *_second_spellings(directory),
    ]


def _total_among_areas(
    connection: DuckDBPyConnection, batches: list[Batch], directory: Directory
) -> Iterator[Note]:
    tops = [code for code, area in directory.areas.items() if not area.parent]
    table = next((name for name in COUNTS if any(batch.table == name for batch in batches)), None)
    if not table or len(tops) < 3 or directory.listed:
        return
    # Nearly always no area is large enough, and the rows need not be compared.
    if (sql.run(connection, "largest_share", table=table)[0][0] or 0) < SMALLEST_TOTAL:
        return
    keys = ", ".join(key for key in TABLES[table].keys if key != "area")
    for code, source, times, largest, parts, witnesses in sql.run(
        connection, "total", [tops], table=table, keys=keys
    ):
        name = directory.areas[code].name or code
        about = {"source": source, "area": name}
        # A few small or round numbers add up by chance.
        if times == 1 and (plain(name) in WHOLE_AREAS or (witnesses >= 5 and largest >= 1000)):
            for other in set(tops) - {code}:
                directory.areas[other].parent = code
            yield Note("note", say("inputs.total_is_top", **about), area=code)
        elif plain(name) in WHOLE_AREAS or (
            witnesses and largest >= 100 and (largest % 10 or witnesses + parts > 4)
        ):
            yield Note("warning", say("inputs.total_among_areas", **about), area=code, cause=file_of(source))


def _unmatched_ends(
    connection: DuckDBPyConnection, batches: list[Batch], directory: Directory
) -> Iterator[Note]:
    """A matrix has the same areas at both ends, unless something vouches for the others."""
    for batch in (batch for batch in batches if batch.layout == "matrix"):
        ((origins, destinations),) = sql.run(connection, "ends", [batch.source], table=batch.table)
        origins, destinations = (set(ends or ()) & directory.areas.keys() for ends in (origins, destinations))
        lone = {"origins": sorted(origins - destinations), "destinations": sorted(destinations - origins)}
        strangers = [
            c
            for c in origins ^ destinations
            if _is_label_only(c, directory) and len(directory.sources[c]) == 1
        ]
        if all(lone.values()) and strangers:
            code = "inputs.ends_differ" if origins & destinations else "inputs.ends_differ.wholly"
            yield Note("warning", say(code, source=batch.source, **lone), cause=file_of(batch.source))


def _second_spellings(directory: Directory) -> Iterator[Note]:
    """An area that the population lacks, where it has one of nearly that name that the other table lacks."""
    tables: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for code in directory.sources.keys() & directory.areas.keys():
        for table, source in directory.sources[code]:
            tables[table][code] = source
    counted = tables["population"]
    told: set[str] = set()
    for table in ("births", "deaths", "moves", "flows"):
        strays = [c for c in tables[table].keys() - counted.keys() - told if _is_label_only(c, directory)]
        unmatched = [directory.areas[code] for code in sorted(counted.keys() - tables[table].keys())]
        for code in sorted(strays) if len(strays) <= MOST_SLIPS else ():
            area = directory.areas[code]
            name = folded(area.name or code)
            names = {folded(o.name or o.area): o for o in unmatched if o.parent == area.parent}
            close = get_close_matches(name, names, n=1, cutoff=0.8 if name.isascii() else 0.65)
            if close and not any(map(str.isdigit, name)):
                told.add(code)
                other, source = names[close[0]], tables[table][code]
                about = {"source": source, "area": area.name or code, "other": other.name or other.area}
                yield Note(
                    "warning", say("inputs.second_spelling", **about), area=code, cause=file_of(source)
                )


def _is_label_only(code: str, directory: Directory) -> bool:
    """Whether no list has the area, and it has no official code."""
    country = directory.country
    return not (code in directory.listed or code in country.built_in() or country.standard_codes([code]))

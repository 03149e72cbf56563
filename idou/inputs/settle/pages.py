"""A table may come from an API in pages, a file for each."""

from collections import defaultdict

from idou.inputs.problems import Note


def without_whole_tables(notes: list[Note]) -> list[Note]:
    """Each page warns that it is a part. That is withdrawn where the pages together have every value."""
    tables: defaultdict[tuple[str | None, int], list[Note]] = defaultdict(list)
    for note in notes:
        if note.issue == "part_of_a_table":
            tables[note.cause, note.message.values["whole"]].append(note)
    withdrawn = [page for (_, size), pages in tables.items() if _reach(pages) >= size for page in pages]
    return [note for note in notes if note not in withdrawn]


def _reach(pages: list[Note]) -> int:
    """The last value up to which none is missing."""
    reach = 0
    for first, count in sorted(
        (page.message.values["first"], page.message.values["count"]) for page in pages
    ):
        if first <= reach + 1:
            reach = max(reach, first + count - 1)
    return reach

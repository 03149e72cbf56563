from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from idou.commands import Directory
from idou.errors import IdouError
from idou.paths import Workspace

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

    from idou.inputs.batch import Reading
    from idou.inputs.problems import Note

# Of many notes of one kind, this many are shown.
NOTES_PER_KIND = 3


def check(directory: Directory = Path()) -> None:
    """Show how each file in DIR/data is read, its problems, and what can be computed. Nothing is built."""
    import duckdb

    from idou.inputs.files import find_files
    from idou.inputs.loader import examine_inputs
    from idou.inputs.problems import InputError
    from idou.inputs.prospects import prospects

    workspace = Workspace(directory)
    if not workspace.data.is_dir():
        raise IdouError(f"{workspace.root} has no data folder. Make a workspace with: idou init DIR")
    with TemporaryDirectory() as spill, duckdb.connect(config={"temp_directory": spill}) as connection:
        connection.execute("set enable_progress_bar = false")
        outcome = examine_inputs(connection, find_files(workspace.data), workspace.cache)
        templates = _unfilled_templates(connection)
        for name, reading in outcome.readings.items():
            if name not in templates or reading.problems:
                _print_file(connection, name, reading)
        if templates:
            print(f"Templates with no rows yet: {', '.join(templates)}\n")
        _print_notes(outcome.notes)
        if outcome.problems:
            raise IdouError(InputError(outcome.problems).report(ending=""))
        levels = connection.execute(
            "select count(*), level from raw.areas group by all order by all"
        ).fetchall()
        print("Areas:", ", ".join(f"{count:,} {level}" for count, level in levels) or "none")
        print("\nThe inputs are enough for")
        for subject, state in prospects(connection):
            print(f"  {subject:<24}{state}")
    print(f"\nNo problems. To build: idou build {directory}")


def _unfilled_templates(connection: "DuckDBPyConnection") -> list[str]:
    query = "select file from raw.files where row_count = 0 and file = input_table || '.csv' order by file"
    return [file for (file,) in connection.execute(query).fetchall()]


def _print_file(connection: "DuckDBPyConnection", name: str, reading: "Reading") -> None:
    from idou.inputs.prospects import span

    print(f"data/{name}")
    tables = connection.execute(
        "select * exclude (file, sha256) from raw.files where file = ?",
        [name],
    ).fetchall()
    if not tables:
        print("  not read: see its problems below" if reading.problems else "  no rows")
    for layout, priority in dict.fromkeys((layout, priority) for _, layout, priority, *_ in tables):
        print(f"  read as {layout}" + (f", priority {priority}" if priority else ""))
    for table, _, _, rows, first, last in tables:
        print(f"  -> {table}: " + ", ".join(filter(None, [f"{rows:,} rows", span(first, last)])))
    for detail in reading.details:
        print(f"  {detail}")
    print()


def _print_notes(notes: list["Note"]) -> None:
    for severity, issue in sorted({(note.severity, note.issue) for note in notes}, reverse=True):
        alike = [note for note in notes if (note.severity, note.issue) == (severity, issue)]
        for note in sorted(alike, key=lambda note: (-(note.amount or 0), note.message))[:NOTES_PER_KIND]:
            about = " ".join(str(part) for part in (note.area, note.year) if part)
            print(f"{severity}{f' ({about})' if about else ''}: {note.message}")
        if len(alike) > NOTES_PER_KIND:
            print(f"{severity}: {len(alike) - NOTES_PER_KIND:,} more like these ({issue}).")
    print(end="\n" * bool(notes))

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Annotated

import typer

from idou.commands import Directory
from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

    from idou.inputs.loader import Outcome
    from idou.inputs.problems import Note
    from idou.inputs.spec.reading import Reading

# Of many notes of one kind, this many are shown.
NOTES_PER_KIND = 3
SUBJECT_WIDTH = 24
_ASK = "Put each file's open questions, show how it is then read, and write its side file on a yes."


def check(
    directory: Directory = Path(), ask: Annotated[bool, typer.Option("--ask", help=_ASK)] = False
) -> None:
    """Show how each file in DIR/data is read, its problems, and what can be computed. Nothing is built."""
    import duckdb

    from idou.inputs.files import find_files
    from idou.inputs.loader import examine_inputs
    from idou.inputs.problems import InputError
    from idou.warehouse.settings_file import read_settings_file

    workspace = Workspace(directory)
    workspace.require_data()
    country = read_settings_file(workspace).country
    if ask:
        from idou import asking

        asking.ask(workspace, country)
    with TemporaryDirectory() as spill, duckdb.connect(config={"temp_directory": spill}) as connection:
        connection.execute("set enable_progress_bar = false")
        files = find_files(workspace.data)
        outcome = examine_inputs(connection, files, workspace.cache, country)
        templates = _unfilled_templates(connection)
        for name, reading in outcome.readings.items():
            if name not in templates or reading.problems:
                _print_file(connection, name, reading)
                _print_draft(name, outcome)
        if templates:
            print(say("check.templates", files=templates), end="\n\n")
        _print_notes(outcome.notes)
        if outcome.problems:
            error = InputError(outcome.problems)
            raise IdouError(error.report(say("check.problems", count=len(error.problems))))
        if _has_scenarios(connection):
            from idou.scenario_check import scenario_faults

            if faults := scenario_faults(workspace, files):
                raise IdouError("\n".join(faults))
        _print_prospects(connection)
    has_warnings = any(note.severity == "warning" for note in outcome.notes)
    print(f"\n{say('check.mind_warnings' if has_warnings else 'check.no_problems', directory=directory)}")


def _has_scenarios(connection: "DuckDBPyConnection") -> bool:
    tables = ("scenarios", "scenario_assumptions", "developments", "population_goals")
    return any(connection.execute(f"from raw.{table} limit 1").fetchall() for table in tables)


def _print_prospects(connection: "DuckDBPyConnection") -> None:
    from rich.cells import set_cell_size

    from idou.inputs.prospects import prospects

    levels = connection.execute("select count(*), level from raw.areas group by all order by all").fetchall()
    areas = [say("check.level", count=count, level=level) for count, level in levels]
    print(say("check.areas", levels=areas) if areas else say("check.no_areas"))
    print(f"\n{say('check.enough_for')}")
    for subject, state in prospects(connection):
        print(f"  {set_cell_size(str(subject), SUBJECT_WIDTH)}{state}")


def _unfilled_templates(connection: "DuckDBPyConnection") -> list[str]:
    query = "select file from raw.files where row_count = 0 and file = input_table || '.csv' order by file"
    return [file for (file,) in connection.execute(query).fetchall()]


def _print_file(connection: "DuckDBPyConnection", name: str, reading: "Reading") -> None:
    from idou.inputs.offices.names import layout_name
    from idou.inputs.prospects import span

    print(f"data/{name}")
    tables = connection.execute(
        "select * exclude (file, sha256) from raw.files where file = ?",
        [name],
    ).fetchall()
    lines = [] if tables else [say("check.not_read" if reading.problems else "check.no_rows")]
    for layout, priority in dict.fromkeys((layout, priority) for _, layout, priority, *_ in tables):
        code = "check.read_with_priority" if priority else "check.read_as"
        lines.append(say(code, layout=layout_name(layout), priority=priority))
    for table, _, _, rows, first, last in tables:
        lines.append(
            say(
                "check.rows_of_years" if first else "check.rows",
                table=table,
                rows=rows,
                years=span(first, last),
            )
        )
    for line in lines + reading.details:
        print(f"  {line}")


def _print_draft(name: str, outcome: "Outcome") -> None:
    from idou.inputs.questions import drafted, open_questions
    from idou.inputs.spec.side_file import file_of

    questions = open_questions(name, outcome.problems, outcome.notes)
    if any(question.is_needed for question in questions):
        lines = drafted(questions, [problem for problem in outcome.problems if file_of(problem.file) == name])
        print(f"  {say('inputs.draft.heading', side=f'{name}.yml')}", "", *lines, sep="\n")
    print()


def _print_notes(notes: list["Note"]) -> None:
    for severity, issue in sorted({(note.severity, note.issue) for note in notes}, reverse=True):
        kind = say("check.warning" if severity == "warning" else "check.note")
        alike = [note for note in notes if (note.severity, note.issue) == (severity, issue)]
        for note in sorted(alike, key=lambda note: (-(note.amount or 0), str(note.message)))[:NOTES_PER_KIND]:
            about = " ".join(str(part) for part in (note.area, note.year) if part)
            print(f"{kind}{f' ({about})' if about else ''}: {note.message}")
        if len(alike) > NOTES_PER_KIND:
            print(say("check.more_notes", kind=kind, count=len(alike) - NOTES_PER_KIND, issue=issue))
    print(end="\n" * bool(notes))

import time
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

from idou import runner
from idou.commands import Directory
from idou.errors import IdouError
from idou.paths import Workspace
from idou.published import open_published
from idou.warehouse.settings_file import parse_mapping

UNPUBLISHED = "Nothing was published."


def build(
    directory: Directory = Path(),
    settings: Annotated[
        str,
        typer.Option("--vars", help="Settings for this run, as YAML: '{name: value}'.", show_default=False),
    ] = "",
    select: Annotated[list[str] | None, typer.Option("--select", "-s", help="dbt's model selection.")] = None,
) -> None:
    """Read DIR/data, compute and test the marts, and publish DIR/idou.duckdb."""
    workspace = Workspace(directory)
    started = time.monotonic()
    console = Console(stderr=True)
    columns = BarColumn(), MofNCompleteColumn(), TextColumn("{task.description}", markup=False)
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("reading the files", total=None)
        outcome = runner.build(
            workspace,
            parse_mapping(settings, "--vars"),
            select or [],
            lambda total, name: bar.update(task, advance=1, total=total, description=name),
        )
    if outcome.failures:
        raise IdouError(_failure(outcome))
    seconds = time.monotonic() - started
    models, tests = _count(outcome.models, "model"), _count(outcome.tests, "test")
    print(f"Built {models} and passed {tests} in {seconds:.0f} s.")
    print(*outcome.messages, sep="\n")
    if outcome.is_published:
        _print_summary(workspace)


def _failure(outcome: runner.Outcome) -> str:
    text = "\n".join(outcome.failures)
    for message in outcome.messages:
        if message not in text and not message.startswith("Not published"):
            text += f"\n{message}"
    return text if outcome.is_published or UNPUBLISHED in text else f"{text}\n{UNPUBLISHED}"


def _print_summary(workspace: Workspace) -> None:
    with open_published(workspace) as published:
        ((files, synthetic, filled, marts, warnings),) = published.sql("""
            select * from
                (select count(distinct file), bool_or(is_synthetic) from data_sources where row_count > 0),
                (select count(*) filter (is_filled), count(*) from data_coverage),
                (select count(*) from data_issues where severity = 'warning')
        """).fetchall()
        changed = published.sql("""
            select name || ': ' || value from data_provenance where not is_default order by name
        """).fetchall()
    read = _count(files, "file") + (" of synthetic data" if synthetic else "")
    print(f"{filled} of {marts} marts are filled from {read}; data_coverage says what each needs.")
    if changed:
        print(f"Settings other than the defaults: {'; '.join(setting for (setting,) in changed)}.")
    if warnings:
        print(f"data_issues has {_count(warnings, 'warning')}. Read it before you quote a figure.")


def _count(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'' if number == 1 else 's'}"

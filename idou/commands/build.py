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


def build(
    directory: Directory = Path(),
    settings: Annotated[
        str | None, typer.Option("--vars", help="Settings, as YAML: '{name: value}'.")
    ] = None,
    select: Annotated[list[str] | None, typer.Option("--select", "-s", help="dbt's model selection.")] = None,
) -> None:
    """Read DIR/data, compute and test the marts, and publish DIR/idou.duckdb."""
    workspace = Workspace(directory)
    arguments = ["--vars", settings] if settings else []
    arguments += [word for selection in select or [] for word in ("--select", selection)]
    started = time.monotonic()
    console = Console(stderr=True)
    columns = BarColumn(), MofNCompleteColumn(), TextColumn("{task.description}")
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("reading the files", total=None)
        outcome = runner.build(
            workspace,
            arguments,
            lambda total, name: bar.update(task, advance=1, total=total, description=name),
        )
    if outcome.failures:
        raise IdouError("\n".join([*outcome.failures, "The build failed. Nothing was published."]))
    seconds = time.monotonic() - started
    print(f"Built {outcome.models} models and passed {outcome.tests} tests in {seconds:.0f} s.")
    print(*outcome.messages, sep="\n")
    if not select:
        _print_summary(workspace)


def _print_summary(workspace: Workspace) -> None:
    with open_published(workspace) as published:
        ((files, synthetic, filled, marts, warnings),) = published.sql("""
            select * from
                (select count(distinct file), bool_or(is_synthetic) from data_sources),
                (select count(*) filter (is_filled), count(*) from data_coverage),
                (select count(*) from data_issues where severity = 'warning')
        """).fetchall()
    kind = " of synthetic data" if synthetic else ""
    print(f"{files} files{kind} fill {filled} of {marts} marts; data_coverage says what each needs.")
    if warnings:
        print(f"{warnings} warnings. Read them in data_issues before you quote a figure.")

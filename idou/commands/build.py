import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

from idou.commands import BuiltDirectory
from idou.errors import IdouError
from idou.messages import Message, say
from idou.paths import Workspace
from idou.published import open_published

if TYPE_CHECKING:
    from idou.warehouse.dbt_run import Outcome


def build(
    directory: BuiltDirectory = Path(),
    settings: Annotated[
        str,
        typer.Option("--vars", help="Settings for this run, as YAML: '{name: value}'.", show_default=False),
    ] = "",
    select: Annotated[list[str] | None, typer.Option("--select", "-s", help="dbt's model selection.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Build everything, changed or not.")] = False,
    # How `idou.build()` hands over its data frames.
    frames: Annotated[Path | None, typer.Option(hidden=True)] = None,
) -> None:
    """Read DIR/data, compute and test the marts that have changed, and publish DIR/idou.duckdb."""
    from idou import runner
    from idou.inputs.frames import find_frames
    from idou.warehouse.settings_file import parse_vars, read_settings_file

    workspace = Workspace(directory)
    started = time.monotonic()
    settings_file = read_settings_file(workspace)
    console = Console(stderr=True)
    columns = BarColumn(), MofNCompleteColumn(), TextColumn("{task.description}", markup=False)
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(str(say("build.reading")), total=None)
        outcome = runner.build(
            workspace,
            settings_file,
            parse_vars(settings),
            lambda total, name: bar.update(task, advance=1, total=total, description=name),
            select or [],
            full,
            find_frames(frames) if frames else [],
        )
    if outcome.failures:
        raise IdouError(_failure(outcome))
    print(_account(outcome, workspace, time.monotonic() - started), *outcome.messages, sep="\n")
    if outcome.is_published:
        _print_summary(workspace)


def _account(outcome: "Outcome", workspace: Workspace, seconds: float) -> Message:
    if outcome.was_up_to_date:
        return say("build.up_to_date", file=workspace.published.name)
    counts = {"models": outcome.models, "tests": outcome.tests, "seconds": seconds}
    if outcome.kept_models:
        done = say("build.rebuilt", all=outcome.models + outcome.kept_models, **counts)
    else:
        done = say("build.built", **counts)
    return say("build.because", done=done, reason=outcome.reason) if outcome.reason else done


def _failure(outcome: "Outcome") -> str:
    text = "\n".join(outcome.failures)
    for message in outcome.messages:
        if message not in text and message != str(say("publish.failed")):
            text += f"\n{message}"
    unpublished = str(say("build.unpublished"))
    return text if outcome.is_published or unpublished in text else f"{text}\n{unpublished}"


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
    print(
        say(
            "build.filled_synthetic" if synthetic else "build.filled", filled=filled, marts=marts, files=files
        )
    )
    if changed:
        print(say("build.settings", settings="; ".join(setting for (setting,) in changed)))
    if warnings:
        print(say("build.warnings", count=warnings))

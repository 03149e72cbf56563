"""The `idou` command. Each module of `idou.commands` is a subcommand, with a function of its own name."""

import gc
import importlib
import io
import pkgutil
import sys
from typing import Annotated

import duckdb
import typer

from idou import __version__, commands
from idou.errors import IdouError
from idou.warehouse.causes import explained, was_interrupted

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for module in pkgutil.iter_modules(commands.__path__):
    app.command()(getattr(importlib.import_module(f"{commands.__name__}.{module.name}"), module.name))


def _show_version(is_asked: bool) -> None:
    if is_asked:
        print(f"idou {__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit."),
    ] = False,
) -> None:
    """A SQL-first warehouse for regional demography."""


def main() -> None:
    # dbt makes millions of small objects, and at the default threshold a tenth of a build goes on collecting.
    gc.set_threshold(100_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A redirected stream would take the locale's encoding, which may have no room for an area's name.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        app(prog_name="idou")
    except BaseException as error:
        if isinstance(error, IdouError | OSError | MemoryError | duckdb.Error) or was_interrupted(error):
            sys.exit(explained(error))
        raise
    finally:
        # Or Python would spend a second at its exit, looking for garbage among those objects.
        gc.freeze()

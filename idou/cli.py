"""The `idou` command. Each module of `idou.commands` is a subcommand, with a function of its own name."""

import gc
import importlib
import pkgutil
import sys

import typer

from idou import commands
from idou.errors import IdouError

app = typer.Typer(
    help="A SQL-first warehouse for regional demography.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for module in pkgutil.iter_modules(commands.__path__):
    app.command()(getattr(importlib.import_module(f"{commands.__name__}.{module.name}"), module.name))


def main() -> None:
    # dbt makes millions of small objects, and at the default threshold a tenth of a build goes on collecting.
    gc.set_threshold(100_000)
    try:
        app(prog_name="idou")
    except IdouError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"{error.filename or 'A file'} cannot be used: {error.strerror or error}.")

"""The `idou` command. Each module of `idou.commands` is a subcommand, with a function of its own name."""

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
    try:
        app(prog_name="idou")
    except IdouError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"{error.filename or 'A file'} cannot be used: {error.strerror or error}.")

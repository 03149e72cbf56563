"""The subcommands. They import heavy libraries only when they run, so that `idou` starts quickly."""

from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from idou.errors import IdouError
from idou.paths import Workspace


class Language(StrEnum):
    ENGLISH = "en"
    JAPANESE = "ja"


def _in_its_language(directory: Path) -> Path:
    """Every command names a workspace, and from then on speaks its language."""
    if Workspace(directory).settings_file.exists():
        from idou.warehouse.settings_file import read_settings_file

        # Its faults are for a build to report.
        with suppress(IdouError, OSError):
            read_settings_file(Workspace(directory))
    return directory


_HELP = "The workspace: a folder with data/ in it."
Directory = Annotated[Path, typer.Argument(metavar="DIR", help=_HELP, callback=_in_its_language)]
# A build reads idou.yml itself, once.
BuiltDirectory = Annotated[Path, typer.Argument(metavar="DIR", help=_HELP)]
DirectoryOption = Annotated[Path, typer.Option("--dir", help=_HELP, callback=_in_its_language)]

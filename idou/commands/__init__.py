"""The subcommands. They import heavy libraries only when they run, so that `idou` starts quickly."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from idou.paths import Workspace


class Language(StrEnum):
    ENGLISH = "en"
    JAPANESE = "ja"


def _in_its_language(directory: Path) -> Path:
    """Every command names a workspace, and from then on speaks its language."""
    if Workspace(directory).settings_file.exists():
        from idou.warehouse.settings_file import use_language_of

        use_language_of(Workspace(directory))
    return directory


_HELP = "The workspace: a folder with data/ in it."
Directory = Annotated[Path, typer.Argument(metavar="DIR", help=_HELP, callback=_in_its_language)]
DirectoryOption = Annotated[Path, typer.Option("--dir", help=_HELP, callback=_in_its_language)]

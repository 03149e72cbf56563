"""The subcommands. They import heavy libraries only when they run, so that `idou` starts quickly."""

from pathlib import Path
from typing import Annotated

import typer

Directory = Annotated[Path, typer.Argument(metavar="DIR", help="The workspace: a folder with data/ in it.")]
DirectoryOption = Annotated[Path, typer.Option("--dir", help="The workspace: a folder with data/ in it.")]

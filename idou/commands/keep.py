from pathlib import Path
from typing import Annotated

import typer

from idou.commands import DirectoryOption
from idou.messages import say
from idou.paths import Workspace


def keep(
    name: Annotated[str, typer.Argument(help="What to call the edition, such as plan2026.")],
    directory: DirectoryOption = Path(),
    replace: Annotated[bool, typer.Option("--replace", help="Overwrite an edition of that name.")] = False,
) -> None:
    """Keep the published file as an edition, which later builds leave alone."""
    from idou.editions.store import keep_edition, unbuilt_files

    workspace = Workspace(directory)
    unbuilt = unbuilt_files(workspace)
    edition = keep_edition(workspace, name, replace)
    print(say("editions.kept", name=edition.root.name, file=edition.published))
    if unbuilt:
        print(say("editions.unbuilt", files=unbuilt))

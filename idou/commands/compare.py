from pathlib import Path
from typing import Annotated

import typer

from idou.commands import DirectoryOption
from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace
from idou.published import find_area, open_published
from idou.terminal import print_table


def compare(
    name: Annotated[str, typer.Argument(help="An edition that `idou keep` stored.")],
    directory: DirectoryOption = Path(),
    area: Annotated[
        str | None, typer.Option(help="The area whose figures to show: a code or a name.")
    ] = None,
) -> None:
    """Say which files, settings and quoted figures have changed since an edition."""
    from idou.editions.contents import read_contents
    from idou.editions.differences import differences
    from idou.editions.store import kept_edition, unbuilt_files

    workspace = Workspace(directory)
    with open_published(kept_edition(workspace, name)) as kept, open_published(workspace) as now:
        try:
            code = find_area(now, area) if area else None
        except IdouError:
            # It may have been merged since.
            code = find_area(kept, str(area))
        sections = differences(read_contents(kept), read_contents(now), code)
    for title, labels, rows in sections:
        first = [str(say(f"editions.column.{label}")) for label in labels]
        columns = [*first, name, str(say("editions.column.now")), str(say("editions.column.difference"))]
        print_table(columns[: len(rows[0])], rows, str(title))
    if not any("figure" in section.labels for section in sections):
        print(say("editions.same_figures" if sections else "editions.same", name=name))
    if unbuilt := unbuilt_files(workspace):
        print(say("editions.unbuilt", files=unbuilt))

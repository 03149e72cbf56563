"""An edition is a copy of the published file in `editions/NAME/`, which so opens as a workspace does."""

import re
import shutil

from idou.errors import IdouError
from idou.inputs.files import find_files
from idou.messages import say
from idou.paths import Workspace, replacing
from idou.published import open_published

# A name that every system takes for a folder.
NAME = re.compile(
    r'(?!(con|prn|aux|nul|com\d|lpt\d)(\.|$))(?![. ])[^\\/:*?"<>|\x00-\x1f]{1,60}(?<![. ])', re.I
)


def kept_names(workspace: Workspace) -> list[str]:
    folders = workspace.editions.iterdir() if workspace.editions.is_dir() else ()
    return sorted(folder.name for folder in folders if Workspace(folder).published.is_file())


def keep_edition(workspace: Workspace, name: str, may_replace: bool) -> Workspace:
    if not NAME.fullmatch(name):
        raise IdouError(say("editions.bad_name", name=name))
    open_published(workspace).close()
    # Some systems take two spellings for one folder.
    taken = next((each for each in kept_names(workspace) if each.casefold() == name.casefold()), None)
    edition = Workspace(workspace.editions / (taken or name))
    if taken and not may_replace:
        raise IdouError(say("editions.already_kept", name=taken, file=edition.published))
    with replacing(edition.published) as draft:
        shutil.copyfile(workspace.published, draft)
    return edition


def kept_edition(workspace: Workspace, name: str) -> Workspace:
    names = kept_names(workspace)
    if name not in names:
        raise IdouError(say("editions.not_kept" if names else "editions.none_kept", name=name, names=names))
    return Workspace(workspace.editions / name)


def unbuilt_files(workspace: Workspace) -> list[str]:
    """The input files that differ from those of the published file."""
    with open_published(workspace) as published:
        built = set(published.sql("select name, value from data_provenance where kind = 'input'").fetchall())
    now = (
        {(file.name, file.sha256) for file in find_files(workspace.data)}
        if workspace.data.is_dir()
        else built
    )
    return sorted({name for name, _ in built ^ now})

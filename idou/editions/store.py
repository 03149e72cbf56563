"""An edition is a copy of the published file in `editions/NAME/`, which so opens as a workspace does."""

import re
import shutil

from idou.errors import IdouError
from idou.inputs.files import find_files
from idou.messages import say
from idou.paths import Workspace, replacing
from idou.published import open_published
from idou.warehouse.settings import as_text, with_numbers
from idou.warehouse.settings_file import read_settings_file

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
    """The input files, and the file of settings, if they differ from those of the published file."""
    with open_published(workspace) as published:
        rows = published.sql("select kind, name, value from data_provenance").fetchall()
    if not workspace.data.is_dir():
        return []
    built = {(name, value) for kind, name, value in rows if kind == "input"}
    now = {(file.name, file.sha256) for file in find_files(workspace.data)}
    settings = read_settings_file(workspace).vars.items()
    is_set_anew = any(("setting", name, as_text(with_numbers(value))) not in rows for name, value in settings)
    return sorted({name for name, _ in built ^ now}) + [workspace.settings_file.name] * is_set_anew

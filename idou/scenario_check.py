"""For `idou check`: the scenarios' faults, found by the models that find them in a build."""

import shutil
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from idou import runner
from idou.inputs.files import DataFile
from idou.paths import Workspace
from idou.warehouse.settings import vars_read_in
from idou.warehouse.settings_file import read_settings_file


def scenario_faults(workspace: Workspace, files: list[DataFile]) -> list[str]:
    """They run in a scratch workspace, so this one may be read-only, or in the middle of a build."""
    settings = read_settings_file(workspace)
    # The user's own models are not parsed, so their vars would look like slips of the pen.
    for name in vars_read_in([workspace.root]):
        settings.vars.pop(name, None)
    with TemporaryDirectory() as folder:
        scratch = Workspace(Path(folder))
        # This only saves time.
        with suppress(OSError):
            shutil.copytree(workspace.cache, scratch.cache)
        select = ["+int_scenario_verdict"]
        return runner.build(scratch, settings, {}, lambda *_: None, select, frames=files).failures

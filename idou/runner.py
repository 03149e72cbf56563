"""`idou build`: find what has changed in a workspace, and have dbt build that."""

import shutil
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from idou.inputs.files import find_files
from idou.inputs.problems import InputError
from idou.messages import Message, say
from idou.paths import Workspace
from idou.warehouse.dbt_run import Outcome, Progress, run_dbt
from idou.warehouse.ingredients import Ingredients, gather
from idou.warehouse.ledger import Ledger, read_ledger, write_ledger
from idou.warehouse.lock import take_lock
from idou.warehouse.own_models import package_own_models
from idou.warehouse.reuse import Reuse
from idou.warehouse.settings_file import read_settings_file


def build(
    workspace: Workspace,
    settings: dict[str, Any],
    select: Sequence[str],
    progress: Progress,
    full: bool = False,
) -> Outcome:
    workspace.require_data()
    workspace = Workspace(workspace.root.resolve())
    with ExitStack() as stack:
        stack.callback(take_lock(workspace).release)
        all_settings = read_settings_file(workspace).vars | settings
        if package_own_models(workspace):
            # The user's models may need their vars while dbt parses. Ours do not, which saves parsing anew.
            settings = all_settings
        try:
            files = find_files(workspace.data)
        except InputError as error:
            return Outcome(failures=[str(error)])
        ingredients = gather(workspace, files, all_settings)
        last = None if full else read_ledger(workspace)
        if last and last.is_complete and last.ingredients == ingredients and not select:
            return Outcome(is_published=True, was_up_to_date=True)

        reason = None if full or select else _reason(workspace, ingredients, last)
        if full:
            shutil.rmtree(workspace.cache, ignore_errors=True)
        if last and last.ingredients.program != ingredients.program:
            last = None
        reuse = Reuse(files, ingredients, last, is_selection=bool(select))
        workspace.ledger.unlink(missing_ok=True)
        before = _identity(workspace.published)
        outcome = run_dbt(workspace, settings, select, reuse, progress)
        outcome.reason, outcome.is_published = reason, _identity(workspace.published) != before
        if reuse.is_traceable and not outcome.was_cut_short:
            has_all = outcome.is_published and not outcome.failures and not select
            reuse.ledger.is_complete = has_all and not ingredients.own_files
            write_ledger(workspace, reuse.ledger)
        return outcome


def _reason(workspace: Workspace, now: Ingredients, last: Ledger | None) -> Message | None:
    if not last:
        return say("build.no_ledger") if workspace.build_file.exists() else None
    if last.ingredients.program != now.program:
        return say("build.new_program")
    if names := now.changes_since(last.ingredients):
        return say("build.changed", names=names)
    return say("build.own_models" if now.own_files else "build.unfinished")


def _identity(file: Path) -> tuple[int, int] | None:
    """Publishing renames a new file over the old one."""
    return (file.stat().st_ino, file.stat().st_mtime_ns) if file.exists() else None

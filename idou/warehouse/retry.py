"""What `dbt retry` needs to finish a run after its input has been mended."""

import json
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from filelock import BaseFileLock

from idou.inputs.problems import InputError
from idou.messages import say
from idou.warehouse.graph import PASSED
from idou.warehouse.refresh import Refresh
from idou.warehouse.run_results import RESULTS_FILE, write_as_skipped
from idou.warehouse.settings import as_yaml
from idou.warehouse.stamps import Stamps

DBT = [sys.executable, "-P", "-c", "from dbt.cli.main import cli; cli()"]


def note_as_skipped(selected: list[str], arguments: dict[str, Any], config: Any) -> None:
    """dbt writes no results if the first hook raises, and a retry would take up the run before.

    A hook that fails in SQL would be recorded, but dbt 1.11 then crashes on any exposure in the selection.
    """
    if config.args.WRITE_JSON:
        with suppress(OSError):
            write_as_skipped(Path(config.project_target_path), selected, arguments)


def unfinished(config: Any) -> set[str]:
    """What dbt retries. It does not tell the hooks, as it does of a selection."""
    with suppress(OSError, ValueError):
        results = json.loads(Path(config.project_target_path, RESULTS_FILE).read_bytes())["results"]
        return {result["unique_id"] for result in results if result["status"] not in PASSED}
    return set()


def catch_up(refresh: Refresh, retried: set[str], config: Any, lock: BaseFileLock) -> None:
    """dbt retries only what failed or was skipped, but a mended line also outdates models that had passed.

    Those are built first, by a run of their own. Whatever fails there stays stale, and the retry says so.
    """
    graph, flags = refresh.graph, config.args
    with refresh.connect() as connection:
        try:
            refresh.inputs.load(connection)
        except InputError:
            return
        behind = graph.stale(Stamps(connection)) - graph.with_descendants(retried)
    if refresh.is_selection:
        behind &= graph.with_ancestors(retried)
    models = [graph.nodes[key].selector for key in sorted(behind) if graph.nodes[key].is_model]
    if not models:
        return
    print(say("build.catching_up", count=len(models)), file=sys.stderr, flush=True)
    options = {
        "--project-dir": config.project_root,
        "--profiles-dir": flags.PROFILES_DIR,
        "--target": config.target_name,
        "--target-path": Path(config.project_target_path).resolve(),
        "--vars": as_yaml(config.cli_vars),
        "--indirect-selection": "cautious",
    }
    words = [str(word) for option in options.items() for word in option]
    lock.release()
    try:
        subprocess.run(
            [*DBT, flags.WHICH, "--quiet", "--no-write-json", *words, "--select", *models], check=False
        )
    finally:
        lock.acquire()

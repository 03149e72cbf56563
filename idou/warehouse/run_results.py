"""dbt's record of a run, in which we list the nodes that are still to run."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

SCHEMA = "https://schemas.getdbt.com/dbt/run-results/v6.json"
RESULTS_FILE = "run_results.json"


def write_as_skipped(folder: Path, nodes: Iterable[str], arguments: dict[str, Any]) -> None:
    """`dbt retry` and `--select result:skipped` take them up."""
    skipped = {
        "status": "skipped",
        "timing": [],
        "thread_id": "main",
        "execution_time": 0,
        "adapter_response": {},
    }
    blank = dict.fromkeys(("message", "failures", "compiled", "compiled_code", "relation_name"))
    record = {
        "metadata": {"dbt_schema_version": SCHEMA},
        "results": [{"unique_id": key, **skipped, **blank} for key in nodes],
        "elapsed_time": 0,
        "args": arguments,
    }
    folder.mkdir(exist_ok=True)
    (folder / RESULTS_FILE).write_text(json.dumps(record, default=str), encoding="utf-8")

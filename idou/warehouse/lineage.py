"""Which tables are up to date, so that a run of some models never publishes a mix of old and new.

A table's stamp is a hash of its model and of the stamps that its parents had when it was built. It is up
to date if a run of everything would give it the same stamp.
"""

import hashlib
import json
from collections.abc import Collection, Iterable
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import python_udfs
from idou.paths import PACKAGE

# As in dbt's `graph.nodes`.
Node = dict[str, Any]
Stamps = dict[str, str]


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True, default=str).encode()).hexdigest()


def shared_code(projects: Iterable[Path]) -> str:
    """A hash of what any model may depend on: macros, seeds, readers and kernels."""
    folders = [PACKAGE / "inputs", Path(python_udfs.__file__).parent]
    folders += [project / folder for project in projects for folder in ("macros", "seeds")]
    paths = [
        path for folder in folders for path in folder.rglob("*") if path.suffix in (".py", ".sql", ".csv")
    ]
    return digest(sorted(hashlib.sha256(path.read_bytes()).hexdigest() for path in paths if path.is_file()))


def is_stored(node: Node) -> bool:
    return bool(node["resource_type"] == "model" and node["config"]["materialized"] != "ephemeral")


class Lineage:
    def __init__(self, nodes: dict[str, Node], shared_code: str) -> None:
        self._models = {key: node for key, node in nodes.items() if node["resource_type"] == "model"}
        self._shared_code = shared_code
        self.up_to_date = self.after_building(self._models, {})

    def after_building(self, built: Collection[str], before: Stamps) -> Stamps:
        parents = {
            key: sorted(self._models.keys() & node["depends_on"]["nodes"])
            for key, node in self._models.items()
        }
        stamps = dict(before)
        for key in TopologicalSorter(parents).static_order():
            node = self._models[key]
            if key in built or not is_stored(node):
                inherited = [stamps.get(parent) for parent in parents[key]]
                stamps[key] = digest([self._shared_code, node["raw_code"], node["relation_name"], inherited])
        return stamps

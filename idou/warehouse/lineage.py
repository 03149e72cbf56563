"""Which tables are up to date, so that a run of some models never publishes a mix of old and new.

A table's stamp is a hash of its model and of the stamps that its parents had when it was built. It is up
to date if a run of everything would give it the same stamp.
"""

from collections.abc import Collection, Iterable
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from idou.warehouse.ingredients import code_hash, digest

# As in dbt's `graph.nodes`.
Node = dict[str, Any]
Stamps = dict[str, str]


def shared_code(projects: Iterable[Path]) -> str:
    """A hash of every file, of any kind, that a model's result may depend on apart from the model itself."""
    return code_hash(
        project / name for project in projects for name in ("macros", "seeds", "dbt_project.yml")
    )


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
                # A YAML file may give a model its hooks, and the types that its columns are cast to.
                types = {name: column["data_type"] for name, column in node["columns"].items()}
                own = [node["raw_code"], node["relation_name"], node["config"], types]
                stamps[key] = digest([self._shared_code, own, inherited])
        return stamps

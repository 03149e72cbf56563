"""The models and tests of a dbt project, and the stamp that each should have.

A stamp is the hash of a node's recipe and of its parents' stamps. A view holds no rows, so it is stamped with
its recipe alone, and passes on whatever its parents are now.
"""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from idou.warehouse.code import digest, file_hash
from idou.warehouse.recipes import Recipes
from idou.warehouse.stamps import PROVENANCE, RAW_TABLES, Stamps

PROJECT = "idou"
BUILT = ("model", "seed", "snapshot", "test")
OWN_HOOKS = ("{{ load_inputs() }}", "{{ publish(results) }}")
PASSED = ("success", "pass", "warn", "no-op")
# The stamp of a test that failed starts with this.
FAILED = "failed "


@dataclass(frozen=True)
class Node:
    # As dbt's manifest has it.
    dbt: Any
    parents: list[str]
    recipe: str
    # Whether it may come out otherwise from the same recipe and parents, as a user's own model may.
    is_volatile: bool

    @property
    def form(self) -> str:
        """table, view, ephemeral, seed, test ..."""
        return str(self.dbt.config.materialized)

    @property
    def is_test(self) -> bool:
        return bool(self.dbt.resource_type == "test")

    @property
    def is_run(self) -> bool:
        return self.form != "ephemeral"

    @property
    def is_stamped(self) -> bool:
        """Seeds are loaded anew in every run."""
        return self.is_run and self.form != "seed"

    @property
    def is_model(self) -> bool:
        return self.is_stamped and self.dbt.resource_type == "model"

    @property
    def is_mart(self) -> bool:
        return self.is_model and self.dbt.schema == "main"

    @property
    def name(self) -> str:
        """That of its stamp."""
        return str(self.dbt.unique_id if self.is_test else f"{self.dbt.schema}.{self.dbt.alias}".lower())

    @property
    def selector(self) -> str:
        """For `--select`, to which other signs would be operators."""
        return "fqn:" + re.sub(r"\W", "?", self.dbt.name)


class Graph:
    """Nodes go by dbt's unique ids, and `nodes` has parents before their children."""

    def __init__(self, manifest: Any, project: Path, program: str, settings: Mapping[str, Any]) -> None:
        self._project = project
        recipes = Recipes(manifest.macros.values(), settings)
        sources = {key: f"{each.schema}.{each.identifier}".lower() for key, each in manifest.sources.items()}
        self.sources = {key: name for key, name in sources.items() if name in RAW_TABLES}
        built = {key: node for key, node in manifest.nodes.items() if node.resource_type in BUILT}
        self.nodes: dict[str, Node] = {}
        for key in TopologicalSorter({key: _parents(node) for key, node in built.items()}).static_order():
            if key in built:
                self.nodes[key] = self._node(built[key], recipes, program)
        hooks = sorted(hook for node in manifest.nodes.values() for hook in _users_hooks(node))
        of_hooks, tables = recipes.of("\n".join(hooks)), {str(node.alias).lower() for node in built.values()}
        # A hash of the user's hooks, if there are any, and whether they name a table but by `this`.
        self.hooks = of_hooks.hash if hooks else None
        self.do_hooks_name_tables = not of_hooks.words.isdisjoint({"ref", "source", "raw", *tables})

    def _node(self, node: Any, recipes: Recipes, program: str) -> Node:
        arguments = getattr(getattr(node, "test_metadata", None), "kwargs", {})
        recipe = recipes.of("\n".join([node.raw_code, *map(str, arguments.values())]))
        parents = _parents(node)
        # Its SQL has the names of its parents, and the whole code of the ephemeral ones.
        refs = [self.nodes[key] for key in parents if key in self.nodes]
        compiled_in = [ref.name if ref.is_run else ref.recipe for ref in refs]
        # A YAML file may give the types that the columns are cast to, and a seed is only its file.
        columns = [(name, column.data_type, column.constraints) for name, column in node.columns.items()]
        file = file_hash(self._seed_file(node)) if node.resource_type == "seed" else None
        declared = [node.config.to_dict(), list(arguments), columns, getattr(node, "constraints", None), file]
        reads_other_source = any(key not in self.nodes and key not in self.sources for key in parents)
        return Node(
            node,
            parents,
            recipe=digest([program, recipe.hash, compiled_in, declared]),
            is_volatile=node.package_name != PROJECT or recipe.reads_outside or reads_other_source,
        )

    def _seed_file(self, seed: Any) -> Path:
        """A parse that was copied with the project has its old place for `root_path`."""
        return Path(
            self._project if seed.package_name == PROJECT else seed.root_path, seed.original_file_path
        )

    def made_from(self, stamps: Stamps, built: Collection[str] = ()) -> dict[str, str | None]:
        """The hash of what each node's rows come from, once those in `built` have been made anew."""
        found = {key: stamps[name] for key, name in self.sources.items()}
        inputs = stamps.of_inputs()
        for key, node in self.nodes.items():
            # A model that names no parent may still read the raw tables.
            inherited = [found.get(parent) for parent in node.parents] or (node.form != "seed" and inputs)
            if key in built or not node.is_stamped:
                found[key] = digest([node.recipe, inherited])
            elif node.form == "view":
                found[key] = digest([stamps[node.name], inherited])
            else:
                found[key] = stamps[node.name]
        return found

    def due(self, stamps: Stamps) -> dict[str, str | None]:
        """The stamp that a run of everything would give each model and test."""
        return self._stamps_of(self.nodes, stamps)

    def stale(self, stamps: Stamps) -> set[str]:
        return {key for key, stamp in self.due(stamps).items() if stamps[self.nodes[key].name] != stamp}

    def stale_marts(self, stamps: Stamps) -> list[str]:
        """By name, with the marts that are made from them."""
        now, due = self.made_from(stamps), self.made_from(stamps, self.nodes)
        marts = {key: node.dbt.name for key, node in self.nodes.items() if node.is_mart}
        stale = self.with_descendants(key for key in marts if now[key] != due[key])
        return sorted(marts[key] for key in marts.keys() & stale)

    def failed_tests(self, stamps: Stamps) -> list[str]:
        """Those that failed on the very tables that would be published."""
        due = self.made_from(stamps, self.nodes)
        return sorted(n.dbt.name for key, n in self.nodes.items() if stamps[n.name] == f"{FAILED}{due[key]}")

    def kept(self, stamps: Stamps) -> set[str]:
        """What a build of everything need not run."""
        stamped = {key for key, node in self.nodes.items() if node.is_stamped}
        return stamped - self.stale(stamps) - self.always_run()

    def always_run(self) -> set[str]:
        """The volatile nodes, and the readers of the provenance, which is written anew when dbt starts."""
        provenance = [key for key, name in self.sources.items() if name == PROVENANCE]
        readers = self.with_descendants(provenance) & self.nodes.keys()
        return self.volatile() | {key for key in readers if self.nodes[key].form != "view"}

    def stamps_after_run(self, stamps: Stamps, statuses: Mapping[str, str]) -> dict[str, str | None]:
        """The stamps to put, by their names, given dbt's result for each node that it ran."""
        ran = {key for key, status in statuses.items() if key in self.nodes and status != "skipped"}
        built = {key for key in ran if statuses[key] in PASSED and not self.nodes[key].is_test}
        # The same stamp does not promise the same rows of these, so what was made from the old ones is stale.
        renewed = {key for key in built if self.nodes[key].is_volatile}
        voided = self.with_descendants(renewed) | {
            key
            for key, node in self.nodes.items()
            if (stamps[node.name] or "").startswith(FAILED) and not built.isdisjoint(node.parents)
        }
        found: dict[str, str | None] = {key: None for key in voided if self.nodes[key].form != "view"}
        for key, stamp in self._stamps_of(ran, stamps).items():
            if statuses[key] in ("success", "pass"):
                found[key] = stamp
            else:
                # A test that warns is run again, to warn again.
                found[key] = (
                    f"{FAILED}{stamp}" if self.nodes[key].is_test and statuses[key] != "warn" else None
                )
        return {self.nodes[key].name: stamp for key, stamp in found.items()}

    def _stamps_of(self, built: Collection[str], stamps: Stamps) -> dict[str, str | None]:
        found = self.made_from(stamps, built)
        return {
            key: node.recipe if node.form == "view" else found[key]
            for key, node in self.nodes.items()
            if key in built and node.is_stamped
        }

    def volatile(self) -> set[str]:
        return self.with_descendants(key for key, node in self.nodes.items() if node.is_volatile)

    def with_descendants(self, keys: Iterable[str]) -> set[str]:
        found = set(keys)
        for key, node in self.nodes.items():
            if not found.isdisjoint(node.parents):
                found.add(key)
        return found

    def with_ancestors(self, keys: Iterable[str]) -> set[str]:
        found = set(keys)
        for key, node in reversed(self.nodes.items()):
            if key in found:
                found.update(node.parents)
        return found


def _parents(node: Any) -> list[str]:
    return sorted(getattr(node.depends_on, "nodes", []))


def _users_hooks(node: Any) -> list[str]:
    if node.resource_type == "operation":
        return [] if node.raw_code in OWN_HOOKS else [node.raw_code]
    return [hook.sql for when in ("pre_hook", "post_hook") for hook in getattr(node.config, when, ())]

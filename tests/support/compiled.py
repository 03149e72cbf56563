"""The project's compiled SQL over a test's own rows, in memory and without dbt. Settings are the defaults."""

import json
import re
import runpy
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace

import duckdb
import pyarrow as pa

from idou.inputs.files import find_files
from idou.inputs.loader import load_inputs
from python_udfs.plugin import register_functions
from tests.support import PROJECT, Queried, write_files


@cache
def _nodes_of(root):
    manifest = json.loads((root / ".idou/target/manifest.json").read_text("utf-8"))
    return {node["name"]: node for node in manifest["nodes"].values()}


class Compiled(Queried):
    """A query runs the models that it names, with their parents and the data tests of them all.

    `files` are loaded as inputs. `tables` stand in for models or seeds, and their other columns are null.
    """

    def __init__(self, built, files=None, tables=None):
        self._nodes = _nodes_of(built.root)
        self._built, self._given, self._done = built, tables or {}, set()
        self._tests = [node for node in self._nodes.values() if node["resource_type"] == "test"]
        self.session = duckdb.connect(config={"threads": 2})
        register_functions(self.session)
        self.session.execute("attach ':memory:' as build; use build")
        for schema in ("seeds", "staging", "intermediate"):
            self.session.execute(f"create schema {schema}")
        with TemporaryDirectory() as folder:
            load_inputs(self.session, find_files(write_files(Path(folder), files or {}) / "data"))

    def execute(self, query, parameters):
        for name in re.findall(r"\w+", query):
            if name in self._nodes:
                self._run(name)
        self._run_tests()
        result = self.session.execute(query, parameters)
        return result.description, result.fetchall()

    def _run(self, name):
        if name in self._done:
            return
        node = self._nodes[name]
        if name in self._given:
            self._insert(node, self._given[name])
        elif node["resource_type"] == "seed":
            self._insert(node, self._built.rows(f"from {node['relation_name']}"))
        else:
            for parent in node["refs"]:
                self._run(parent["name"])
            self._compute(node)
        self._done.add(name)

    def _insert(self, node, rows):
        relation = node["relation_name"]
        described = self._built.rows(f"describe {relation}")
        columns = ", ".join(f'"{each["column_name"]}" {each["column_type"]}' for each in described)
        self.session.execute(f"create table {relation} ({columns})")
        if rows:
            names = dict.fromkeys(name for row in rows for name in row)
            self.session.register(
                "given", pa.table({name: [row.get(name) for row in rows] for name in names})
            )
            self.session.execute(f"insert into {relation} by name from given")
            self.session.unregister("given")

    def _compute(self, node):
        kind = node["config"]["materialized"]
        if node["language"] == "python":
            model = runpy.run_path(str(PROJECT / node["original_file_path"]))["model"]
            with self.session.cursor() as cursor:
                dbt = SimpleNamespace(
                    ref=lambda name: cursor.sql(f"from {self._nodes[name]['relation_name']}")
                )
                cursor.register("result", model(dbt, cursor))
                cursor.execute(f"create table {node['relation_name']} as from result")
        elif kind != "ephemeral":
            self.session.execute(f"create {kind} {node['relation_name']} as {node['compiled_code']}")

    def _run_tests(self):
        """Not where tables were given, as those need not agree with one another."""
        for test in [] if self._given else list(self._tests):
            if {parent["name"] for parent in test["refs"]} <= self._done:
                self._tests.remove(test)
                assert self.session.execute(test["compiled_code"]).fetchall() == [], test["name"]

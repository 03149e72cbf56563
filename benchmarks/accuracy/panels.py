"""Each panel as a built workspace, whose projections can be made again with other seeds."""

import json
import runpy
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import duckdb
import pyarrow as pa

from benchmarks.measure import PROJECT, run

Columns = dict[str, Any]
Seed = Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Panel:
    name: str
    title: str
    country: str
    level: str
    sources: tuple[str, ...] = ()
    first_base: int = 0
    # Only these years' counts are loaded, if any are named.
    years: Sequence[int] = ()


CENSUSES, REGISTERS = "panels/japan_census/*", "japan/register/*ssnen*"
PREFECTURES = ("japan/tidy/*", "japan/official/ipss2018_regional_projection.csv")
PANELS = (
    Panel("japan_census", "Japan, municipalities", "Japan", "municipality", (CENSUSES, REGISTERS)),
    Panel("japan_register", "Japan, municipal registers", "Japan", "municipality"),
    Panel("japan_prefectures", "Japan, prefectures", "Japan", "prefecture", PREFECTURES, first_base=1980),
    Panel("yokohama_towns", "Yokohama, neighbourhoods", "Japan", "town"),
    Panel("us_counties", "United States, counties", "the United States", "county"),
    Panel("sweden_counties", "Sweden, counties", "Sweden", "county"),
    Panel("australia_states", "Australia, states", "Australia", "state"),
    Panel("iceland_regions", "Iceland, regions", "Iceland", "region"),
)
# Each is scored beside the whole panel of its name.
THINNED = (
    replace(PANELS[0], sources=(), years=range(1980, 2021, 10)),
    replace(PANELS[0], sources=(), years=range(1985, 2016, 10)),
    replace(PANELS[5], years=range(1970, 2016, 15)),
)


class Trial:
    """A copy of a panel's build. It runs the project's own compiled models, so no rule is written twice."""

    def __init__(self, panel: Panel, data: Path, folder: Path) -> None:
        self.panel = panel
        workspace = folder / "_".join([panel.name, *map(str, panel.years)])
        _build(panel, data, workspace)
        manifest = json.loads((workspace / ".idou" / "target" / "manifest.json").read_text(encoding="utf-8"))
        self._nodes = {node["name"]: node for node in manifest["nodes"].values() if node.get("compiled")}
        self._inputs = {name: [ref["name"] for ref in node["refs"]] for name, node in self._nodes.items()}
        self._stale: set[str] = set()
        self.session = duckdb.connect(shutil.copy(workspace / ".idou" / "build.duckdb", workspace))
        self.session.execute("set search_path = 'main,intermediate,staging,seeds'")
        # What the seeds do not change is read from these copies, and not worked out again.
        for name in ("int_backtest_outcomes", "int_backtest_errors", "int_accuracy_scores"):
            self.session.execute(f"create table built_{name} as from {name}")
        for name in ("int_runs", "int_kernel_runs", "int_rate_plans", "int_backtests"):
            self.session.execute(f"delete from {name} where (method, step_years) != ('recommended', 5)")
        self.session.execute(
            "delete from int_kernel_runs where purpose = 'backtest' and level != ?", [panel.level]
        )

    def set_seed(self, name: str, rows: Seed) -> None:
        self.session.register("given", pa.Table.from_pylist(list(rows)))
        self.session.execute(f"create or replace table seeds.{name} as from given")
        changed = {name}
        for model in TopologicalSorter(self._inputs).static_order():
            if changed.intersection(self._inputs.get(model, ())):
                changed.add(model)
        self._stale |= changed - {name}

    def rows(self, table: str, method: str = "recommended", later_years: int = 0) -> Columns:
        """The panel's rows of a model, in a fixed order. Other methods are as they were built."""
        if method == "recommended":
            self._refresh(table)
        else:
            table = f"built_{table}"
        return self.session.execute(
            f"""
            from {table} where method = ? and step_years = 5 and level = ? and base_year >= ?
                and later_years = ?
            order by base_year, horizon_years, columns('^area')
            """,
            [method, self.panel.level, self.panel.first_base, later_years],
        ).fetchnumpy()

    def _refresh(self, name: str) -> None:
        if name not in self._stale:
            return
        for each in self._inputs[name]:
            self._refresh(each)
        self._stale.remove(name)
        node = self._nodes[name]
        if node["config"]["materialized"] != "table":
            return
        query = node["compiled_code"]
        if node["language"] == "python":
            model = runpy.run_path(str(PROJECT / node["original_file_path"]))["model"]
            dbt = SimpleNamespace(ref=self.session.table)
            self.session.register("result", model(dbt, self.session))
            query = "from result"
        self.session.execute(f"create or replace table {node['relation_name']} as {query}")


def _build(panel: Panel, data: Path, workspace: Path) -> None:
    files = workspace / "data"
    files.mkdir(parents=True, exist_ok=True)
    for pattern in panel.sources or [f"panels/{panel.name}/*"]:
        for path in data.glob(pattern):
            shutil.copyfile(path, files / path.name)
    if panel.years:
        counts = duckdb.read_parquet(str(files / "population.parquet")).filter(
            f"year in {tuple(panel.years)}"
        )
        duckdb.from_arrow(counts.to_arrow_table()).write_parquet(str(files / "population.parquet"))
    scenarios = [f"{method},{method},{panel.level}" for method in ("recommended", "damped")]
    (files / "scenarios.csv").write_text("\n".join(["scenario,method,level", *scenarios]), encoding="utf-8")
    run("idou", "build", "--select", "+projection_accuracy", workspace=workspace)

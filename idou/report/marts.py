"""Make a published file of any release answer as today's does."""

from functools import cache
from typing import Any

import yaml
from duckdb import DuckDBPyConnection

from idou.inputs.queries import Queries
from idou.messages import current_language, say
from idou.messages.catalogue import texts
from idou.paths import project_dir

sql = Queries(__file__)
# Where a mart lacks this column, the part of marts.sql that has the mart's name works it out.
WORKED_OUT = {
    "total_net_migration_rates": "is_headline",
    "data_issue_details": "issue_id",
    "projection_scenarios": "label",
    "projection_summary": "is_quoted",
    "yearly_population_totals": "is_quoted",
}


def open_marts(published: DuckDBPyConnection) -> bool:
    """Adds the views of `answers`. What the file lacks reads as empty. Says whether it lacks any mart."""
    methods = {
        code.removeprefix("word.method_"): text
        for code, text in texts(current_language()).items()
        if code.startswith("word.method_")
    }
    published.execute("set variable language = ?", [current_language()])
    published.execute("set variable marts = current_database() || '.main.'")
    published.execute("set variable build_again = ?", [str(say("caveat.build_again"))])
    published.execute("set variable method_names = map(?, ?)", [list(methods), list(methods.values())])
    present = {mart: set(columns) for mart, columns in sql.run(published, "columns")}
    for mart, columns in _todays_marts().items():
        own = present.get(mart, set())
        if not own.issuperset(columns):
            nulls = ", ".join(f'null::{kind} as "{name}"' for name, kind in columns.items())
            if mart in WORKED_OUT and WORKED_OUT[mart] not in own:
                source = sql(mart)
            else:
                source = sql("as_published", mart=mart) if own else f"select {nulls} where false"
            published.execute(sql("filled_out", mart=mart, source=source.strip(), nulls=nulls))
    published.execute(sql("answers"))
    return not present.keys() >= _todays_marts().keys()


@cache
def _todays_marts() -> dict[str, dict[str, str]]:
    """Each mart's columns with their types. Those of WORKED_OUT come first, as one reads another."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    marts: dict[str, Any] = dict.fromkeys(WORKED_OUT)
    for path in (project_dir() / "models" / "marts").rglob("*.yml"):
        for model in yaml.load(path.read_bytes(), loader).get("models", []):
            marts[model["name"]] = {column["name"]: column["data_type"] for column in model["columns"]}
    return marts

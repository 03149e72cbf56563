"""Which tables must be empty for a query to give no rows, read from DuckDB's parse of it.

It errs on one side only: whatever it does not know may give rows.
"""

import json
from collections.abc import Container, Iterator
from typing import Any

from duckdb import DuckDBPyConnection

# A table's `schema.name`, which holds if it is empty; or {"all": [...]} or {"any": [...]} of conditions.
Condition = str | dict[str, list["Condition"]]
ALWAYS: Condition = {"all": []}
NEVER: Condition = {"any": []}
Syntax = dict[str, Any]

_AGGREGATES = """
    with recursive
        functions as materialized (from duckdb_functions()),
        aggregates as (
            select function_name as name from functions where function_type = 'aggregate'
            union
            select function_name from functions, aggregates where contains(macro_definition, name || '(')
        )
    from aggregates
"""


def holds(condition: Condition, empty: Container[str]) -> bool:
    if isinstance(condition, str):
        return condition in empty
    ((word, parts),) = condition.items()
    return (all if word == "all" else any)(holds(part, empty) for part in parts)


class EmptyQueries:
    def __init__(self, connection: DuckDBPyConnection) -> None:
        self._connection = connection
        self._aggregates = {name for (name,) in connection.execute(_AGGREGATES).fetchall()}

    def condition(self, sql: str) -> Condition | None:
        """None for what is not one plain query, such as a pivot that takes its columns from the data."""
        ((text,),) = self._connection.execute("select json_serialize_sql(?)", [sql]).fetchall()
        statements = json.loads(text).get("statements", [])
        return self._of_query(statements[0]["node"], {}) if len(statements) == 1 else None

    def _of_query(self, query: Syntax, ctes: dict[str, Condition]) -> Condition:
        for cte in query["cte_map"]["map"]:
            ctes = ctes | {cte["key"].lower(): self._of_query(cte["value"]["query_node"], ctes)}
        match query:
            case {"type": "SELECT_NODE"} if not self._may_total_all_rows(query):
                return self._of_source(query["from_table"], ctes)
            case {"type": "SET_OPERATION_NODE", "setop_type": kind, "children": parts}:
                word = "any" if kind == "INTERSECT" else "all"
                return _joined(word, [self._of_query(part, ctes) for part in parts])
            case {"type": "RECURSIVE_CTE_NODE", "cte_name": name, "left": start, "right": step}:
                from_nothing = self._of_query(step, ctes | {name.lower(): ALWAYS})
                return _joined("all", [self._of_query(start, ctes), from_nothing])
        return NEVER

    def _of_source(self, source: Syntax, ctes: dict[str, Condition]) -> Condition:
        match source:
            case {"type": "BASE_TABLE", "schema_name": "", "table_name": name}:
                return ctes.get(name.lower(), NEVER)
            case {"type": "BASE_TABLE", "catalog_name": "build", "schema_name": schema, "table_name": name}:
                return f"{schema}.{name}".lower()
            case {"type": "SUBQUERY"}:
                return self._of_query(source["subquery"]["node"], ctes)
            case {"type": "JOIN", "join_type": "LEFT" | "ANTI"}:
                return self._of_source(source["left"], ctes)
            case {"type": "JOIN", "join_type": kind, "ref_type": manner}:
                needs_both = kind in ("INNER", "SEMI") and manner != "POSITIONAL"
                sides = [self._of_source(source[side], ctes) for side in ("left", "right")]
                return _joined("any" if needs_both else "all", sides)
        return NEVER

    def _may_total_all_rows(self, query: Syntax) -> bool:
        """Such a query gives one row even from none."""
        if query["group_sets"]:
            return not all(query["group_sets"])
        columns = query["select_list"]
        if query["aggregate_handling"] == "FORCE_AGGREGATES":
            # `group by all` groups by a star or a plain column, unless that is only the name of another.
            aliases = {column["alias"].lower() for column in columns}
            names = [column["column_names"][-1].lower() for column in columns if "column_names" in column]
            has_star = any(column["class"] == "STAR" and not column["replace_list"] for column in columns)
            return aliases.issuperset(names) and not has_star
        called = _functions([columns, query["qualify"], query["modifiers"]])
        return bool(query["having"]) or not self._aggregates.isdisjoint(called)


def _functions(syntax: Any) -> Iterator[str]:
    """With those of its subqueries, which may total the rows of the query around them."""
    if isinstance(syntax, dict):
        if syntax.get("class") == "FUNCTION":
            yield syntax["function_name"].lower()
        syntax = list(syntax.values())
    if isinstance(syntax, list):
        for part in syntax:
            yield from _functions(part)


def _joined(word: str, conditions: list[Condition]) -> Condition:
    parts: list[Condition] = []
    for condition in conditions:
        alike = condition.get(word, [condition]) if isinstance(condition, dict) else [condition]
        parts += [part for part in alike if part not in parts]
    if NEVER in parts:
        return NEVER
    return parts[0] if len(parts) == 1 else {word: parts}

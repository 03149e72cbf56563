"""Which tables must be empty for a query to give no rows, read from DuckDB's parse of it.

It errs on one side only: whatever it does not know may give rows.
"""

import json
import re
from collections.abc import Container, Iterator
from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

# A table's `schema.name`, which holds if it is empty; or {"all": [...]} or {"any": [...]} of conditions.
Condition = str | dict[str, list["Condition"]]
ALWAYS: Condition = {"all": []}
NEVER: Condition = {"any": []}
Syntax = dict[str, Any]

_BARE_FUNCTION = re.compile(r"current_\w+|localtime(stamp)?|(session_)?user")
_STAR_PARTS = ("exclude_list", "qualified_exclude_list", "replace_list")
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


class _Scope(NamedTuple):
    ctes: dict[str, Condition]
    # On the right of a join, a column may be the left side's.
    may_be_lateral: bool = False

    def with_cte(self, name: str, condition: Condition) -> "_Scope":
        return self._replace(ctes=self.ctes | {name.lower(): condition})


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
        return self._of_query(statements[0]["node"], _Scope({})) if len(statements) == 1 else None

    def _of_query(self, query: Syntax, scope: _Scope) -> Condition:
        for cte in query["cte_map"]["map"]:
            scope = scope.with_cte(cte["key"], self._of_query(cte["value"]["query_node"], scope))
        match query:
            case {"type": "SELECT_NODE"} if not self._may_total_all_rows(query, scope):
                return self._of_source(query["from_table"], scope)
            case {"type": "SET_OPERATION_NODE", "setop_type": kind, "children": parts}:
                word = "any" if kind == "INTERSECT" else "all"
                return _joined(word, [self._of_query(part, scope) for part in parts])
            case {"type": "RECURSIVE_CTE_NODE", "cte_name": name, "left": start, "right": step}:
                from_nothing = self._of_query(step, scope.with_cte(name, ALWAYS))
                return _joined("all", [self._of_query(start, scope), from_nothing])
        return NEVER

    def _of_source(self, source: Syntax, scope: _Scope) -> Condition:
        match source:
            case {"type": "BASE_TABLE", "schema_name": "", "table_name": name}:
                return scope.ctes.get(name.lower(), NEVER)
            case {"type": "BASE_TABLE", "catalog_name": "build", "schema_name": schema, "table_name": name}:
                return f"{schema}.{name}".lower()
            case {"type": "SUBQUERY"}:
                return self._of_query(source["subquery"]["node"], scope)
            case {"type": "JOIN", "join_type": "LEFT" | "ANTI"}:
                return self._of_source(source["left"], scope)
            case {"type": "JOIN", "join_type": kind, "ref_type": manner}:
                left = self._of_source(source["left"], scope)
                right = self._of_source(source["right"], scope._replace(may_be_lateral=True))
                needs_both = kind in ("INNER", "SEMI") and manner != "POSITIONAL"
                return _joined("any" if needs_both else "all", [left, right])
        return NEVER

    def _may_total_all_rows(self, query: Syntax, scope: _Scope) -> bool:
        """Such a query gives one row even from none. It cannot select a column of its own tables."""
        if query["group_sets"]:
            return not all(query["group_sets"])
        columns = query["select_list"]
        aliases = {column["alias"].lower() for column in columns}
        if not scope.may_be_lateral and any(_is_of_a_table(column, aliases) for column in columns):
            return False
        called = _functions([columns, query["qualify"], query["modifiers"]])
        return bool(query["having"]) or not self._aggregates.isdisjoint(called)


def _is_of_a_table(column: Syntax, aliases: set[str]) -> bool:
    """A bare name may also be another column's alias, or a function."""
    if column["class"] == "COLUMN_REF":
        name = column["column_names"][-1].lower()
        return name not in aliases and not _BARE_FUNCTION.fullmatch(name)
    return column["class"] == "STAR" and not any(column[part] for part in _STAR_PARTS)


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

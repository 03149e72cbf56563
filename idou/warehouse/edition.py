"""Which marts the published file has already, so that only the others are written."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from idou.paths import Workspace
from idou.warehouse.build_file import log_of
from idou.warehouse.code import digest
from idou.warehouse.graph import Graph, Node
from idou.warehouse.publisher import Mart, publish
from idou.warehouse.stamps import PROVENANCE, Stamps

# Before a mart's name, it names the stamp of the mart's copy in the published file.
COPY = "published "


def state_of(database: Path) -> str | None:
    """Any write changes this. A database with a log beside it is in no known state."""
    if not database.is_file() or log_of(database).exists():
        return None
    return f"{database.stat().st_size} {database.stat().st_mtime_ns}"


def publish_marts(
    connection: DuckDBPyConnection,
    workspace: Workspace,
    graph: Graph,
    stamps: Stamps,
    built: set[str],
    macros: list[str],
) -> dict[str, str | None]:
    """Returns the stamps of the copies. Each holds only while the published file is as it was left."""
    marts = {key: _mart(node) for key, node in sorted(graph.nodes.items()) if node.is_mart}
    made_from = graph.made_from(stamps)

    def stamps_of_copies() -> dict[str, str]:
        state = state_of(workspace.published)
        return {key: digest([made_from[key], mart, state]) for key, mart in marts.items()}

    doubtful = marts.keys() if graph.hooks else built | graph.volatile()
    unchanged = {
        marts[key].name
        for key, stamp in stamps_of_copies().items()
        if stamps[COPY + key] == stamp and key not in doubtful
    }
    # See macros/analyst/own_mart.sql.
    macros = [text.replace("idou_EDITION", f"idou_{str(stamps[PROVENANCE])[:12]}") for text in macros]
    publish(connection, workspace, list(marts.values()), macros, unchanged)
    earlier: dict[str, str | None] = dict.fromkeys(stamps.starting_with(COPY))
    return earlier | ({} if graph.hooks else {COPY + key: stamp for key, stamp in stamps_of_copies().items()})


def _mart(node: Node) -> Mart:
    columns = {column.name: column.description for column in node.dbt.columns.values()}
    return Mart(node.dbt.alias, node.dbt.description, columns)

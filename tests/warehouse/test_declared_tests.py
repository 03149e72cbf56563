"""Each grain and range test passes on the demo, and fails once a row is repeated or a value moved."""

import json
import shutil

import duckdb
import pytest

VIEWS = {"data_provenance": "raw.provenance", "data_sources": "raw.files"}


@pytest.fixture(scope="module")
def nodes(demo):
    return json.loads((demo.root / ".idou" / "target" / "manifest.json").read_text("utf-8"))["nodes"]


@pytest.fixture(scope="module")
def copy(demo, tmp_path_factory):
    path = shutil.copy(demo.root / ".idou" / "build.duckdb", tmp_path_factory.mktemp("damaged"))
    with duckdb.connect(path) as connection:
        yield connection


def declared(nodes, kind):
    """The table, arguments and compiled query of each test of a kind."""
    found = [
        (
            nodes[node["attached_node"]]["relation_name"],
            node["test_metadata"]["kwargs"],
            node["compiled_code"],
        )
        for node in nodes.values()
        if node.get("test_metadata", {}).get("name") == kind
    ]
    assert found
    return found


def is_caught(connection, query, damage):
    connection.begin()
    try:
        connection.execute(damage)
        return bool(connection.sql(query).limit(1).fetchall())
    finally:
        connection.rollback()


def test_each_grain_test_catches_a_repeated_row(nodes, copy):
    for table, _, query in declared(nodes, "grain"):
        assert not copy.sql(query).fetchall(), table
        stored = VIEWS.get(table.split(".")[-1].strip('"'), table)
        assert is_caught(copy, query, f"insert into {stored} select * from {stored} limit 1"), table


def test_each_range_test_catches_a_value_beyond_each_bound(nodes, copy):
    for table, arguments, query in declared(nodes, "ranges"):
        assert not copy.sql(query).fetchall(), table
        for column, bounds in arguments["bounds"].items():
            for bound, sign in zip(bounds, "-+", strict=True):
                if bound is not None:
                    damage = f"""
                        update {table} set {column} = ({bound}) {sign} (1 + abs({bound}) / 100)
                        where rowid = (select min(rowid) from {table} where ({bound}) is not null)
                    """
                    assert is_caught(copy, query, damage), (table, column, bound)

"""What `dbt docs` shows follows the project: the sources' columns, the macros and the overview's links."""

import re

import pytest
import yaml

from idou.warehouse.provenance import load_provenance
from tests.support import PROJECT

MACRO_FILES = [*(PROJECT / "macros").rglob("*.sql"), *(PROJECT / "tests/generic").glob("*.sql")]
MACRO_FOLDERS = sorted({path.parent for path in MACRO_FILES})


def declared(paths, key):
    return [entry for path in paths for entry in yaml.safe_load(path.read_bytes()).get(key, [])]


def source_tables():
    sources = declared((PROJECT / "models/raw").glob("*.yml"), "sources")
    return {table["name"]: table for source in sources for table in source["tables"]}


def macros_in(folder):
    """By the names that dbt gives them. A materialization needs no description."""
    text = "\n".join(path.read_text("utf-8") for path in folder.glob("*.sql"))
    found = re.findall(r"\{%-?\s*(macro|test)\s+(\w+)", text)
    return {f"test_{name}" if kind == "test" else name for kind, name in found}


def test_the_sources_declare_the_columns_that_are_loaded(load):
    connection = load({})
    load_provenance(connection, [], {}, {}, "a hash")
    loaded = connection.execute(
        """
        select table_name, list((column_name, lower(data_type)) order by column_index)
        from duckdb_columns() where schema_name = 'raw' group by table_name
        """
    ).fetchall()
    assert dict(loaded) == {
        name: [(column["name"], column["data_type"]) for column in table["columns"]]
        for name, table in source_tables().items()
    }


def test_every_source_table_and_column_is_described():
    assert [
        (name, entry["name"])
        for name, table in source_tables().items()
        for entry in (table, *table["columns"])
        if not entry.get("description")
    ] == []


@pytest.mark.parametrize("folder", MACRO_FOLDERS, ids=lambda folder: folder.name)
def test_every_macro_is_described_beside_its_file(folder):
    entries = declared(folder.glob("*.yml"), "macros")
    described = {entry["name"] for entry in entries if entry.get("description")}
    assert {name for name in described if not name.startswith("materialization_")} == macros_in(folder)


def test_the_overview_s_links_lead_to_what_they_name():
    models = [path.stem for path in (PROJECT / "models").rglob("*") if path.suffix in (".sql", ".py")]
    pages = {(name, f"#!/model/model.idou.{name}") for name in models}
    pages |= {(name, f"#!/macro/macro.idou.{name}") for name in macros_in(PROJECT / "macros/analyst")}
    links = re.findall(r"\[([^]]*)\]\(([^)]*)\)", (PROJECT / "models/_overview.md").read_text("utf-8"))
    assert links
    assert [link for link in links if link not in pages] == []

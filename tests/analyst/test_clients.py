"""The published file in other clients: each runs every macro, and counts Tokyo's people."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pandas
import pytest
import sqlalchemy

from idou.sql_text import literal

OLD_DUCKDB = Path(sys.prefix) / "duckdb-1.1"
QUERY = """
    with blocks as (select area, block as area_group from areas where level = 'prefecture')
    select
        (select population::integer from population_totals
         where (area, year, nationality, sex) = (find_area('Tokyo'), 2020, 'total', 'total')) as people,
        (select count(*)::integer from area_profile('東京都')) as figures,
        (select count(*)::integer from area_issues('46') where issue = 'possible_boundary_change') as issues,
        (select partner from top_partners('13', n := 1)) as partner,
        (select max(areas)::integer from grouped_indicators('blocks')) as blocks
"""
EXPECTED = {"people": 14_047_594, "figures": 19, "issues": 1, "partner": "14", "blocks": 11}


def output(*command, **environment):
    result = subprocess.run(
        command, capture_output=True, text=True, env=os.environ | environment, check=False
    )
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


def engine_for(file, **options):
    url = sqlalchemy.URL.create("duckdb+duckdb_sqlalchemy", database=str(file))
    return sqlalchemy.create_engine(url, connect_args={"read_only": True}, **options)


@pytest.fixture
def engine(japan):
    return engine_for(japan.root / "idou.duckdb", poolclass=sqlalchemy.NullPool)


def test_the_duckdb_command_line(japan):
    program = Path(sys.executable).with_name("duckdb")
    assert output(program, "-readonly", "-json", japan.root / "idou.duckdb", QUERY) == [EXPECTED]


def test_sqlalchemy_and_pandas(engine):
    assert pandas.read_sql(QUERY, engine).to_dict("records") == [EXPECTED]


def test_pandas_reads_a_table_by_its_name(engine):
    areas = pandas.read_sql("areas", engine).set_index("area")
    assert areas["level"].value_counts().to_dict() == {"prefecture": 47, "country": 1}
    assert areas.loc["01", "area_name"] == "北海道"


def test_sqlalchemy_reflects_every_column_with_a_type_and_its_comment(engine):
    metadata = sqlalchemy.MetaData()
    metadata.reflect(engine)
    columns = [column for table in metadata.tables.values() for column in table.columns]
    listed = pandas.read_sql("select table_name, column_name, comment from duckdb_columns", engine)
    assert {(c.table.name, c.name, c.comment) for c in columns} == set(map(tuple, listed.to_numpy()))
    assert [c for c in columns if isinstance(c.type, sqlalchemy.types.NullType)] == []


@pytest.mark.skipif(sys.platform == "win32", reason="Windows will not replace a file that is open")
def test_a_process_sees_a_new_file_only_once_all_its_connections_are_closed(tmp_path):
    published, draft = tmp_path / "idou.duckdb", tmp_path / "draft.duckdb"

    def publish(edition):
        """As a build does: a whole new file takes the old one's name."""
        with duckdb.connect(draft) as connection:
            connection.execute(f"create table edition as select {edition}")
        draft.replace(published)

    def edition(engine):
        with engine.connect() as connection:
            return connection.exec_driver_sql("from edition").scalar_one()

    pooled, unpooled = engine_for(published), engine_for(published, poolclass=sqlalchemy.NullPool)
    publish(1)
    assert edition(pooled) == 1
    publish(2)
    # The pool's idle connection holds the old file for new connections too.
    assert edition(unpooled) == 1
    pooled.dispose()
    assert edition(unpooled) == 2
    # Without a pool, no connection outlives its query.
    publish(3)
    assert edition(unpooled) == 3


@pytest.mark.parametrize("name", ["idou.duckdb", "last year.duckdb"])
def test_duckdb_1_1(japan, tmp_path, name):
    file = shutil.copy(japan.root / "idou.duckdb", tmp_path / name)
    script = """
import duckdb, json, sys
result = duckdb.connect(sys.argv[1], read_only=True).execute(sys.argv[2])
print(json.dumps([duckdb.__version__, *result.fetchone()]))
"""
    found = output(sys.executable, "-c", script, file, QUERY, PYTHONPATH=str(OLD_DUCKDB))
    assert found == ["1.1.3", *EXPECTED.values()]


def test_an_attached_files_macros_never_read_another_builds_marts(japan, demo):
    attach = f"attach {literal(str(demo.root / 'idou.duckdb'))} as demo (read_only)"
    with duckdb.connect() as both:
        both.execute(f"{attach}; attach {literal(str(japan.root / 'idou.duckdb'))} as idou (read_only)")
        assert both.sql("select demo.find_area('ZZ11'), idou.find_area('Tokyo')").fetchall() == [
            ("ZZ11", "13")
        ]
        with pytest.raises(duckdb.CatalogException, match=r"demo\.idou_"):
            both.execute("use idou; select demo.find_area('Tokyo')")

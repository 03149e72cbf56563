"""The published file in other clients: each runs every macro, and counts Tokyo's people."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pandas
import sqlalchemy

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


def test_the_duckdb_command_line(japan):
    program = Path(sys.executable).with_name("duckdb")
    assert output(program, "-readonly", "-json", japan.root / "idou.duckdb", QUERY) == [EXPECTED]


def test_sqlalchemy_and_pandas(japan):
    engine = sqlalchemy.create_engine(
        f"duckdb:///{japan.root / 'idou.duckdb'}", connect_args={"read_only": True}
    )
    with engine.connect() as connection:
        assert pandas.read_sql(sqlalchemy.text(QUERY), connection).to_dict("records") == [EXPECTED]
        assert "migration_indicators" in sqlalchemy.inspect(connection).get_table_names()
    engine.dispose()


def test_duckdb_1_1(japan):
    script = """
import duckdb, json, sys
result = duckdb.connect(sys.argv[1], read_only=True).execute(sys.argv[2])
print(json.dumps([duckdb.__version__, *result.fetchone()]))
"""
    found = output(
        sys.executable, "-c", script, japan.root / "idou.duckdb", QUERY, PYTHONPATH=str(OLD_DUCKDB)
    )
    assert found == ["1.1.3", *EXPECTED.values()]

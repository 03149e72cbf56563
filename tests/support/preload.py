"""For the fork server alone: a tiny build makes dbt do the imports and compiling that it puts off."""

import tempfile
from contextlib import chdir
from pathlib import Path

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner

# The static parser starts a pool of threads, which a forked process would wait on for ever.
OPTIONS = ["--no-static-parser", "--log-level", "none", "--log-level-file", "none"]
FILES = {
    "dbt_project.yml": "{name: tiny, profile: tiny, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "tiny: {target: local, outputs: {local: {type: duckdb}}}",
    "models/one.sql": "select 1 as one",
    "models/one.yml": """
        models:
          - {name: one, config: {materialized: table, contract: {enforced: true}},
             columns: [{name: one, data_type: integer}]}
    """,
    "models/two.sql": "from {{ ref('one') }}",
    "seeds/three.csv": "three\n3\n",
    "tests/none.sql": "select 1 where false",
}

with tempfile.TemporaryDirectory() as folder, chdir(folder):
    for name, text in FILES.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text)
    for _ in ("parse", "reuse the parse"):
        dbtRunner().invoke(["build", *OPTIONS])
    DuckDBConnectionManager.close_all_connections()

"""idou as a user installs it: outside the checkout, with only its declared dependencies, and offline.

The dependencies are linked from the environment that runs the tests, so nothing is downloaded.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path

import duckdb
import numpy as np
import pytest
from packaging.requirements import Requirement

from idou import __version__
from idou.sql_text import identifier, literal
from tests.support import PROJECT, Built
from tests.support.small_project import contents, write_tree

pytestmark = pytest.mark.slow

OLD_DUCKDB = Path(sys.prefix) / "duckdb-1.1"
DBT_PROJECT = ("dbt_project.yml", "profiles.yml", "analyses", "macros", "models", "seeds")
PYPROJECT = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))
NO_NETWORK = """
import os, sys

def refuse(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"):
        os._exit(99)

sys.addaudithook(refuse)
"""


def run(*command, cwd=None):
    variables = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "GIT_"))}
    result = subprocess.run(
        command, cwd=cwd, env=variables, capture_output=True, encoding="utf-8", check=False
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def with_their_dependencies(requirements):
    found, pending = {}, [Requirement(text) for text in requirements]
    while pending:
        requirement = pending.pop()
        key = requirement.name, frozenset(requirement.extras)
        if key not in found:
            found[key] = distribution(requirement.name)
            extras = [{"extra": extra} for extra in ("", *requirement.extras)]
            needs = map(Requirement, found[key].requires or [])
            pending += [need for need in needs if not need.marker or any(map(need.marker.evaluate, extras))]
    return found.values()


@dataclass
class Environment:
    root: Path

    def install(self, source, *build_requirements):
        venv.create(self.root, symlinks=True)
        self.packages = Path(sysconfig.get_path("purelib", "venv", {"base": self.root}))
        for package in with_their_dependencies([*PYPROJECT["project"]["dependencies"], *build_requirements]):
            for name in {file.parts[0] for file in package.files} - {"..", "__pycache__"}:
                if not (self.packages / name).exists():
                    (self.packages / name).symlink_to(package.locate_file(name))
        pip = sys.executable, "-m", "pip", "--python", self.root / "bin" / "python"
        run(*pip, "install", "--no-index", "--no-build-isolation", source)
        write_tree(self.packages, {"no_network.py": NO_NETWORK, "no_network.pth": "import no_network"})
        return self

    def idou(self, *arguments):
        before = self.installed()
        output = run(self.root / "bin" / "idou", *arguments, cwd=self.root.parent)
        assert self.installed() == before
        return output

    def installed(self):
        return [contents(self.packages / name) for name in ("idou", "python_udfs")]


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """The working tree, less what git ignores, as a repository of its own."""
    root = tmp_path_factory.mktemp("source") / "idou"
    ignored = shutil.ignore_patterns(".*", "__pycache__")
    root.mkdir()
    for name in (*DBT_PROJECT, "idou", "python_udfs", "tests", "pyproject.toml", ".gitignore", "README.md"):
        if (PROJECT / name).is_dir():
            shutil.copytree(PROJECT / name, root / name, ignore=ignored)
        elif (PROJECT / name).exists():
            shutil.copyfile(PROJECT / name, root / name)
    identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"
    for arguments in (["init"], ["add", "."], ["commit", "--message", "Snapshot"]):
        run("git", *identity, *arguments, cwd=root)
    return root


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder, cwd=source)
    return folder / f"idou-{__version__}-py3-none-any.whl"


@pytest.fixture(scope="module")
def installed_demo(wheel, tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    workspace = folder / """Kōchi's "デモ" [1]"""
    output = Environment(folder / "o'brien 環境").install(wheel).idou("demo", workspace.name)
    return workspace, output


def test_the_wheel_holds_every_file_of_the_package_and_the_project_and_no_other(source, wheel):
    expected = set()
    for path in contents(source):
        if path.parts[0] in ("idou", "python_udfs"):
            expected.add(path.as_posix())
        elif path.parts[0] in DBT_PROJECT or (path.parts[0] == "tests" and path.suffix == ".sql"):
            expected.add(f"idou/project/{path.as_posix()}")
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == expected


def test_the_installed_demo_builds_and_says_that_it_is_synthetic(installed_demo):
    workspace, output = installed_demo
    assert "Published" in output
    assert "Synthetic data" in output
    written = {path.name for path in workspace.iterdir()}
    assert written == {".idou", "data", "truth", "idou.duckdb", "report.html"}


def test_the_same_inputs_give_the_same_marts_installed_or_not(installed_demo, demo):
    """Threads add up in any order, so the last digits of a float may differ."""
    with duckdb.connect() as connection:
        for name, root in {"a": demo.root, "b": installed_demo[0]}.items():
            connection.execute(f"attach {literal(str(root / 'idou.duckdb'))} as {name} (read_only)")
        tables = connection.execute("select table_name from duckdb_tables() where database_name = 'a'")
        different = [name for (name,) in tables.fetchall() if not are_alike(connection, name)]
    assert different == []


def are_alike(connection, table):
    relation = connection.sql(f"from a.{table}")
    floats = [
        name for name, kind in zip(relation.columns, relation.types, strict=True) if str(kind) == "DOUBLE"
    ]
    exact = [name for name in relation.columns if name not in floats]
    order = ", ".join(map(identifier, exact + floats))
    a, b = (connection.sql(f"from {side}.{table} order by {order}").to_arrow_table() for side in "ab")
    return a.select(exact).equals(b.select(exact)) and all(
        np.allclose(a[name].to_numpy(), b[name].to_numpy(), rtol=1e-9, atol=1e-9, equal_nan=True)
        for name in floats
    )


def test_duckdb_1_1_reads_every_table_and_finds_a_comment_on_each_table_and_column(installed_demo):
    assert OLD_DUCKDB.is_dir(), "run.py test puts DuckDB 1.1 there"
    published = installed_demo[0] / "idou.duckdb"
    script = """if True:
        import sys
        sys.path.insert(0, sys.argv[1])
        import duckdb
        connection = duckdb.connect(sys.argv[2], read_only=True)
        print(duckdb.__version__)
        for name, comment in connection.sql("select table_name, comment from duckdb_tables()").fetchall():
            rows, *_ = connection.sql(f"select count(*), max(columns(*)) from {name}").fetchone()
            query = "select column_name, comment from duckdb_columns() where table_name = ? and not internal"
            columns = connection.execute(query, [name]).fetchall()
            print(name, rows, *[f"no comment: {of}" for of, text in [(name, comment), *columns] if not text])
    """
    version, *lines = run(sys.executable, "-c", script, OLD_DUCKDB, published).splitlines()
    assert version.startswith("1.1.")
    with duckdb.connect(published, read_only=True) as connection:
        names = [name for (name,) in connection.sql("select table_name from duckdb_tables()").fetchall()]
        assert set(lines) == {f"{name} {len(connection.table(name))}" for name in names}
    assert len(names) > 20


def test_from_a_git_url_with_a_model_of_ones_own(source, tmp_path):
    requirements = PYPROJECT["build-system"]["requires"]
    environment = Environment(tmp_path / "environment").install(f"git+{source.as_uri()}", *requirements)
    workspace = tmp_path / "市 の workspace"
    environment.idou("init", workspace)
    own = "select population / 1000 as thousands from {{ ref('population_totals') }} where area = '13'"
    write_tree(workspace, {"data/population.csv": "area,year,count\n13,2020,14000\n", "models/mine.sql": own})
    environment.idou("build", workspace, "--select", "+mine")
    assert Built(workspace).value("from mine") == 14
    # An event is raised, and no socket is opened: this shows that the guard is in place.
    probe = [environment.root / "bin" / "python", "-c", "import sys; sys.audit('socket.connect')"]
    assert subprocess.run(probe, check=False).returncode == 99

"""Builds are slow, so tests share them: each named build runs once, whichever worker asks first."""

import os
import shutil
from functools import partial

import duckdb
import pytest
import yaml
from filelock import FileLock
from hypothesis import settings

from idou.demo import write_demo
from idou.inputs.files import find_files
from idou.inputs.loader import load_inputs
from tests.support import Shared, build_arguments, files_of, real_data, write_files
from tests.support.compiled import Compiled
from tests.support.forked import Forked
from tests.support.small_project import SmallWorkspace, first_build
from tests.support.unchecked import pytest_terminal_summary  # noqa: F401

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")

# No test can reach e-Stat: there is no key, and no address but one that a test sets to its own server.
os.environ.pop("ESTAT_APP_ID", None)
os.environ["IDOU_ESTAT_URL"] = "no server"

# These start first, so that no worker waits for the demo at the start, or for one long file at the end.
LONGEST_FILES = (
    "test_rebuilds.py",
    "test_edits.py",
    "test_real_files.py",
    "test_install.py",
    "test_build.py",
)


def pytest_collection_modifyitems(items):
    """A test that takes a build, or stands among those of real files, is slow. Others say so themselves."""
    for item in items:
        takes_a_build = {"builds", "first_small_build"} & set(item.fixturenames)
        reads_real_files = hasattr(item.module, "real_data")
        if takes_a_build or reads_real_files or "getfixturevalue" in item.function.__code__.co_names:
            item.add_marker("slow")
    places = {name: place for place, name in enumerate(LONGEST_FILES)}
    items.sort(key=lambda item: places.get(item.path.name, len(places)))


def shared_folder(tmp_path_factory, name):
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / name
    folder.mkdir(exist_ok=True)
    return folder


@pytest.fixture(scope="session")
def builds(tmp_path_factory):
    return shared_folder(tmp_path_factory, "builds")


@pytest.fixture(scope="session", autouse=True)
def machine_cache(tmp_path_factory):
    """The run's own, so that no test depends on what this machine has built before."""
    os.environ["IDOU_CACHE"] = str(shared_folder(tmp_path_factory, "cache"))


@pytest.fixture(scope="session")
def run_build():
    """`idou build` on a workspace, as a finished process."""

    def run(workspace, select=None, settings=None, options=()):
        if settings:
            # Unlike --vars, these do not make dbt parse again.
            (workspace / "idou.yml").write_text(yaml.safe_dump({"vars": settings}))
        result = Forked("idou", "build", workspace, *build_arguments(select), *options).wait()
        if settings:
            (workspace / "idou.yml").unlink()
        return result

    return run


@pytest.fixture(scope="session")
def build(builds, run_build):
    """A successful build, shared by name. `files` is as for `write_files`, or a function that writes them."""

    def shared(name, files, select=None, settings=None, options=()):
        workspace = builds / name
        with FileLock(builds / f"{name}.lock"):
            outcome = builds / f"{name}.outcome"
            if not outcome.exists():
                files(workspace) if callable(files) else write_files(workspace, files)
                result = run_build(workspace, select, settings, options)
                outcome.write_text(
                    "" if result.returncode == 0 else f"failed: {result.stdout}{result.stderr}"
                )
        if outcome.read_text():
            pytest.fail(outcome.read_text(), pytrace=False)
        return Shared(workspace)

    return shared


@pytest.fixture(scope="session")
def demo(build):
    """The synthetic country, with its true values under `demo.root / 'truth'`, and every node compiled."""
    return build("demo", write_demo, options=["--full"])


@pytest.fixture(scope="session")
def compiled(demo):
    """For a rule of the models: far quicker than a build."""
    return partial(Compiled, demo)


@pytest.fixture(scope="session")
def japan(build):
    return build("japan", files_of("japan/tidy"))


@pytest.fixture(scope="session")
def official(build):
    wide = real_data("japan/other/net_migration_1954_2021_wide.csv")
    return build("official", files_of("japan/official", "japan/register") | {wide.name: wide})


@pytest.fixture(scope="session")
def first_small_build(tmp_path_factory):
    return first_build(tmp_path_factory.mktemp("small"))


@pytest.fixture
def small(first_small_build, tmp_path):
    """A published workspace of the small project, in a folder with an awkward name."""
    root = shutil.copytree(first_small_build.root, tmp_path / """o'brien's "人口" [2] $x""")
    return SmallWorkspace(root, first_small_build.package)


@pytest.fixture
def load(tmp_path):
    """Only the loader, in memory: the connection that holds `raw`."""

    def loaded(files):
        connection = duckdb.connect()
        load_inputs(connection, find_files(write_files(tmp_path, files) / "data"))
        return connection

    return loaded

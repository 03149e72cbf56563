"""The real plugin, hooks, profile and publisher around a few models, for tests that need many builds."""

import os
import shutil
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import duckdb

import python_udfs
from idou import paths
from tests.support import PROJECT, write_files
from tests.support.forked import Forked

REAL_FILES = (
    "dbt_project.yml",
    "profiles.yml",
    "macros/workspace/*",
    "macros/*/settings.sql",
    "models/raw/_workspace_sources.yml",
    "models/marts/quality/*provenance*",
    "tests/generic/grain.sql",
    "seeds/japan_areas.csv",
    "seeds/projection_methods.csv",
)
SMALL_FILES = {
    "macros/analyst.sql": """
        {% macro analyst_macros() %}{{ return(['create macro twice(x) as 2 * x']) }}{% endmacro %}
    """,
    "models/intermediate/int_people.sql": "select area, count from raw.population",
    "models/people.sql": """
        select sum(count) as people, {{ setting('census_month') }} as census_month
        from {{ ref('int_people') }}
    """,
    "models/people_doubled.sql": "select 2 * people as doubled from {{ ref('people') }}",
    "models/data_sources.sql": "select file, row_count, false as is_synthetic from raw.files",
    "models/data_coverage.sql": "select true as is_filled",
    "models/data_issues.sql": "select severity from raw.notes",
    "tests/people_are_few.sql": "select * from {{ ref('people') }} where people > 1000",
}
FIRST_COUNT = 100


def write_tree(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, "utf-8")


def write_project(project):
    write_tree(project, SMALL_FILES)
    for path in (path for pattern in REAL_FILES for path in PROJECT.glob(pattern)):
        copy = project / path.relative_to(PROJECT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@dataclass
class SmallWorkspace:
    root: Path
    # Stands in for the installed package: the project is in its folder `project`.
    package: Path | None = None
    # A folder whose `python_udfs` stands in for the installed one.
    kernels: Path | None = None

    @property
    def published(self):
        return self.root / "idou.duckdb"

    def count(self, people):
        write_files(self.root, {"population.csv": f"area,year,count\nA,2020,{people}"})

    def from_nothing(self, folder):
        """The same workspace in `folder`, built with nothing from an earlier run but dbt's parse."""
        leftovers = shutil.ignore_patterns("*.duckdb*", "*.json", "cache")
        fresh = replace(self, root=shutil.copytree(self.root, folder, ignore=leftovers))
        assert fresh.succeeds().startswith("Built")
        return fresh

    def write(self, files):
        write_tree(self.root, files)

    def start(self, *arguments, before=()):
        steps = [partial(_use_package, self.package), partial(_use_kernels, self.kernels), *before]
        return Forked("idou", "build", self.root, *arguments, before=steps)

    def dbt(self, *arguments):
        """Bare dbt, called in the workspace. With no `package`, the workspace is itself the project."""
        folders = []
        if self.package:
            project, own = self.package / "project", self.root / ".idou" / "dbt"
            if not own.exists() and (parsed := paths.Workspace(self.root).parsed_project).exists():
                own.mkdir()
                shutil.copy(parsed, own)
            folders = [
                "--project-dir",
                project,
                "--profiles-dir",
                project,
                "--target-path",
                own,
                "--log-path",
                own,
            ]
        steps = [partial(_use_kernels, self.kernels)]
        return Forked("dbt", *arguments, *folders, cwd=self.root, before=steps).wait()

    def build(self, *arguments, before=()):
        return self.start(*arguments, before=before).wait()

    def succeeds(self, *arguments, before=()):
        result = self.build(*arguments, before=before)
        assert result.returncode == 0, result.stderr
        return result.stdout

    def fails(self, *arguments, before=()):
        """The message of a build that must fail cleanly, and leave the published file and `data/` alone."""
        untouched = self.published.read_bytes(), contents(self.root / "data")
        result = self.build(*arguments, before=before)
        assert result.returncode == 1, result.stdout + result.stderr
        assert "Traceback" not in result.stdout + result.stderr, result.stderr
        assert (self.published.read_bytes(), contents(self.root / "data")) == untouched
        return result.stderr

    def rows(self, query):
        with duckdb.connect(self.published, read_only=True) as connection:
            return connection.execute(query).fetchall()

    def people(self):
        """The published count, from a file whose tables agree with one another."""
        ((people, doubled),) = self.rows("select people, doubled from people, people_doubled")
        assert doubled == (people and 2 * people)
        return people


def first_build(folder):
    write_project(folder / "package" / "project")
    workspace = SmallWorkspace(folder / "workspace", folder / "package")
    workspace.count(FIRST_COUNT)
    workspace.succeeds()
    return workspace


def _use_package(package):
    paths.PACKAGE = package
    # The many versions of this project would push the real one's files out.
    os.environ["IDOU_CACHE"] += "-small"


def _use_kernels(folder):
    if folder:
        python_udfs.__file__ = str(folder / "python_udfs" / "__init__.py")
        python_udfs.__path__ = [str(folder / "python_udfs")]
        os.environ["PYTHONPATH"] = str(folder)

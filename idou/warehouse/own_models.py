"""A workspace's own models, macros and tests, as a dbt package, so that they can `ref()` the marts.

They are copied: dbt wants a folder that holds only packages, and links need special rights on Windows.
"""

import shutil
from pathlib import Path

from idou.paths import Workspace

KINDS = {
    "models": (".sql", ".py", ".yml", ".yaml", ".md"),
    "macros": (".sql", ".yml", ".yaml"),
    "tests": (".sql",),
}
PROJECT_FILE = "name: workspace\nmodels: {workspace: {+materialized: table}}\n"


def package_own_models(workspace: Workspace) -> bool:
    """Whether there are any."""
    if workspace.packages.exists():
        shutil.rmtree(workspace.packages)
    package = workspace.packages / "workspace"
    names = _own_files(workspace.root)
    for name in names:
        (package / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(workspace.root / name, package / name)
    if names:
        (package / "dbt_project.yml").write_text(PROJECT_FILE, encoding="utf-8")
    return bool(names)


def _own_files(root: Path) -> list[Path]:
    # The folders of a dbt project, such as a checkout of idou, belong to that project.
    if (root / "dbt_project.yml").exists():
        return []
    names = [
        path.relative_to(root)
        for folder, suffixes in KINDS.items()
        for path in (root / folder).rglob("*")
        if path.suffix in suffixes and path.is_file()
    ]
    return [name for name in names if not any(part.startswith(".") for part in name.parts)]

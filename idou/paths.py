"""Where things are: the dbt project, and the parts of a workspace."""

from dataclasses import dataclass
from pathlib import Path


def project_dir() -> Path:
    """The dbt project: inside the package when installed from a wheel, else the checkout."""
    package = Path(__file__).resolve().parent
    packaged = package / "project"
    return packaged if packaged.is_dir() else package.parent


@dataclass(frozen=True)
class Workspace:
    """A folder with `data/` in it."""

    root: Path

    @property
    def data(self) -> Path:
        return self.root / "data"

    @property
    def published(self) -> Path:
        return self.root / "idou.duckdb"

    @property
    def private(self) -> Path:
        return self.root / ".idou"

    @property
    def build_file(self) -> Path:
        return self.private / "build.duckdb"

    @property
    def cache(self) -> Path:
        return self.private / "cache"

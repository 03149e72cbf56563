"""Where things are: the dbt project, and the parts of a workspace."""

from dataclasses import dataclass
from pathlib import Path

from idou.errors import IdouError
from idou.messages import say

PACKAGE = Path(__file__).resolve().parent


def project_dir() -> Path:
    """The dbt project: inside the package when installed from a wheel, else the checkout."""
    packaged = PACKAGE / "project"
    return packaged if packaged.is_dir() else PACKAGE.parent


@dataclass(frozen=True)
class Workspace:
    """A folder with `data/` in it."""

    root: Path

    def require_data(self) -> None:
        if not self.data.is_dir():
            raise IdouError(say("workspace.no_data", root=self.root))

    @property
    def data(self) -> Path:
        return self.root / "data"

    @property
    def settings_file(self) -> Path:
        return self.root / "idou.yml"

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

    @property
    def spill(self) -> Path:
        return self.private / "spill"

    @property
    def packages(self) -> Path:
        return self.private / "packages"

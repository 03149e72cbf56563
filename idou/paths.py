"""Where things are: the dbt project, and the parts of a workspace."""

import re
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from idou.errors import IdouError
from idou.messages import say

PACKAGE = Path(__file__).resolve().parent
# Within the dbt project. The loader reads it too.
METHODS_SEED = "seeds/projection_methods.csv"


def project_dir() -> Path:
    """The dbt project: inside the package when installed from a wheel, else the checkout."""
    packaged = PACKAGE / "project"
    return packaged if packaged.is_dir() else PACKAGE.parent


def file_names(areas: list[str]) -> dict[str, str]:
    """An area's code may be any text, and a file's name may not. Some systems ignore its case, too."""
    plain = {area: re.sub(r"[^\w-]", "_", area) for area in areas}
    uses = Counter(name.casefold() for name in plain.values())
    return {
        area: name if uses[name.casefold()] == 1 else f"{name}_{zlib.crc32(area.encode()):08x}"
        for area, name in plain.items()
    }


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A draft that takes the target's place once it is whole."""
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".{target.name}.part")
    try:
        yield draft
        try:
            draft.replace(target)
        except PermissionError:
            raise IdouError(say("export.held_open", file=target)) from None
    finally:
        draft.unlink(missing_ok=True)


@dataclass(frozen=True)
class Workspace:
    """A folder with `data/` in it."""

    root: Path

    def require_data(self) -> None:
        if not self.data.is_dir():
            raise IdouError(say("workspace.no_data", root=self.root))

    def require_published(self) -> None:
        if not self.published.is_file():
            raise IdouError(say("workspace.not_built", file=self.published, root=self.root))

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
    def editions(self) -> Path:
        return self.root / "editions"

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
    def parsed_project(self) -> Path:
        return self.private / "target" / "partial_parse.msgpack"

    @property
    def spill(self) -> Path:
        return self.private / "spill"

    @property
    def packages(self) -> Path:
        return self.private / "packages"

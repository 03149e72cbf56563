"""What `idou build` leaves for the next one: `.idou/ledger.json`.

The ledger is removed when a build starts, and written when the build file is closed. It holds only while
that file is as it was left. So after a kill, a bare `dbt run` or another release, everything is built.
"""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from idou.paths import Workspace
from idou.warehouse.build_file import log_of
from idou.warehouse.ingredients import Ingredients


@dataclass
class Entry:
    """A model that was built, or a test that passed."""

    # As schema.name.
    relation: str
    # Hashes of its compiled SQL and config, of all that was compiled from, and of its parents' versions.
    sql: str
    compiled_from: str
    parents: str
    # Stays the same through a rebuild that gives the same rows.
    version: str
    # The hash of those rows, from the first time that it was needed.
    contents: str | None = None
    is_sound: bool = True


@dataclass
class Ledger:
    ingredients: Ingredients
    # The contents of each raw table, once all are loaded.
    sources: dict[str, str] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    # Which version of each mart is in the published file.
    edition: dict[str, str] = field(default_factory=dict)
    published_file: str | None = None
    # Whether the published file was made from `ingredients`, by a build of everything.
    is_complete: bool = False


def file_state(database: Path) -> str | None:
    """Any write changes this. A database with a log beside it is in no known state."""
    if not database.is_file() or log_of(database).exists():
        return None
    return f"{database.stat().st_size} {database.stat().st_mtime_ns}"


def read_ledger(workspace: Workspace) -> Ledger | None:
    with suppress(OSError, ValueError, TypeError, KeyError, AttributeError):
        stored = json.loads(workspace.ledger.read_text())
        if stored.pop("build_file") == (file_state(workspace.build_file) or "unknown"):
            stored["ingredients"] = Ingredients(**stored["ingredients"])
            stored["entries"] = {key: Entry(**entry) for key, entry in stored["entries"].items()}
            if stored["published_file"] != (file_state(workspace.published) or "unknown"):
                stored |= {"edition": {}, "is_complete": False}
            return Ledger(**stored)
    return None


def write_ledger(workspace: Workspace, ledger: Ledger) -> None:
    """Half a ledger reads as none, and then the next build is only slower. So a full disk is no error."""
    with suppress(OSError):
        stored = asdict(ledger) | {"build_file": file_state(workspace.build_file)}
        workspace.ledger.write_text(json.dumps(stored))

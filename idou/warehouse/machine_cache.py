"""What one workspace's build has learnt of idou's own code, kept for the others. It holds none of their data.

A build does without whatever it cannot read or write here.
"""

import os
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

# Enough for a few versions of idou side by side.
FILES_KEPT = 8


def recall(name: str) -> bytes | None:
    with suppress(OSError):
        return (_folder() / f"{name}.idou-cache").read_bytes()
    return None


def remember(name: str, content: bytes) -> None:
    folder = _folder()
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        draft = folder / f"draft-{os.getpid()}.idou-cache"
        draft.write_bytes(content)
        draft.replace(folder / f"{name}.idou-cache")
        for old in sorted(folder.glob("*.idou-cache"), key=os.path.getmtime)[:-FILES_KEPT]:
            old.unlink()


def _folder() -> Path:
    return Path(os.environ.get("IDOU_CACHE") or user_cache_path("idou", appauthor=False))

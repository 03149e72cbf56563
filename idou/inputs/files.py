"""Find the user's files."""

import hashlib
import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import SpooledTemporaryFile
from weakref import finalize

from idou.inputs.limits import MEGABYTE, check_file_size
from idou.inputs.problems import InputError, refusal
from idou.messages import say

# Beside a DuckDB file, its log holds the latest changes.
DATABASE, LOG = ".duckdb", ".wal"
# What Windows, macOS and Office leave in a folder. Outside Windows, a download's mark of origin is a file.
_SYSTEM_FILE = re.compile(
    r"\..*|~\$.*|(eh)?thumbs\.db|desktop\.ini|.*[:\uf03a]zone\.identifier|__macosx|\$recycle\.bin|icon\r",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class DataFile:
    path: Path
    name: str
    sha256: str
    # Gives the bytes that were hashed, whatever has been saved since.
    kept: Callable[[], bytes] | None = field(default=None, compare=False)
    log: "DataFile | None" = None

    def content(self) -> bytes:
        return self.kept() if self.kept else self.path.read_bytes()


class _Snapshot:
    """The bytes of all the files, one after another: in memory, or in a nameless file once they are many."""

    def __init__(self, scratch: Path | None) -> None:
        self._spool = SpooledTemporaryFile(64 * MEGABYTE, dir=str(scratch) if scratch else None)  # noqa: SIM115
        finalize(self, self._spool.close)

    def add(self, path: Path, name: str) -> DataFile:
        start, digest = self._spool.seek(0, os.SEEK_END), hashlib.sha256()
        for chunk in _chunks(path, name):
            digest.update(chunk)
            self._spool.write(chunk)
        size = self._spool.tell() - start

        def kept() -> bytes:
            self._spool.seek(start)
            return self._spool.read(size)

        return DataFile(path, name, digest.hexdigest(), kept)


def find_files(data: Path, scratch: Path | None = None) -> list[DataFile]:
    """Every file under `data`, but for hidden ones and those that the system leaves there. Each is read here,
    once, so that its hash and its rows are always of the same bytes."""
    snapshot, found, problems = _Snapshot(scratch), {}, []
    for path in _paths(data):
        # A name in another encoding, as an unpacked Windows archive leaves it, cannot be stored as it is.
        name = path.relative_to(data).as_posix().encode(errors="backslashreplace").decode()
        try:
            found[name] = snapshot.add(path, name)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    for name in [name for name in found if name.lower().endswith(DATABASE) and name + LOG in found]:
        log = found.pop(name + LOG)
        both = hashlib.sha256((found[name].sha256 + log.sha256).encode()).hexdigest()
        found[name] = replace(found[name], sha256=both, log=log)
    return list(found.values())


def _chunks(path: Path, name: str) -> Iterator[bytes]:
    try:
        if path.is_dir():
            raise refusal(name, None, say("inputs.unlisted_folder"))
        if path.exists() and not path.is_file():
            raise refusal(name, None, say("inputs.irregular_file"))
        check_file_size(name, path)
        with path.open("rb") as stream:
            before = os.fstat(stream.fileno())
            while chunk := stream.read(MEGABYTE):
                yield chunk
            after = os.fstat(stream.fileno())
    except OSError as error:
        raise refusal(name, None, say("inputs.cannot_open", cause=error.strerror)) from error
    if (before.st_size, before.st_mtime_ns) != (after.st_size, after.st_mtime_ns):
        raise refusal(name, None, say("inputs.being_saved"))


def _paths(folder: Path, above: tuple[Path, ...] = ()) -> list[Path]:
    """Linked folders are followed. A folder is itself in the list only if it cannot be listed."""
    if not folder.is_dir() or folder.resolve() in above:
        return []
    try:
        entries = sorted(path for path in folder.iterdir() if not _SYSTEM_FILE.fullmatch(path.name))
    except OSError:
        return [folder]
    return [
        path
        for entry in entries
        for path in (_paths(entry, (*above, folder.resolve())) if entry.is_dir() else [entry])
    ]

"""Find the user's files."""

import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

from idou.inputs.limits import check_file_size
from idou.inputs.problems import InputError, Problem, refusal
from idou.messages import say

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


def find_files(data: Path) -> list[DataFile]:
    """Every file under `data`, but for hidden ones and those that the system leaves there."""
    found, problems = [], []
    for path in _paths(data):
        # A name in another encoding, as an unpacked Windows archive leaves it, cannot be stored as it is.
        name = path.relative_to(data).as_posix().encode(errors="backslashreplace").decode()
        try:
            if path.is_dir():
                raise refusal(name, None, say("inputs.unlisted_folder"))
            if path.exists() and not path.is_file():
                raise refusal(name, None, say("inputs.irregular_file"))
            check_file_size(name, path)
            with path.open("rb") as stream:
                found.append(DataFile(path, name, hashlib.file_digest(stream, "sha256").hexdigest()))
        except OSError as error:
            problems.append(Problem(name, None, say("inputs.cannot_open", cause=error.strerror)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return found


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

"""Files inside .gz and .zip. Each is unpacked to a scratch path of idou's choosing, never to one it names."""

import gzip
import io
import re
import struct
import zipfile
import zlib
from collections.abc import Collection, Iterator
from dataclasses import replace
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import IO

from idou.inputs import limits
from idou.inputs.files import DataFile
from idou.inputs.problems import Note, refusal
from idou.inputs.spec.side_file import SideFile
from idou.messages import say

ARCHIVES = (".gz", ".zip")
# What systems add to an archive, and what offices put beside a table to describe it.
_NO_TABLE = re.compile(r"(^|/)(__MACOSX/|\.[^./]|~\$)|(meta_?data|read_?me|licen[cs]e)[^/]*$", re.IGNORECASE)
# The last is for a password.
_DAMAGED = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, UnicodeError, RuntimeError)
_UTF8_NAME = 0x800
_UNICODE_PATH = 0x7075


def unpacked(
    file: DataFile, side: SideFile, suffixes: Collection[str], notes: list[Note]
) -> Iterator[DataFile]:
    """The files with one of `suffixes`. Each is there only until the next is asked for."""
    room = limits.FILE_BYTES
    members = (
        _gzip_member(file) if file.path.suffix.lower() == ".gz" else _zip_members(file, side, suffixes, notes)
    )
    try:
        with TemporaryDirectory() as scratch:
            for name, inner, stream in members:
                suffix = PurePosixPath(inner).suffix.lower()
                if suffix not in suffixes:
                    raise refusal(file.name, None, say("inputs.nothing_in_archive", files=[inner]))
                path = Path(scratch, f"member{suffix}")
                room -= _copy(name, stream, path, min(room, limits.SMALLER_FILE_BYTES.get(suffix, room)))
                yield replace(file, path=path, name=name, kept=None)
    except (*_DAMAGED, OSError) as error:
        raise refusal(file.name, None, say("inputs.damaged_archive", cause=str(error))) from error


def _copy(name: str, stream: IO[bytes] | gzip.GzipFile, path: Path, limit: int) -> int:
    """The size that an archive states may be false, so the bytes are counted as they come."""
    size = 0
    with path.open("wb") as copy:
        while chunk := stream.read(limits.MEGABYTE):
            size += len(chunk)
            if size > limit:
                raise refusal(name, None, say("inputs.too_large.archive", limit=limit / limits.MEGABYTE))
            copy.write(chunk)
    return size


def _gzip_member(file: DataFile) -> Iterator[tuple[str, str, gzip.GzipFile]]:
    with gzip.open(io.BytesIO(file.content())) as stream:
        yield file.name, file.path.stem, stream


def _zip_members(
    file: DataFile, side: SideFile, suffixes: Collection[str], notes: list[Note]
) -> Iterator[tuple[str, str, IO[bytes]]]:
    with zipfile.ZipFile(io.BytesIO(file.content())) as archive:
        parts = [(_name_of(part), part) for part in archive.infolist() if not part.is_dir()]
        names = [name for name, _ in parts]
        if absent := [name for name in side.files if name not in names]:
            message = say("inputs.not_in_archive", file=file.name, absent=absent, files=names)
            raise refusal(side.path(file.name), None, message)
        tables = [n for n in names if PurePosixPath(n).suffix.lower() in suffixes and not _NO_TABLE.search(n)]
        wanted = set(side.files or tables)
        if not wanted:
            raise refusal(file.name, None, say("inputs.nothing_in_archive", files=names))
        packed = [name for name in names if name.lower().endswith(ARCHIVES) and not _NO_TABLE.search(name)]
        if packed and not side.files:
            message = say(
                "inputs.archive_in_archive", file=file.name, files=packed, side=side.path(file.name)
            )
            notes.append(Note("warning", message, cause=file.name))
        chosen = [(name, part) for name, part in parts if name in wanted]
        # Python unpacks these without a bound on each piece.
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for _, part in chosen):
            raise refusal(file.name, None, say("inputs.unusual_compression"))
        for name, part in chosen:
            with archive.open(part) as stream:
                yield f"{file.name} [file {name}]", name, stream


def _name_of(part: zipfile.ZipInfo) -> str:
    """Japanese Windows writes names in cp932, and does not say so."""
    extra = part.extra
    while len(extra) >= 4:
        kind, size = struct.unpack("<HH", extra[:4])
        # Only Python 3.12 and later read this field. After its version and a checksum, it has the name.
        if kind == _UNICODE_PATH and size > 5:
            return extra[9 : 4 + size].decode(errors="replace")
        extra = extra[4 + size :]
    if part.flag_bits & _UTF8_NAME:
        return part.filename
    written = part.filename.encode("cp437", errors="replace")
    for encoding in ("utf-8", "cp932"):
        if "\ufffd" not in (name := written.decode(encoding, errors="replace")):
            return name
    return part.filename

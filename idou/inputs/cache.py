"""Parsed files, kept by content hash. A damaged entry is a miss, never an error."""

import hashlib
import json
import shutil
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path
from typing import Any

import pyarrow as pa
from pyarrow import feather

from idou.inputs.files import DataFile
from idou.inputs.problems import Note
from idou.inputs.reader import read_file
from idou.inputs.spec.reading import Batch, Gazetteer, Reading
from idou.messages import Message


def read_files(
    files: dict[DataFile, DataFile | None], folder: Path | None
) -> Iterator[tuple[DataFile, Reading]]:
    """Read each file with its side file through the cache in `folder`, less the entries no longer needed."""
    if folder is None:
        yield from ((file, read_file(file, side)) for file, side in files.items())
        return
    entries = {file: folder / _key(file, side) for file, side in files.items()}
    for stale in set(folder.glob("*")) - set(entries.values()):
        shutil.rmtree(stale, ignore_errors=True)
    for file, entry in entries.items():
        yield file, _recall(entry) or _remember(entry, read_file(file, files[file]))


def _key(file: DataFile, side: DataFile | None) -> str:
    described = [_reader_version(), file.name, file.sha256, side and (side.name, side.sha256)]
    return hashlib.sha256(json.dumps(described).encode()).hexdigest()[:32]


@cache
def _reader_version() -> str:
    sources = sorted(path for path in Path(__file__).parent.rglob("*.*") if path.suffix != ".pyc")
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()


def _recall(entry: Path) -> Reading | None:
    with suppress(OSError, ValueError, KeyError, TypeError, pa.ArrowException):
        index = (entry / "index.json").read_bytes()
        if _digest(entry) != (entry / "sha256").read_text():
            return None
        described = json.loads(index, object_hook=_as_message)
        batches = [
            Batch(rows=feather.read_table(entry / f"{number}.arrow"), **fields)
            for number, fields in enumerate(described["batches"])
        ]
        notes = [Note(**fields) for fields in described["notes"]]
        return Reading(batches, [], notes, described["details"], Gazetteer(**described["gazetteer"]))
    return None


def _as_message(entry: dict[str, Any]) -> object:
    return (
        Message(**entry)
        if entry.keys() == {"code", "values"} and isinstance(entry["values"], dict)
        else entry
    )


def _remember(entry: Path, reading: Reading) -> Reading:
    if reading.is_repeatable and not reading.problems:
        with suppress(OSError):
            shutil.rmtree(entry, ignore_errors=True)
            entry.mkdir(parents=True)
            for number, batch in enumerate(reading.batches):
                feather.write_feather(batch.rows, entry / f"{number}.arrow", compression="zstd")
            batches = [{k: v for k, v in vars(batch).items() if k != "rows"} for batch in reading.batches]
            index = asdict(replace(reading, batches=[])) | {"batches": batches}
            (entry / "index.json").write_text(json.dumps(index))
            (entry / "sha256").write_text(_digest(entry))
    return reading


def _digest(entry: Path) -> str:
    digest = hashlib.sha256()
    for path in sorted(entry.glob("*.*")):
        digest.update(path.read_bytes())
    return digest.hexdigest()

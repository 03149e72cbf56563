"""Parsed files, kept by content hash. A damaged entry is a miss, never an error."""

import hashlib
import json
import shutil
from contextlib import suppress
from dataclasses import asdict
from functools import cache
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet

from idou.inputs.batch import Batch, Reading
from idou.inputs.files import DataFile
from idou.inputs.problems import Note
from idou.inputs.reader import read_file


def read_files(files: list[DataFile], folder: Path | None) -> dict[DataFile, Reading]:
    """Read through the cache in `folder`, and drop the entries that no file needs any more."""
    if folder is None:
        return {file: read_file(file) for file in files}
    entries = {file: folder / _key(file) for file in files}
    for stale in set(folder.glob("*")) - set(entries.values()):
        shutil.rmtree(stale, ignore_errors=True)
    return {file: _recall(entry) or _remember(entry, read_file(file)) for file, entry in entries.items()}


def _key(file: DataFile) -> str:
    return hashlib.sha256(f"{_reader_version()}/{file.name}/{file.sha256}".encode()).hexdigest()[:32]


@cache
def _reader_version() -> str:
    sources = sorted(path for path in Path(__file__).parent.rglob("*.*") if path.suffix != ".pyc")
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()


def _recall(entry: Path) -> Reading | None:
    with suppress(OSError, ValueError, KeyError, TypeError, pa.ArrowException):
        index = (entry / "index.json").read_bytes()
        if _digest(entry) != (entry / "sha256").read_text():
            return None
        described = json.loads(index)
        batches = [
            Batch(rows=pyarrow.parquet.read_table(entry / f"{number}.parquet"), **fields)
            for number, fields in enumerate(described["batches"])
        ]
        return Reading(batches, notes=[Note(**fields) for fields in described["notes"]])
    return None


def _remember(entry: Path, reading: Reading) -> Reading:
    if not reading.problems:
        with suppress(OSError):
            shutil.rmtree(entry, ignore_errors=True)
            entry.mkdir(parents=True)
            for number, batch in enumerate(reading.batches):
                pyarrow.parquet.write_table(batch.rows, entry / f"{number}.parquet")
            batches = [{k: v for k, v in vars(batch).items() if k != "rows"} for batch in reading.batches]
            index = {"batches": batches, "notes": [asdict(note) for note in reading.notes]}
            (entry / "index.json").write_text(json.dumps(index))
            (entry / "sha256").write_text(_digest(entry))
    return reading


def _digest(entry: Path) -> str:
    digest = hashlib.sha256()
    for path in sorted(entry.glob("*.*")):
        digest.update(path.read_bytes())
    return digest.hexdigest()

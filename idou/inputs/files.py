"""Find the user's files and open each as a header with columns of text."""

import csv
import hashlib
import io
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet

from idou.inputs.problems import InputError, Problem


@dataclass(frozen=True)
class DataFile:
    path: Path
    name: str
    sha256: str


@dataclass
class Sheet:
    header: list[str]
    columns: list[pa.Array]
    lines: pa.Array


def find_files(data: Path) -> list[DataFile]:
    """Every file under `data`, but for hidden ones and Excel's lock files."""
    found, problems = [], []
    for path in sorted(data.rglob("*")):
        name = path.relative_to(data)
        if path.is_dir() or any(part.startswith((".", "~$")) for part in name.parts):
            continue
        try:
            with path.open("rb") as stream:
                digest = hashlib.file_digest(stream, "sha256").hexdigest()
        except OSError as error:
            what = f"cannot be opened ({error.strerror})"
            problems.append(Problem(name.as_posix(), None, what, "Make it readable, or move it away."))
        else:
            found.append(DataFile(path, name.as_posix(), digest))
    if problems:
        raise InputError(problems)
    return found


def open_sheet(file: DataFile) -> Sheet:
    suffix = file.path.suffix.lower()
    if suffix == ".parquet":
        return _parquet(file)
    if suffix == ".csv":
        return _csv(file)
    remedy = "Save it as CSV or Parquet, or move it out of data/."
    raise InputError([Problem(file.name, None, "is not a kind of file that idou reads", remedy)])


def _parquet(file: DataFile) -> Sheet:
    try:
        table = pyarrow.parquet.read_table(file.path)
        columns = [column.cast(pa.string()).combine_chunks() for column in table.columns]
    except (pa.ArrowException, OSError) as error:
        problem = Problem(file.name, None, f"is not a flat Parquet file ({error})", "Write it again.")
        raise InputError([problem]) from error
    return Sheet(table.column_names, columns, pa.array(np.arange(1, len(table) + 1, dtype=np.int32)))


def _csv(file: DataFile) -> Sheet:
    content = file.path.read_bytes()
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError([Problem(file.name, line, "is not UTF-8 text", "Save it as UTF-8.")]) from error
    return _one_row_a_line(content, text) or _row_by_row(file, text)


def _one_row_a_line(content: bytes, text: str) -> Sheet | None:
    """The fast way, which can number the lines only if none is blank, ragged or continued."""
    header = next(csv.reader(text[:65536].splitlines()[:1]), [])
    try:
        options = pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(header, pa.string()))
        table = pyarrow.csv.read_csv(pa.BufferReader(content), convert_options=options)
    except pa.ArrowInvalid:
        return None
    if table.column_names != header or len(table) != content.rstrip().count(b"\n"):
        return None
    columns = [column.combine_chunks() for column in table.columns]
    return Sheet(header, columns, pa.array(np.arange(2, len(table) + 2, dtype=np.int32)))


def _row_by_row(file: DataFile, text: str) -> Sheet:
    reader = csv.reader(io.StringIO(text, newline=""), strict=True)
    try:
        rows = [(reader.line_num, row) for row in reader if any(cell.strip() for cell in row)]
    except csv.Error as error:
        problem = Problem(file.name, reader.line_num, f"is not valid CSV ({error})", "Check its quotes.")
        raise InputError([problem]) from error
    if not rows:
        raise InputError([Problem(file.name, None, "is empty", "Give it a header row, or remove it.")])
    (_, header), body = rows[0], rows[1:]
    remedy = "Put quotes around cells that contain a comma."
    ragged = [
        Problem(file.name, line, f"has {len(row)} cells where the header has {len(header)}", remedy)
        for line, row in body
        if len(row) != len(header)
    ]
    if ragged:
        raise InputError(ragged)
    columns = [pa.array([row[index] for _, row in body], pa.string()) for index in range(len(header))]
    return Sheet(header, columns, pa.array([line for line, _ in body], pa.int32()))

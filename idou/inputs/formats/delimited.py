"""CSV and its relatives."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.csv

from idou.inputs.files import DataFile
from idou.inputs.formats.dialects import as_delimited, is_web_page
from idou.inputs.formats.encodings import as_utf8
from idou.inputs.formats.sdmx import without_deletions
from idou.inputs.formats.sheet import HEAD_ROWS, Sheet, from_rows
from idou.inputs.formats.web_page import open_web_page
from idou.inputs.limits import check_cells
from idou.inputs.problems import refusal
from idou.inputs.spec.side_file import SideFile
from idou.messages import say

DELIMITERS = {"\t": "inputs.tabs", ";": "inputs.semicolons", "|": "inputs.bars", ",": "inputs.commas"}
_DECLARED = re.compile(rb'"?sep=([,;|\t])"?(?=\r?\n)')
# Below this size, Python's own reader is quick enough.
SMALL = 200_000


def open_delimited(file: DataFile, content: bytes, side: SideFile) -> Sheet:
    content, encoding = as_utf8(file.name, content, side.encoding)
    if b"\0" in content:
        line = content.count(b"\n", 0, content.index(b"\0")) + 1
        raise refusal(file.name, line, say("inputs.zero_bytes"))
    if content.endswith(b"\x1a"):
        content = content[:-1]
    if is_web_page(content):
        return open_web_page(file.name, content)
    content = as_delimited(content)
    declared = _DECLARED.match(content)
    if declared:
        content = content[declared.end() :]
    delimiter = declared[1].decode() if declared else _delimiter(content)
    sheet = _quickly(file.name, content, delimiter) if len(content) > SMALL else None
    sheet = sheet or from_rows(file.name, _rows(file.name, content, delimiter))
    sheet.form = say("inputs.text_form", encoding=encoding, delimiter=say(DELIMITERS[delimiter]))
    sheet.delimiter = delimiter
    return without_deletions(sheet)


def _lines(content: bytes) -> io.TextIOWrapper:
    return io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline="")


def _delimiter(content: bytes) -> str:
    """The one that gives the most rows the same number of cells."""

    def evenness(delimiter: str) -> tuple[int, int]:
        widths: Counter[int] = Counter()
        with suppress(csv.Error):
            widths.update(map(len, islice(csv.reader(_lines(content), delimiter=delimiter), 2 * HEAD_ROWS)))
        return max(((rows, width) for width, rows in widths.items() if width > 1), default=(0, 0))

    best = max(DELIMITERS, key=evenness)
    return best if evenness(best) > (0, 0) else ","


def _rows(file: str, content: bytes, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(_lines(content), delimiter=delimiter, strict=True, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        raise refusal(file, line, say("inputs.not_csv", cause=str(error))) from error


def _quickly(file: str, content: bytes, delimiter: str) -> Sheet | None:
    """Arrow reads what follows the head, and can number its lines if none is ragged or continued."""
    *head, (first_line, first_row) = islice(_rows(file, content, delimiter), HEAD_ROWS + 1)
    width = len(first_row)
    if not head or width < 2 or any(len(row) > width for _, row in head):
        return None
    start = sum(len(line.encode()) for line in islice(_lines(content), first_line - 1))
    count = content.count(b"\n", start) + (not content.endswith(b"\n"))
    check_cells(file, count, width)
    names = [str(number) for number in range(width)]
    try:
        body = pyarrow.csv.read_csv(
            pa.BufferReader(pa.py_buffer(content)[start:]),
            pyarrow.csv.ReadOptions(column_names=names),
            pyarrow.csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
        )
    except pa.ArrowInvalid:
        return None
    top = from_rows(file, head)
    is_quoting_plain = content.count(b'"') % 2 == 0 and f'{delimiter} "'.encode() not in content
    if len(body) != count or len(top.columns) != width or top.widths is None or not is_quoting_plain:
        return None
    columns = [pa.chunked_array(a.chunks + b.chunks) for a, b in zip(top.columns, body.columns, strict=True)]
    lines = np.concatenate([top.lines, np.arange(first_line, first_line + count, dtype=np.int32)])
    widths = np.concatenate([top.widths, np.full(count, width, np.int32)])
    return Sheet(file, columns, lines, widths).without_blank_rows()

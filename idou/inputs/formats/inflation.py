"""Refuse a small xlsx file that would fill the memory, before it is opened."""

import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterator

from idou.inputs import limits
from idou.inputs.problems import refusal
from idou.messages import say

CHUNK_BYTES = 8 * limits.MEGABYTE
# A cell that is only formatted ends in "/>", and takes no memory.
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]{1,4})(\d{1,9})["'][^<>]*+(?<!/)>""")
_SHARED_TEXT = re.compile(rb"<(?:\w+:)?si>")
_TEXT_CELL = re.compile(rb"""t=["']s["'][^<>]*><(?:\w+:)?v>(\d{1,9})<""")


def check_inflation(file: str, content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if not any(part.filename.lower().endswith("workbook.xml") for part in parts):
            raise refusal(file, None, say("inputs.archive"))
        # Reading stops at the size that the archive states, and fails if a part goes on.
        unpacked = sum(part.file_size for part in parts)
        limits.check_bytes(file, unpacked, limits.UNPACKED_WORKBOOK_BYTES, "inputs.too_large.unpacked")
        cells, lengths = 0, []
        uses: Counter[bytes] = Counter()
        for part in parts:
            if part.filename.lower().endswith("sharedstrings.xml"):
                lengths = [len(text) for text in _SHARED_TEXT.split(archive.read(part))[1:]]
            else:
                cells += _extent(_chunks(archive, part), uses)
            if cells > limits.WORKBOOK_CELLS:
                raise refusal(file, None, say("inputs.stray_cells", count=cells, limit=limits.WORKBOOK_CELLS))
    repeated = sum(lengths[int(text)] * times for text, times in uses.items() if int(text) < len(lengths))
    limits.check_bytes(file, repeated, limits.UNPACKED_WORKBOOK_BYTES, "inputs.too_large.text")


def _chunks(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Iterator[bytes]:
    """Pieces that overlap a little, so that no cell is cut."""
    with archive.open(part) as stream:
        tail = b""
        while chunk := stream.read(CHUNK_BYTES):
            yield tail + chunk
            tail = chunk[-200:]


def _extent(chunks: Iterator[bytes], uses: Counter[bytes]) -> int:
    """The cells from A1 to the farthest filled one: a sheet is held as a full grid."""
    rows = columns = 0
    for chunk in chunks:
        uses.update(_TEXT_CELL.findall(chunk))
        if places := _FILLED_CELL.findall(chunk):
            letters, numbers = map(set, zip(*places, strict=True))
            rows = max(rows, *map(int, numbers))
            columns = max(columns, *map(_column_number, letters))
    return rows * columns


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper())))

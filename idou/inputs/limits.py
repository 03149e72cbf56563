"""How large a file may be. Each limit is far above real files, and is checked before parsing."""

from pathlib import Path

from idou.inputs.problems import refusal
from idou.messages import say

MEGABYTE = 1_000_000
FILE_BYTES = 1000 * MEGABYTE
# These are held whole in memory, at many times their size.
SMALLER_FILE_BYTES = {
    **dict.fromkeys((".xlsx", ".xlsm", ".xls"), 100 * MEGABYTE),
    **dict.fromkeys((".json", ".px"), 200 * MEGABYTE),
    **dict.fromkeys((".yml", ".yaml"), 1 * MEGABYTE),
}
UNPACKED_WORKBOOK_BYTES = 500 * MEGABYTE
WORKBOOK_CELLS = 20_000_000
TABLE_CELLS = 200_000_000
COLUMNS = 16_384


def check_bytes(file: str, size: int, limit: int, code: str = "inputs.too_large") -> None:
    if size > limit:
        raise refusal(file, None, say(code, size=size / MEGABYTE, limit=limit / MEGABYTE))


def check_file_size(file: str, path: Path) -> None:
    check_bytes(file, path.stat().st_size, SMALLER_FILE_BYTES.get(path.suffix.lower(), FILE_BYTES))


def check_cells(file: str, rows: int, columns: int) -> None:
    if columns > COLUMNS:
        raise refusal(file, None, say("inputs.too_many_columns", count=columns, limit=COLUMNS))
    if rows * columns > TABLE_CELLS:
        raise refusal(file, None, say("inputs.too_many_cells", count=rows * columns, limit=TABLE_CELLS))

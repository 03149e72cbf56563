"""How large a file may be. Each limit is far above real files, and is checked before parsing."""

from pathlib import Path

from idou.inputs.problems import InputError, refusal

MEGABYTE = 1_000_000
FILE_BYTES = 1000 * MEGABYTE
# These are held whole in memory, at many times their size.
SMALLER_FILE_BYTES = {
    **dict.fromkeys((".xlsx", ".xlsm", ".xls"), 100 * MEGABYTE),
    ".json": 200 * MEGABYTE,
    **dict.fromkeys((".yml", ".yaml"), 1 * MEGABYTE),
}
UNPACKED_WORKBOOK_BYTES = 500 * MEGABYTE
WORKBOOK_CELLS = 20_000_000
TABLE_CELLS = 200_000_000
COLUMNS = 16_384


def too_large(file: str, what: str, limit: str) -> InputError:
    return refusal(file, None, f"{what}, and the limit is {limit}", "Split it into smaller files.")


def check_bytes(file: str, verb: str, size: int, limit: int) -> None:
    if size > limit:
        raise too_large(file, f"{verb} {size / MEGABYTE:,.0f} MB", f"{limit / MEGABYTE:,.0f} MB")


def check_file_size(file: str, path: Path) -> None:
    check_bytes(file, "is", path.stat().st_size, SMALLER_FILE_BYTES.get(path.suffix.lower(), FILE_BYTES))


def check_cells(file: str, rows: int, columns: int) -> None:
    if columns > COLUMNS:
        raise too_large(file, f"has {columns:,} columns", f"{COLUMNS:,}")
    if rows * columns > TABLE_CELLS:
        raise too_large(file, f"has {rows * columns:,} cells", f"{TABLE_CELLS:,}")

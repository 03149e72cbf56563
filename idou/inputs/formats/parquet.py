"""Parquet, with its column names as the first row. A row's line is its number."""

import pyarrow as pa
import pyarrow.parquet

from idou.inputs import limits
from idou.inputs.files import DataFile
from idou.inputs.formats.sheet import Sheet, from_table
from idou.inputs.problems import refusal
from idou.messages import say

# Written by pandas for an index that has no name.
UNNAMED_INDEX = "__index_level_"


def open_parquet(file: DataFile) -> Sheet:
    try:
        parquet = pyarrow.parquet.ParquetFile(pa.BufferReader(file.content()))
        about = parquet.metadata
        limits.check_cells(file.name, about.num_rows, about.num_columns)
        unpacked = sum(about.row_group(group).total_byte_size for group in range(about.num_row_groups))
        limits.check_bytes(file.name, unpacked, 2 * limits.FILE_BYTES, "inputs.too_large.unpacked")
        table = parquet.read()
        named = [place for place, name in enumerate(table.column_names) if not name.startswith(UNNAMED_INDEX)]
        sheet = from_table(file.name, table.select(named))
    except (pa.ArrowException, OSError) as error:
        raise refusal(file.name, None, say("inputs.not_parquet", cause=str(error))) from error
    sheet.form = say("inputs.parquet_form")
    return sheet

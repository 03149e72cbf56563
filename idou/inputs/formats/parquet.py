"""Parquet, with its column names as the first row. A row's line is its number."""

import numpy as np
import pyarrow as pa
import pyarrow.parquet

from idou.inputs import limits
from idou.inputs.files import DataFile
from idou.inputs.formats.sheet import Sheet
from idou.inputs.problems import refusal
from idou.messages import say

# Written by pandas for an index that has no name.
UNNAMED_INDEX = "__index_level_"


def open_parquet(file: DataFile) -> Sheet:
    try:
        with file.path.open("rb") as stream:
            parquet = pyarrow.parquet.ParquetFile(stream)
            about = parquet.metadata
            limits.check_cells(file.name, about.num_rows, about.num_columns)
            unpacked = sum(about.row_group(group).total_byte_size for group in range(about.num_row_groups))
            limits.check_bytes(file.name, unpacked, 2 * limits.FILE_BYTES, "inputs.too_large.unpacked")
            table = parquet.read()
        columns = [
            pa.chunked_array([pa.array([name]), *column.cast(pa.string()).fill_null("").chunks])
            for name, column in zip(table.column_names, table.columns, strict=True)
            if not name.startswith(UNNAMED_INDEX)
        ]
    except (pa.ArrowException, OSError) as error:
        raise refusal(file.name, None, say("inputs.not_parquet", cause=str(error))) from error
    lines = np.arange(len(table) + 1, dtype=np.int32)
    return Sheet(file.name, columns, lines, form=say("inputs.parquet_form"), is_typed=True)

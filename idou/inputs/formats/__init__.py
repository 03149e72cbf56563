"""Open a file of any format as sheets of text."""

from idou.inputs.files import DataFile
from idou.inputs.formats.delimited import open_delimited
from idou.inputs.formats.parquet import open_parquet
from idou.inputs.formats.sheet import Sheet
from idou.inputs.formats.workbook import open_workbook
from idou.inputs.problems import refusal
from idou.inputs.side_file import SideFile

TEXT = (".csv", ".tsv", ".txt")
WORKBOOKS = (".xlsx", ".xlsm", ".xls")
WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def open_sheets(file: DataFile, side: SideFile) -> list[Sheet]:
    suffix = file.path.suffix.lower()
    if suffix == ".parquet":
        return [open_parquet(file)]
    if suffix not in TEXT + WORKBOOKS:
        remedy = "Save it as CSV, TSV, xlsx, xls or Parquet, or move it out of data/."
        raise refusal(file.name, None, "is not a kind of file that idou reads", remedy)
    # Workbooks get renamed to .csv, and many systems export text as .xls.
    with file.path.open("rb") as stream:
        is_workbook = stream.read(4) in WORKBOOK_SIGNATURES
    return open_workbook(file, side) if is_workbook else [open_delimited(file, side)]

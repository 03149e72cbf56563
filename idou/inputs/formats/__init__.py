"""Open a file of any format: as sheets of text, or as a cube where the format names its own axes."""

from collections.abc import Sequence

from idou.inputs.files import DATABASE, DataFile
from idou.inputs.formats.archive import ARCHIVES, unpacked
from idou.inputs.formats.cube import Cube
from idou.inputs.formats.database import open_database
from idou.inputs.formats.delimited import open_delimited
from idou.inputs.formats.estat_json import json_cube, open_json
from idou.inputs.formats.json_stat import json_stat_cubes
from idou.inputs.formats.parquet import open_parquet
from idou.inputs.formats.px import px_cube
from idou.inputs.formats.sheet import Sheet
from idou.inputs.formats.workbook import open_workbook
from idou.inputs.problems import Note, refusal
from idou.inputs.spec.side_file import SideFile
from idou.messages import say

TEXT = (".csv", ".tsv", ".txt")
WORKBOOKS = (".xlsx", ".xlsm", ".xls")
WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def open_file(file: DataFile, side: SideFile, notes: list[Note]) -> Sequence[Sheet | Cube]:
    suffix = file.path.suffix.lower()
    if suffix in ARCHIVES:
        members = unpacked(file, side, (*TEXT, *WORKBOOKS, ".json", ".parquet", ".px"), notes)
        return [opened for member in members for opened in open_file(member, side, notes)]
    if suffix == ".json":
        document = open_json(file)
        return json_stat_cubes(file.name, document) or [json_cube(file, document)]
    if suffix == ".px":
        return [px_cube(file, side)]
    if suffix == ".parquet":
        return [open_parquet(file)]
    if suffix == DATABASE:
        return open_database(file, side)
    if suffix not in TEXT + WORKBOOKS:
        raise refusal(file.name, None, say("inputs.unknown_format"))
    # Workbooks get renamed to .csv, and many systems export text as .xls.
    content = file.content()
    is_workbook = content.startswith(WORKBOOK_SIGNATURES)
    return open_workbook(file, content, side) if is_workbook else [open_delimited(file, content, side)]

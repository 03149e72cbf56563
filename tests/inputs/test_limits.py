"""Files past the limits are refused before they are parsed."""

import io
import zipfile

import pyarrow as pa
import pyarrow.parquet
import pytest
import xlsxwriter

from idou.inputs import limits
from tests.support.estat import workbook

TABLE = [["area", "year", "count"], ["A", 2020, 1]]


@pytest.mark.parametrize(("name", "megabytes"), [("births.csv", 1000), ("births.xlsx", 100), ("a.json", 200)])
def test_a_large_file(refusal, tmp_path, name, megabytes):
    (tmp_path / "data").mkdir()
    with (tmp_path / "data" / name).open("wb") as sparse:
        sparse.truncate((megabytes + 1) * 1_000_000)
    assert f"data/{name}: is {megabytes + 1:,} MB, and the limit is {megabytes:,} MB" in refusal({})


def test_a_workbook_that_inflates(refusal):
    content = io.BytesIO(workbook(A=TABLE))
    with (
        zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/pad.xml", "w") as part,
    ):
        for _ in range(501):
            part.write(b" " * 1_000_000)
    assert "unpacks to 501 MB, and the limit is 500 MB" in refusal({"births.xlsx": content.getvalue()})


def test_a_workbook_that_repeats_a_long_text(refusal):
    content = workbook(A=[["x" * 32_000] * 100] * 160)
    assert "has text that unpacks to 512 MB" in refusal({"births.xlsx": content})


def far_cell(value):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(TABLE):
            sheet.write_row(line, 0, row)
        sheet.write("XFD1048576", value, book.add_format({"bold": True}))
    return {"births.xlsx": content.getvalue()}


def test_a_stray_cell_far_away(refusal, rows):
    assert "spans 17,179,869,184 cells" in refusal(far_cell(1))
    assert rows(far_cell(None), "select count from raw.births") == [(1,)]


def test_too_many_cells_or_columns(refusal, monkeypatch):
    assert "has 20,000 columns" in refusal({"births.csv": "a," * 19_999 + "a"})
    monkeypatch.setattr(limits, "TABLE_CELLS", 100)
    content = io.BytesIO()
    pyarrow.parquet.write_table(pa.table({"area": ["A"] * 101}), content)
    assert "births.parquet: has 101 cells" in refusal({"births.parquet": content.getvalue()})

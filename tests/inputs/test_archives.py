"""Files inside .gz and .zip."""

import gzip
import io
import zipfile

import pytest

from idou.inputs import limits
from tests.support.estat import workbook

TABLE = "area,year,count\nA,2020,7\n"


def zipped(members, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def test_a_gzipped_file_is_named_and_described_like_any_other(rows):
    files = {"births.csv.gz": gzip.compress(TABLE.encode()), "births.csv.gz.yml": "unit: 10"}
    assert rows(files, "select count, source_file, source_line from raw.births") == [(70, "births.csv.gz", 2)]


def test_each_table_in_a_zip_is_read_under_its_own_name(rows):
    book = workbook(Sheet1=[["area", "year", "count"], ["A", 2020, 3]])
    others = {"t/births_MetaData.csv": "x", "__MACOSX/._births.csv": "x", "guide.pdf": "x"}
    files = {"all.zip": zipped({"t/births.csv": TABLE, "deaths.xlsx": book} | others)}
    query = "select b.count, d.count, b.source_file from raw.births as b, raw.deaths as d"
    assert rows(files, query) == [(7, 3, "all.zip [file t/births.csv]")]


def test_a_side_file_chooses_among_the_files(rows, refusal):
    files = {"all.zip": zipped({"births.csv": TABLE, "deaths.csv": "broken"}), "all.yml": "files: births.csv"}
    assert rows(files, "select input_table from raw.files") == [("births",)]
    assert "holds no file 'x.csv'" in refusal(files | {"all.yml": "files: x.csv"})


def test_nothing_is_written_where_a_member_says(rows, tmp_path, monkeypatch):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    names = {"../../births.csv": TABLE, str(tmp_path / "deaths.csv"): TABLE}
    assert len(rows({"all.zip": zipped(names)}, "select * from raw.files")) == 2
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["all.zip", "data", "scratch"]


@pytest.mark.parametrize(
    "files",
    [
        {"births.csv.gz": gzip.compress(b" " * 3_000_000)},
        {"all.zip": zipped({f"births{n}.csv": TABLE + "\n" * 900_000 for n in range(3)})},
    ],
)
def test_an_archive_stops_at_the_limit_of_one_file(refusal, monkeypatch, files):
    monkeypatch.setattr(limits, "FILE_BYTES", 2 * limits.MEGABYTE)
    assert "unpacks to more than the limit" in refusal(files)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("births.csv.gz", gzip.compress(TABLE.encode())[:-9], "cannot be unpacked"),
        ("all.zip", b"not a zip", "cannot be unpacked"),
        ("all.zip", zipped({"inner.zip": zipped({"births.csv": TABLE})}), "it has 'inner.zip'"),
        ("all.tar.gz", gzip.compress(b"x"), "it has 'all.tar'"),
        ("all.zip", zipped({"births.csv": TABLE}, zipfile.ZIP_BZIP2), "other than deflate"),
    ],
    ids=["cut", "no zip", "nested", "tar", "bzip2"],
)
def test_what_cannot_be_unpacked(refusal, name, content, cause):
    assert cause in refusal({name: content})

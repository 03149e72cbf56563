import csv
from pathlib import Path

import duckdb
import pyarrow.parquet
import pytest
from python_calamine import CalamineWorkbook

from idou.commands import export as command
from idou.commands.export import Format, export
from idou.errors import IdouError
from idou.export import formats
from tests.support import PROJECT, altered_copy, idou, read_csv

TEXTS = ["01", "1-2", "1e5", "=1+1", '@say "hi"', "-x", "TRUE", "Mar 5", "島根県", "a,b\nc", "http://x"]


@pytest.fixture
def workspace(tmp_path):
    root = tmp_path / "it's 移動"
    root.mkdir()
    with duckdb.connect(root / "idou.duckdb") as connection:
        connection.execute(
            "create table texts as select unnest(?) as text, -1.5 as rate, null::int as gap", [TEXTS]
        )
        connection.execute("create table counts as select range as n from range(7)")
        connection.execute("create table nothing (area varchar); comment on column counts.n is 'A count.'")
    return root


def sheets(path):
    workbook = CalamineWorkbook.from_path(path)
    return {name: workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names}


def test_parquet_holds_every_mart_whole(demo, tmp_path):
    result = idou("export", altered_copy(demo, tmp_path, "select 1"))
    assert result.returncode == 0, result.stderr
    tables = [path.stem for path in (PROJECT / "models/marts").rglob("*.sql")]
    exported = {
        path.stem: pyarrow.parquet.read_metadata(path).num_rows for path in (tmp_path / "export").iterdir()
    }
    assert exported == {table: demo.value(f"select count(*) from {table}") for table in tables}


def test_csv_keeps_text_as_text_in_a_spreadsheet(workspace):
    export(workspace, Format.CSV)
    path = workspace / "export/texts.csv"
    assert path.read_bytes().startswith(b'\xef\xbb\xbf"text","rate","gap"\r\n')
    rows = read_csv(path)
    guarded = ['="01"', '="1-2"', '="1e5"', '="=1+1"', '="@say ""hi"""', '="-x"', '="TRUE"', '="Mar 5"']
    assert [row["text"] for row in rows] == guarded + TEXTS[8:]
    assert {(row["rate"], row["gap"]) for row in rows} == {("-1.5", "")}
    assert read_csv(workspace / "export/nothing.csv") == []


def test_plain_csv_is_unchanged_text(workspace):
    export(workspace, Format.PLAIN_CSV, ["texts"])
    with (workspace / "export/texts.csv").open(encoding="utf-8", newline="") as stream:
        assert [row[0] for row in csv.reader(stream)] == ["text", *TEXTS]


def test_a_workbook_has_text_numbers_blanks_and_descriptions(workspace):
    export(workspace, Format.XLSX)
    assert sheets(workspace / "export/texts.xlsx")["data"][1:] == [[text, -1.5, ""] for text in TEXTS]
    assert sheets(workspace / "export/counts.xlsx")["columns"][-1] == ["n", "BIGINT", "A count."]
    assert sorted(path.name for path in (workspace / "export").iterdir()) == [
        "counts.xlsx",
        "nothing.xlsx",
        "texts.xlsx",
    ]


def test_a_long_table_is_split_and_leaves_no_stale_part(workspace, monkeypatch):
    monkeypatch.setattr(formats, "SHEET_ROWS", 3)
    export(workspace, Format.XLSX, ["counts"])
    book = sheets(workspace / "export/counts.xlsx")
    assert [book[f"data_{part}"] for part in (1, 2, 3)] == [
        [["n"], [0], [1], [2]],
        [["n"], [3], [4], [5]],
        [["n"], [6]],
    ]
    export(workspace, Format.CSV, ["counts"])
    parts = sorted((workspace / "export").glob("*.csv"))
    assert [[row["n"] for row in read_csv(part)] for part in parts] == [list("012"), list("345"), ["6"]]
    monkeypatch.undo()
    export(workspace, Format.CSV, ["counts"])
    assert [path.name for path in (workspace / "export").glob("*.csv")] == ["counts.csv"]


def test_what_cannot_fit_is_refused_and_the_last_export_stays(workspace, monkeypatch):
    export(workspace, Format.XLSX)
    before = {path: path.read_bytes() for path in (workspace / "export").iterdir()}
    with duckdb.connect(workspace / "idou.duckdb") as connection:
        connection.execute(
            "insert into counts values (7); insert into texts (text) values (repeat('x', 40000))"
        )
    with pytest.raises(IdouError, match=r"texts.text has a text too long"):
        export(workspace, Format.XLSX)
    monkeypatch.setattr(command, "WORKBOOK_ROWS", 10)
    with pytest.raises(IdouError, match="over 10 rows: texts"):
        export(workspace, Format.XLSX)
    with pytest.raises(IdouError, match=r"no table text\. Choose from: counts, nothing, texts"):
        export(workspace, Format.XLSX, ["text"])
    assert {path: path.read_bytes() for path in (workspace / "export").iterdir()} == before


@pytest.mark.parametrize("held", ["counts.csv", "texts.csv"])
def test_a_file_held_open_costs_no_earlier_file(workspace, monkeypatch, held):
    export(workspace, Format.CSV)
    before = {path: path.read_bytes() for path in (workspace / "export").iterdir()}
    with duckdb.connect(workspace / "idou.duckdb") as connection:
        connection.execute("insert into counts values (7)")
    rename = Path.rename

    def as_on_windows(source, target):
        if workspace / "export" / held in (source, target):
            raise PermissionError(13, "in use")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", as_on_windows)
    with pytest.raises(IdouError, match=f"{held} is open in another program"):
        export(workspace, Format.CSV)
    assert {path: path.read_bytes() for path in (workspace / "export").iterdir()} == before


def test_a_value_that_no_cell_can_hold_is_written_as_text(workspace):
    identity = "0a1b2c3d-0000-4000-8000-000000000001"
    with duckdb.connect(workspace / "idou.duckdb") as connection:
        connection.execute(
            f"create table odd as select '{identity}'::uuid as id, [1, 2] as pair, true as flag"
        )
    export(workspace, Format.XLSX, ["odd"])
    assert sheets(workspace / "export/odd.xlsx")["data"][1:] == [[identity, "[1, 2]", True]]

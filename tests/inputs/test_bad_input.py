"""Bad input stops the load with file, line, value and what to do."""

import io

import pyarrow as pa
import pyarrow.parquet
import pytest

from idou.inputs import cache
from idou.inputs.files import find_files
from idou.inputs.reader import read_file
from tests.support import write_files

AREAS = "area,parent\nX,\nA,X\nB,X"
HEADER = "area,year,age,count\n"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("A,2020,0,5\nB,2020,0,-3", "line 3: count '-3' is negative. Correct it"),
        ("A,2020,0,many", "line 2: count 'many' is not a number. Write digits only"),
        ("A,2020,0,inf", "line 2: count 'inf' is not a number"),
        ("A,2020,0,1e999", "line 2: count '1e999' is not a number"),
        ("A,2020,0,#REF!", "line 2: count '#REF!' is not a number"),
        (
            "A,2020,0,5\n\nC,2020,0,5\nC,2020,1,5",
            "line 4: area 'C' is not a known area (on 2 lines). Correct it",
        ),
        (",2020,0,5", "line 2: area '' is empty. Fill it in."),
        ("A,20,0,5", "line 2: year '20' is not a year. Write it like 2020"),
        ("A,2020,9-5,5", "line 2: age '9-5' is not an age. Write it like 37"),
        ("A,2020,0-9,5\nA,2020,5-14,5", "line 3: age '5-14' overlaps '0-9' in data/population.csv, line 2"),
        ("A,2020,0-4,5\nA,2020,5-9,5\nA,2020,0-9,11", "line 4: age '0-9' overlaps '0-4'"),
        ("A,2020,0,5\nA,2020,0,6", "line 3: count 6 differs from 5 in data/population.csv, line 2"),
        ("A,2020,0,5\nB,2020,0,1,234", "line 3: has 5 cells where the header has 4"),
        ("A,2020,0,5\nB,2020", "line 3: has 2 cells where the header has 4"),
        ('A,2020,0,5\nB,2020,0,"5', "line 3: is not valid CSV"),
    ],
)
def test_a_bad_row(refusal, body, message):
    assert f"data/population.csv, {message}" in refusal({"areas.csv": AREAS, "population.csv": HEADER + body})


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"births.csv": "area,count\nA,5"}, "data/births.csv, line 1: births needs the column year"),
        ({"moves.csv": "area,year,in_migrants\nA,2020,5"}, "in_migrants with out_migrants, or net_migrants"),
        ({"births.csv": "area,year,count,count\nA,2020,1,2"}, "the column 'count' occurs more than once"),
        ({"deaths.csv": "area,year,sexx,count\nA,2020,male,1"}, "no column 'sexx'. Rename it to sex"),
        (
            {"x.csv": "area,year,count\nA,2020,1"},
            "fit several tables. Start the file's name with one of: births",
        ),
        ({"x.csv": "colour,size\nred,1"}, "fit no input table"),
        ({"births.csv": b""}, "data/births.csv: is empty"),
        ({"notes.pdf": b"%PDF"}, "data/notes.pdf: is not a kind of file that idou reads"),
        ({"births.xlsx": b"PK\x03\x04 cut"}, "data/births.xlsx: is a damaged or unfinished workbook"),
        ({"births.xls": b"\xd0\xcf\x11\xe0 cut"}, "data/births.xls: cannot be read as a workbook"),
        ({"births.parquet": b"PAR1"}, "data/births.parquet: is not a flat Parquet file"),
        ({"births.json": b"[1, 2]"}, "data/births.json: is not a table from e-Stat's API"),
        ({"births.json": b"{"}, "data/births.json, line 1: is not valid JSON"),
        (
            {"areas.csv": "area,parent\nA,B\nB,C\nC,A"},
            "line 2: area 'A' is its own ancestor, a cycle of parents: A > B > C > A",
        ),
        ({"areas.csv": "area,parent\nX,\nA,Y"}, "line 3: parent 'Y' is not an area. Add a row"),
        ({"areas.csv": "area,lat,lon\nA,95,0"}, "line 2: lat '95' is out of range"),
        (
            {"flows.csv": "origin,destination,year,age,count\nA,B,2020,0-9,1\nB,A,2020,5-9,1"},
            "age '5-9' overlaps '0-9'",
        ),
        ({"flows.csv": "origin,destination,year,basis,count\nA,B,2020,transition,1"}, "needs its interval"),
        (
            {"deaths.csv": "area,year,cause,count\nA,2020,a,1\nA,2020,b,1"},
            "line 3: repeats the key of line 2",
        ),
    ],
)
def test_a_bad_file(refusal, files, message):
    assert message in refusal(files)


def test_all_problems_are_reported_at_once(refusal):
    message = refusal(
        {
            "areas.csv": "area,parent\nA,B\nB,A\nC,A",
            "births.csv": "area,year,count\nA,2020,-1\nC,2020,x1\nD,2020,1\nC,2021,1",
            "births_more.csv": "area,year,count\nC,2021,2",
            "deaths.csv": "area,count\nA,1",
            "population.csv": HEADER + "C,2020,0-9,5\nC,2020,5+,5",
        }
    )
    assert message.startswith("8 problems in the input. Nothing was published.")
    assert "data/births_more.csv, line 2: count 2 differs from 1 in data/births.csv, line 5" in message


def test_one_slip_on_many_lines_is_counted(refusal):
    message = refusal(
        {"births.csv": "area,year,count\n" + "".join(f"A{n},2020,-{n + 1}\n" for n in range(500))}
    )
    assert len(message.splitlines()) == 22
    assert message.endswith("480 more like these.")


@pytest.mark.parametrize("oddity", ["", "\n", '"A\n",2020,1\n'])
def test_lines_are_counted_right_in_a_large_file(refusal, oddity):
    lines = [f"A{number % 50},{1000 + number // 50},1\n" for number in range(20_000)]
    content = "area,year,count\n" + "".join(lines) + oddity + "B,2020,-1\n"
    assert f"line {20_002 + oddity.count(chr(10))}: count '-1'" in refusal({"births.csv": content.encode()})


def test_a_parquet_row_is_named_by_its_number(refusal):
    content = io.BytesIO()
    pyarrow.parquet.write_table(
        pa.table({"area": ["A", "B"], "year": [2020, 2020], "count": [1.5, -2]}), content
    )
    assert "data/births.parquet, line 2: count '-2' is negative" in refusal(
        {"births.parquet": content.getvalue()}
    )


def test_equal_rows_are_one_fact_and_subtotals_are_dropped(rows):
    files = {
        "population.csv": HEADER + "A,2020,0-4,5\nA,2020,5-9,6\nA,2020,0-9,11\nA,2020,10+,",
        "population_again.csv": HEADER + "A,2020,0-4,5",
    }
    assert rows(files, "select age, count from raw.population") == [("0-4", 5), ("10+", None), ("5-9", 6)]


def test_lock_files_and_hidden_files_are_ignored(rows):
    files = {"births.csv": "area,year,count\nA,2020,1", "~$births.xlsx": b"\0", ".~lock.births.csv#": b"\0"}
    assert rows(files, "select file from raw.files") == [("births.csv",)]


def test_names_and_cells_never_become_sql(rows):
    name, area = "births'); drop table raw.areas; --{{ x }}.csv", "A'); drop table raw.births; --\"$1?"
    files = {name: [{"area": area, "year": 2020, "count": 1, 'x" from': 1}]}
    files["area_changes.csv"] = [{"old_area": area, "new_area": area + "2", "year": 2021}]
    assert rows(files, "select area, source_file from raw.births") == [(area + "2", name)]


def test_the_cache_follows_a_file_and_its_side_file(tmp_path, monkeypatch):
    reads = []
    monkeypatch.setattr(cache, "read_file", lambda *files: reads.append(files) or read_file(*files))

    def count(unit):
        write_files(tmp_path, {"births.csv": "area,year,count\nA,2020,2", "births.yml": f"unit: {unit}"})
        table, side = find_files(tmp_path / "data")
        ((_, reading),) = cache.read_files({table: side}, tmp_path / "cache")
        return reading.batches[0].rows["count"].to_pylist()

    assert (count(1), count(1), len(reads)) == ([2], [2], 1)
    assert count(1000) == [2000]
    next((tmp_path / "cache").glob("*/0.arrow")).write_bytes(b"damaged")
    assert (count(1000), len(reads)) == ([2000], 3)

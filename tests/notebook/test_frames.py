"""Data frames as inputs, as far as the raw tables."""

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from idou.inputs.frames import find_frames, write_frames
from idou.inputs.loader import load_inputs
from idou.inputs.problems import InputError

BIRTHS = {"area": ["A", "B"], "year": [2020, 2020], "count": [1.125, float("nan")]}


@pytest.fixture
def loaded(tmp_path):
    def connection_with(**frames):
        write_frames(frames, tmp_path)
        connection = duckdb.connect()
        load_inputs(connection, find_frames(tmp_path))
        return connection

    return connection_with


@pytest.mark.parametrize(
    "frame",
    [
        pd.DataFrame(BIRTHS, index=[7, 3]),
        pd.DataFrame(BIRTHS).set_index(["area", "year"]),
        pd.DataFrame(BIRTHS).astype({"area": "category", "year": float, "count": "Float64"}),
        pd.DataFrame(BIRTHS | {"year": pd.PeriodIndex(["2020"] * 2, freq="Y")}).set_index("area", drop=False),
        pl.DataFrame(BIRTHS),
        pl.DataFrame(BIRTHS).with_columns(pl.col("area").cast(pl.Categorical)).lazy(),
        pa.table(BIRTHS),
        pa.table(BIRTHS).to_reader(),
    ],
    ids=["pandas", "index", "types", "periods", "polars", "lazy", "arrow", "stream"],
)
def test_each_librarys_frame_gives_the_same_rows(loaded, frame):
    found = loaded(births=frame).sql("select area, year, count, source_line from raw.births order by area")
    assert found.fetchall() == [("A", 2020, 1.125, 1), ("B", 2020, None, 2)]


def test_a_frame_is_read_as_freely_as_a_sheet(loaded):
    mixed = pd.DataFrame({"地域": "A", "年": 2020, "年齢": [0, "1歳以上"], "人口": [3, "1,200"]})
    wide = pd.DataFrame({"area": ["A"], 2019: [5], 2020: [6]})
    connection = loaded(population=mixed, deaths=wide)
    assert connection.sql("select age, count from raw.population order by 1").fetchall() == [
        ("0", 3),
        ("1+", 1200),
    ]
    assert connection.sql("select year, count from raw.deaths order by 1").fetchall() == [
        (2019, 5),
        (2020, 6),
    ]


def test_all_faults_come_at_once_with_table_row_and_remedy(loaded):
    with pytest.raises(InputError) as raised:
        loaded(
            births=pd.DataFrame(BIRTHS | {"count": [1, -3]}),
            deaths=pl.DataFrame({"area": ["A"], "count": [1]}),
        )
    _, births, deaths, hint = str(raised.value).split("\n  ")
    assert births.startswith("table births, row 2: count '-3' is negative. Correct it")
    assert deaths.startswith("table deaths: ")
    assert "year" in deaths
    assert hint.startswith("A data frame has no side file")


@pytest.mark.parametrize(
    ("frames", "message"),
    [
        ({"birth": pa.table(BIRTHS)}, "table birth: idou has no such input table. Name one of: births."),
        ({"births": "births.csv"}, "table births: this str is not a flat table"),
        ({"births": pd.Series([1])}, "table births: this Series is not a flat table"),
        ({"births": pa.table({"area": [["A"]]})}, "table births: this Table is not a flat table"),
    ],
)
def test_what_is_no_input_table_is_refused(loaded, frames, message):
    with pytest.raises(InputError, match=message):
        loaded(**frames)

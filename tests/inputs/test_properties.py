"""Properties of the readers, on generated files."""

import csv
import io
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from idou.inputs.files import DataFile, find_files
from idou.inputs.loader import load_inputs
from idou.inputs.offices.jp import codes as japan
from idou.inputs.reader import read_file
from idou.inputs.words import cells
from idou.inputs.words.ages import age_bounds, finest_groups
from idou.inputs.words.numerals import Numerals
from tests.support import write_files
from tests.support.estat import download, workbook

WIDE = str.maketrans("0123456789,", "０１２３４５６７８９，")
AGES = {"0-4": ("0-4", "0～4歳", "０〜４歳", "5歳未満", "0 to 4"), "5+": ("5+", "5歳以上", "5 and over")}
YEARS = {2015: ("2015", "平成27年", "平成２７年度", "H27"), 2019: ("2019年", "令和元年", "FY2019")}


def read(name, content):
    with TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content)
        return read_file(DataFile(path, name, ""))


@given(
    st.integers(-(10**12), 10**12),
    st.sampled_from(["", ",", " ", "\u00a0"]),
    st.sampled_from(["-", "- ", "△", "▲", "−"]),
    st.booleans(),
)
def test_a_number_survives_any_spelling(number, mark, minus, is_wide):
    written = f"{number:,}".replace(",", mark).replace("-", minus)
    assert cells.number(Numerals().read(written.translate(WIDE) if is_wide else written)) == number


@given(st.data(), st.lists(st.integers(0, 10**7), min_size=8, max_size=8))
def test_a_table_survives_any_shape_and_encoding(data, counts):
    def pick(*options):
        return data.draw(st.sampled_from(options))

    keys = [(area, year, age) for area in ("A", "B") for year in YEARS for age in AGES]
    table = dict(zip(keys, counts, strict=True))
    delimiter, across = pick(",", ";", "\t"), pick(None, "year", "age")
    mark = pick("", " ", *"," * (delimiter != ";"))
    years, ages = ({key: pick(*spellings) for key, spellings in own.items()} for own in (YEARS, AGES))
    written = {key: f"{count:,}".replace(",", mark) for key, count in table.items()}
    area, year, age = pick("area", "AREA", "地域"), pick("year", "年"), pick("Age", "年齢")
    if across == "year":
        lines = [[area, age, *years.values()]]
        lines += [[a, ages[x], *(written[a, y, x] for y in YEARS)] for a in "AB" for x in AGES]
    elif across == "age":
        lines = [[area, year, *ages.values()]]
        lines += [[a, years[y], *(written[a, y, x] for x in AGES)] for a in "AB" for y in YEARS]
    else:
        lines = [
            [area, year, age, pick("count", "人口")],
            *([a, years[y], ages[x], written[a, y, x]] for a, y, x in keys),
        ]
    lines = [*pick([], [["市町村の人口"], []]), *lines, *pick([], [[], ["注）速報値"]])]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=pick(csv.QUOTE_ALL, csv.QUOTE_MINIMAL)).writerows(lines)
    encoding = pick("utf-8", "utf-8-sig", "utf-16", "cp932", "euc-jp", "xlsx")
    if encoding == "xlsx":
        reading = read("population.xlsx", workbook(A=lines))
    else:
        reading = read("population.csv", text.getvalue().replace("～", "〜").encode(encoding))
    assert reading.problems == []
    rows = reading.batches[0].rows.to_pylist()
    assert sorted(((row["area"], row["year"], row["age"]), row["count"]) for row in rows) == sorted(
        table.items()
    )


SAMPLES = {
    "tidy.csv": "都道府県,年,男,女\n北海道,2020,1,2\n".encode(),
    "FEH.csv": download(
        "国勢調査", "人口", ("時間軸", "地域"), {"男女": ("男", "女")}, [("2020年", "01000 北海道", 1, 2)]
    )
    .decode("cp932")
    .encode(),
    "long.csv": "tab_code,表章項目,area_code,地域,time_code,時間軸,unit,value\n"
    "1,出生数,32000,島根県,1,2020年,人,5\n".encode(),
    "ipss.csv": "コード,市などの別,都道府県,市区町村,年,総数,\n"
    ",,,,,総数,0～4歳\n32201,2,島根県,松江市,2015年,20,2\n32201,2,島根県,松江市,2045年,9,1\n".encode(),
    "ssdse.csv": "SSDSE-B-2024,Code,Prefecture,A1101\n年度,地域コード,都道府県,総人口\n"
    "2021,R32000,島根県,665\n".encode(),
    "matrix.csv": "2020年 都道府県間移動者数\n移動前の住所地,,鳥取県,島根県\n"
    "31,鳥取県,-,1\n32,島根県,2,-\n".encode(),
}


@pytest.mark.parametrize("name", SAMPLES)
@given(
    st.lists(
        st.tuples(st.integers(0, 250), st.integers(0, 40), st.text(',\n"-/ 0年', max_size=3)),
        min_size=1,
        max_size=3,
    )
)
def test_a_damaged_file_is_read_or_refused_but_never_crashes(name, edits):
    text = SAMPLES[name].decode()
    for start, length, inserted in edits:
        start %= len(text) + 1
        text = text[:start] + inserted + text[start + length :]
    reading = read(f"population_{name}", text.encode())
    assert reading.batches or reading.problems


@given(st.sets(st.integers(1, 100)), st.lists(st.tuples(st.integers(0, 100), st.integers(0, 100))))
def test_the_chosen_age_groups_cover_every_age_once(cuts, others):
    starts = [0, *sorted(cuts), 101]
    labels = {cells.age(f"{a}-{b - 1}") for a, b in pairwise(starts)} | {"101+"}
    chosen = finest_groups(sorted(labels | {cells.age(f"{min(pair)}-{max(pair)}") for pair in others}))
    covered = [
        age
        for first, last in map(age_bounds, chosen)
        for age in range(first, (101 if last is None else last) + 1)
    ]
    assert covered == list(range(102))
    assert len(chosen) >= len(labels)


@given(st.integers(1, 47), st.integers(100, 799))
def test_of_ten_check_digits_one_is_accepted(prefecture, number):
    code = f"{prefecture:02}{number}"
    assert [found for digit in range(10) for found in japan.standard_codes([f"{code}{digit}"]).values()] == [
        code
    ]


@settings(max_examples=8)
@given(st.lists(st.tuples(st.integers(1, 5), st.sampled_from([0.25, 1])), min_size=1, max_size=5))
def test_boundary_changes_lose_nobody(steps):
    changes = [{"old_area": "A0", "new_area": "A9", "year": 2001, "share": 1}]
    for old, (jump, share) in enumerate(steps, start=1):
        changes += [
            {"old_area": f"A{old}", "new_area": f"A{new}", "year": 2001 + old, "share": part}
            for new, part in ((old + jump, share), (11, 1 - share))
        ]
    people = [{"area": f"A{area}", "year": 2000, "count": 2**area} for area in range(12)]
    with TemporaryDirectory() as folder, duckdb.connect() as connection:
        workspace = write_files(Path(folder), {"population.csv": people, "area_changes.csv": changes})
        load_inputs(connection, find_files(workspace / "data"))
        assert connection.execute("select sum(count), count(*) from raw.population").fetchall() == [
            (4095, 11 - len(steps))
        ]

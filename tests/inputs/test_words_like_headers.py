"""Under an input table's header, a cell is data whatever it says."""

import pytest

WORDS = ["地区", "町名", "大字", "学区", "scenario", "method", "/性別", "時間軸"]
AGES = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]
POPULATION = {
    "population.csv": [
        {"area": "A", "year": year, "sex": sex, "age": age, "count": 5}
        for year in (2015, 2020)
        for sex in ("male", "female")
        for age in AGES
    ]
}


@pytest.mark.parametrize("word", WORDS)
@pytest.mark.parametrize("file", ["scenarios.csv", "案.csv"])
def test_a_scenario_may_have_any_name(rows, file, word):
    text = f"scenario,method,description\n{word},ccr,total\n基準,ccr,{word}\n団地,ccr,男"
    expected = sorted([(word, "total"), ("基準", word), ("団地", "男")])
    assert rows(POPULATION | {file: text}, "select scenario, description from raw.scenarios") == expected


@pytest.mark.parametrize(
    ("table", "column", "text"),
    [
        ("areas", "name", "area,name,level\nA,{},town\nB,z,town"),
        ("covariates", "name", "name,area,year,value\n{},A,2020,1\nz,A,2020,2"),
        ("age_bands", "band", "band,age\n{},6-11\nz,12-14"),
        ("standard_populations", "name", "name,age,count\n{},0+,1\nz,0+,2"),
        ("births", "area", "area,year,count\n{},2020,1\nz,2020,2"),
        ("deaths", "area", "area,2019,2020\n{},1,1\nz,2,2"),
    ],
)
def test_other_tables_keep_a_word_for_districts(rows, table, column, text):
    files = POPULATION | {f"{table}.csv": text.format("地区")}
    found = {cell for (cell,) in rows(files, f"select {column} from raw.{table}")}
    assert {"地区", "z"} <= found
    assert not any("›" in (cell or "") for cell in found)


def test_descriptions_do_not_make_an_offices_table(rows):
    text = (
        "scenario,method,description\na,ccr,住民基本台帳\nb,ccr,団体コード\nc,ccr,都道府県名\n01,ccr,統計名:"
    )
    found = rows(POPULATION | {"scenarios.csv": text}, "select scenario from raw.scenarios")
    assert found == [("01",), ("a",), ("b",), ("c",)]


def test_districts_are_still_found_in_the_first_row_and_under_a_title(rows):
    table = "地区,年,人口\n東,2020,3\n西,2020,4"
    for text in (table, f"地区別人口\n{table}"):
        query = "select count from raw.population join raw.areas using (area) where level = 'district'"
        assert rows({"津和野町.csv": text}, query) == [(3,), (4,)]

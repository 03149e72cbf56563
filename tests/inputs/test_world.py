"""Other countries' formats and shapes. All figures here are synthetic."""

import json

import pytest

from idou.commands.check import check
from idou.errors import IdouError
from tests.support import write_files
from tests.support.estat import workbook

PEOPLE = "select area, year, sex, age, count from raw.population"
TREE = "select area, parent from raw.areas where parent is not null"
WARNINGS = "select issue from raw.notes where severity = 'warning'"

PX = """CODEPAGE="iso-8859-1"; LANGUAGE="en"; TITLE="Population by region, " "marital status and year";
TITLE[sv]="Annat"; UNITS="{units}"; NOTE="a; b"; STUB="region","marital status"; HEADING="year";
VALUES("region")="01 Åby","03 Bo"; CODES("region")="01","03"; VALUES("marital status")="single","married";
VALUES[sv]("region")="x"; VALUES("year")="2020","2021"; TIMEVAL("year")=TLIST(A1),"2020","2021";
DATA=
1 2 10 20
3 ".." 30 40;"""


def json_stat(title="Deaths by region, sex and year", value=(1, 2, 3, None), **more):
    dimensions = {
        "r": {"label": "where", "category": {"index": ["N", "S"], "label": {"N": "North", "S": "South"}}},
        "s": {"label": "sex", "category": {"index": {"F": 1, "M": 0}}},
        "t": {"category": {"label": {"2020": "2020"}}},
    }
    outline = {"id": ["r", "s", "t"], "size": [2, 2, 1], "role": {"geo": ["r"], "time": ["t"]}}
    return json.dumps(
        {"version": "2.0", "label": title, "dimension": dimensions, "value": value} | outline | more
    )


def test_px_is_added_up_over_a_variable_with_no_total(rows):
    files = {"a.px": PX.format(units="thousands").encode("latin-1")}
    query = "select area, name, parent, year, kind, count from raw.population join raw.areas using (area)"
    assert rows(files, query) == [
        ("01", "Åby", "ALL", 2020, "estimate", 11_000),
        ("01", "Åby", "ALL", 2021, "estimate", 22_000),
        ("03", "Bo", "ALL", 2020, "estimate", 33_000),
    ]
    assert rows(files, WARNINGS) == [("estimate_assumed",), ("parts_added",)]
    side = {"a.yml": "constants: {kind: register}\ncolumns: {marital status: sum}"}
    assert rows(files | side, WARNINGS) == []


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (PX.format(units="per cent"), "has the units 'per cent'"),
        (PX.format(units="number")[:-4], "has 7 values where its variables make 8"),
        (PX.format(units="number").split("DATA")[0], "it lacks DATA"),
    ],
    ids=["shares", "cut", "no data"],
)
def test_px_that_is_refused(refusal, content, cause):
    assert cause in refusal({"a.px": content})


@pytest.mark.parametrize("value", [(1, 2, 3, None), {"0": 1, "1": 2, "2": 3}])
def test_json_stat(rows, value):
    assert rows({"a.json": json_stat(value=value)}, "select area, year, sex, count from raw.deaths") == [
        ("N", 2020, "female", 2),
        ("N", 2020, "male", 1),
        ("S", 2020, "male", 3),
    ]


def test_json_stat_of_the_wrong_size(refusal):
    assert "is not valid JSON-stat" in refusal({"a.json": json_stat(size=[4, 1, 1])})


@pytest.mark.parametrize(
    "title", ["Infant deaths by region", "Population projection by region", "Dwellings by region", "Mean age"]
)
def test_a_title_about_something_else_is_refused(refusal, title):
    assert "`table: population`" in refusal({"a.json": json_stat(title)})


def test_a_query_on_a_cube(rows):
    query = 'query: select "where" as area, t as year, max(value) as count from cells group by all'
    files = {"deaths.json": json_stat(), "deaths.yml": query}
    assert rows(files, "select area, count from raw.deaths") == [("North", 2), ("South", 3)]


EUROSTAT = {
    "demo_r_d2jan.tsv": "sex,age,geo\\time\t2020 \nF,Y_LT1,AT1\t5 p\nF,Y_OPEN,AT1\t7 \nF,Y1,AT1\t: c",
    "estat_demo_pjan.tsv": "freq,sex,age,geo\\TIME_PERIOD\t2020 \nA,F,Y_LT1,AT1\t5 \nA,F,Y_GE1,AT1\t7 e",
    "demo_pjan.tsv": "sex,age,time\\geo\tAT1 \tEU28 \nF,Y_LT1,2020\t5 \t99 \nF,Y_GE1,2020\t7 \t99 ",
    "codes.csv": """DATAFLOW,LAST UPDATE,freq,unit,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
        ESTAT:DEMO_PJAN(1.0),01/02/24 23:00:00,A,NR,F,Y_LT1,AT1,2020,5,
        ESTAT:DEMO_PJAN(1.0),01/02/24 23:00:00,A,NR,F,Y_GE1,AT1,2020,7,p
        ESTAT:DEMO_PJAN(1.0),01/02/24 23:00:00,A,NR,F,Y_GE1,EU27_2020,2020,99,p""",
    "both.csv": """DATAFLOW,sex: Sex,age: Age class,geo: Geopolitical entity,TIME_PERIOD: Time,OBS_VALUE
        ESTAT:DEMO_PJAN(1.0),F: Females,Y_LT1: Less than 1 year,AT1: Ost,2020,5
        ESTAT:DEMO_PJAN(1.0),F: Females,Y_GE1: 1 year or over,AT1: Ost,2020,7""",
    "names.csv": """
        STRUCTURE,STRUCTURE_ID,sex,Sex,age,Age class,geo,Geopolitical entity,TIME_PERIOD,Time,OBS_VALUE
        dataflow,ESTAT:DEMO_PJAN(1.0),F,Females,Y_LT1,Less than 1 year,AT1,Ost,2020,,5
        dataflow,ESTAT:DEMO_PJAN(1.0),F,Females,Y_GE1,1 year or over,AT1,Ost,2020,,7""",
}


@pytest.mark.parametrize("name", EUROSTAT)
def test_eurostat_and_sdmx(rows, name):
    assert rows({name: EUROSTAT[name]}, PEOPLE + " where kind = 'estimate'") == [
        ("AT1", 2020, "female", "0", 5),
        ("AT1", 2020, "female", "1+", 7),
    ]


def test_regions_lie_in_their_country_whichever_file_has_it(rows):
    header = "unit,geo\\time\t2020\n"
    files = {
        "demo_pjan.tsv": header + "NR,AT\t9\nNR,BE\t8",
        "demo_r_d2jan.tsv": header + "NR,AT11\t4\nNR,AT12\t5",
    }
    assert rows(files, TREE) == [("AT", "ALL"), ("AT11", "AT"), ("AT12", "AT"), ("BE", "ALL")]


def test_the_human_mortality_database(rows):
    content = b"""Utopia, Population size (abridged)\tLast modified: 1 May 2020;  Methods Protocol: v6 (2017)

  Year          Age             Female            Male           Total
  1920-          0               9.00            9.00           18.00
  1920+          0               1.50               .               .
"""
    assert rows({"Population.txt": content}, PEOPLE) == [("Utopia", 1920, "female", "0", 1.5)]


def test_areas_that_are_sums_of_others_become_their_parents(rows):
    content = """Births by region and year
        region,2019,2020
        Upper,3011,3122
        Alp,1005,1010
        Berg,2006,2112
        Lower,7020,7300
        Coast,4000,4100
        Delta,3020,3200
        Utopia,10031,10422"""
    assert dict(rows({"a.csv": content}, TREE)) == {
        **{"Alp": "Upper", "Berg": "Upper", "Coast": "Lower", "Delta": "Lower"},
        **{"Upper": "Utopia", "Lower": "Utopia"},
    }


def test_a_small_coincidence_makes_no_parent(rows):
    content = "Births by region\nregion,2020\nA,10\nB,4\nC,6"
    assert {parent for _, parent in rows({"a.csv": content}, TREE)} == {"ALL"}


def test_some_regions_never_add_up_to_their_country(rows):
    content = "Births by region\nregion,2020\n00 Utopia,900\n01 Alp,40\n03 Berg,60"
    assert rows({"a.csv": content}, TREE) == [("00-rest", "00"), ("01", "00"), ("03", "00")]


def test_a_code_lies_in_the_code_that_it_starts_with(rows):
    content = "Births by region\nregion,2020\n01 Alp,40\n0114 Dorf,7\n03 Berg,60"
    assert rows({"a.csv": content}, TREE + " and parent != 'ALL'") == [("01-rest", "01"), ("0114", "01")]


def test_a_national_table_is_the_whole_of_a_regional_one(rows):
    files = {"a.csv": "Deaths by sex\nsex,2020\nmen,9", "b.csv": "Births by region\nregion,2020\nA,1\nB,2"}
    assert rows(files, TREE) == [("A", "ALL"), ("B", "ALL")]


def test_a_code_beside_its_label_and_ages_in_headers(rows):
    ages = range(91)
    content = "LSOA 2021 Code,LSOA 2021 Name,year," + ",".join(f"F{age}" for age in ages)
    content += "\nE01,Alp,2022," + "1," * 90 + "5"
    query = "select area, name, sex, age from raw.population join raw.areas using (area) where count = 5"
    assert rows({"pop.csv": content}, query) == [("E01", "Alp", "female", "90+")]


def test_a_sheet_for_each_sex(rows):
    def sheet(count):
        return [
            ["Population estimates by age, mid-2022"],
            ["geo_code", "geo_name", "0-4"],
            ["X1", "Alp", count],
        ]

    files = {"a.xlsx": workbook(Females=sheet(1), Males=sheet(2), Notes=[["Read me"]])}
    assert rows(files, PEOPLE + " where kind = 'estimate'") == [
        ("X1", 2022, "female", "0-4", 1),
        ("X1", 2022, "male", "0-4", 2),
    ]


def test_one_quarter_stands_for_the_year(rows):
    files = {"a.csv": "Population by region and quarter\nregion,2020Q1,2020Q3,2021Q1\nA,1,2,3\nB,4,5,6"}
    query = "select year, count from raw.population where area = 'A'"
    assert rows(files, query) == [(2020, 1), (2021, 3)]
    assert rows(files | {"a.yml": "month: 7"}, query) == [(2020, 2)]


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ("age,2020\nA,0-4,1\nA,toddlers,2", "line 4: 'age' has labels that idou cannot place: 'toddlers'"),
        ("cause,2020\nA,heart,1\nA,lung,2", "'cause' has no total"),
    ],
)
def test_no_label_drops_people_in_silence(refusal, columns, cause):
    assert cause in refusal({"a.csv": f"Deaths by region\nregion,{columns}"})


def test_western_text_needs_no_side_file(rows):
    content = "area,year,age,count\nZürich,2020,20–24,1".encode("cp1252")
    assert rows({"deaths.csv": content}, "select area, age from raw.deaths") == [("Zürich", "20-24")]


def test_check_prints_a_side_file_that_works_once_edited(tmp_path, capsys, rows):
    files = {"x.csv": "Gebiet,Jahr,Geschlecht,Wert\nNord,2020,1,5\nNord,2020,2,6"}
    with pytest.raises(IdouError):
        check(write_files(tmp_path, files))
    draft = capsys.readouterr().out.split("that you need.\n\n")[1].split("\n\n")[0]
    assert "  Jahr: year\n" in draft
    edits = {
        "table: ?": "table: births",
        "Gebiet: ?": "Gebiet: area",
        '"1": ?': "1: male",
        '"2": ?': "2: female",
    }
    edits |= {line: line for line in ("labels:", "sex:")}
    for blank, filled in edits.items():
        draft = draft.replace(f"#   {blank}", f"  {filled}").replace(f"# {blank}", filled)
    assert rows(files | {"x.csv.yml": draft.encode()}, "select area, sex, count from raw.births") == [
        ("Nord", "female", 6),
        ("Nord", "male", 5),
    ]

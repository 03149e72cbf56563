"""PX, JSON-stat, SDMX-CSV and Eurostat's flags. All figures are synthetic."""

import json

import pytest

from tests.support.json_stat import json_stat

COUNTS = "select area, count from raw.population"


def px(data="12 34;", more="", charset='CHARSET="ANSI";', units='UNITS="persons";', areas='"Nord","Syd"'):
    return f"""{charset} TITLE="Population by region and year"; {units}
        STUB="region"; HEADING="year"; VALUES("region")={areas}; VALUES("year")="2020"; {more}
        DATA={data}"""


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        (px("12;\n34;"), [12, 34]),
        (px('"-" 34;'), [0, 34]),
        (px(units='UNITS="milliers";'), [12_000, 34_000]),
        (px(units='UNITS="100 persons";'), [1200, 3400]),
        (px(more='NOTE="One paragraph";\n"and another";'), [12, 34]),
        (px('"Syd",34\n"Nord",12;', more='KEYS("region")=VALUES;'), [12, 34]),
    ],
)
def test_px(rows, text, counts):
    assert rows({"a.px": text}, COUNTS) == list(zip(["Nord", "Syd"], counts, strict=True))


def test_px_with_no_charset_is_in_the_encoding_of_dos(rows):
    content = px(charset="", areas='"Gävle","Luleå"').encode("cp437")
    assert rows({"a.px": content}, COUNTS) == [("Gävle", 12), ("Luleå", 34)]


def test_px_names_its_total_by_elimination(rows):
    text = px("9 4 6 20 11 8;", 'VALUES("tongue")="Any","Sami","Other"; ELIMINATION("tongue")="Any";')
    assert rows({"a.px": text.replace('STUB="region"', 'STUB="region","tongue"')}, COUNTS) == [
        ("Nord", 9),
        ("Syd", 20),
    ]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.px", px("12 3").encode(), "no closing semicolon"),
        ("a.px", px(units='UNITS="households";'), "'households'"),
        ("a.json", json.dumps(json_stat({"label": "per 1000 women"})), "'per 1000 women'"),
    ],
)
def test_a_cut_file_or_another_unit_is_refused(refusal, name, text, cause):
    assert cause in refusal({name: text})


@pytest.mark.parametrize(
    ("content", "size"),
    [
        (json_stat(), 1),
        (json_stat({"label": "thousands of persons", "multiplier": 3}), 1000),
        (json_stat({"label": "millions"}), 1_000_000),
        ({"version": "2.0", "class": "collection", "link": {"item": [json_stat()]}}, 1),
    ],
)
def test_json_stat(rows, content, size):
    assert rows({"a.json": json.dumps(content)}, COUNTS) == [("Nord", 12 * size), ("Syd", 34 * size)]


def test_sparse_json_stat_makes_no_array_of_its_cells(rows):
    content = json_stat(id=["region", "year", "age"], size=[20_000, 100, 100], value={"70000": 5})
    labels = {"region": [f"R{n}" for n in range(20_000)], "year": range(1920, 2020), "age": range(100)}
    content["dimension"] = {
        key: {"category": {"index": list(map(str, each))}} for key, each in labels.items()
    }
    assert rows({"a.json": json.dumps(content)}, COUNTS) == [("R7", 5)]


@pytest.mark.parametrize(
    ("more", "lines", "expected"),
    [
        ("UNIT_MULT", ["I,NOR,2020,54,3"], [("NOR", 54_000)]),
        ("UNIT_MULT: Unit multiplier", ["I,NOR,2020,54,3: Thousands"], [("NOR", 54_000)]),
        ("OBS_STATUS", ["I,NOR,2020,54,A", "I,FIN,2020,55,A", "D,FIN,2020,,"], [("NOR", 54)]),
        ("SERIES_KEY", ["I,NOR,2020,54,A.NOR", "I,FIN,2020,55,A.FIN"], [("FIN", 55), ("NOR", 54)]),
    ],
)
def test_sdmx_csv(rows, more, lines, expected):
    text = "\n".join(
        [
            f"STRUCTURE,STRUCTURE_ID,ACTION,REF_AREA,TIME_PERIOD,OBS_VALUE,{more}",
            *(f"dataflow,X:POP(1.0),{line}" for line in lines),
        ]
    )
    assert rows({"population.csv": text}, COUNTS) == expected


def test_eurostats_flags_of_confidentiality(rows):
    lines = ["freq,unit,age,sex,geo\\TIME_PERIOD\t2020 ", "A,NR,TOTAL,T,DK\t58 e@N", "A,NR,TOTAL,T,EE\t: @C"]
    assert rows({"demo_pjan.tsv": "\n".join(lines).encode()}, f"{COUNTS} where count is not null") == [
        ("DK", 58)
    ]


def test_a_code_before_a_label_is_no_age(rows):
    lines = [f"X:POP(1.0),{sex},2022-Q2,{count}" for sex, count in (("1: Males", 31), ("2: Females", 33))]
    text = "\n".join(["DATAFLOW,SEX: Sex,TIME_PERIOD: Time Period,OBS_VALUE", *lines])
    files = {"population.csv": text, "population.yml": "constants: {area: A}"}
    assert rows(files, "select sex, age, count from raw.population") == [
        ("female", "total", 33),
        ("male", "total", 31),
    ]


def test_json_stat_states_its_hierarchy(rows):
    content = json_stat()
    content["dimension"]["region"]["category"]["child"] = {"Syd": ["Nord"]}
    assert rows({"a.json": json.dumps(content)}, "select parent from raw.areas where area = 'Nord'") == [
        ("Syd",)
    ]

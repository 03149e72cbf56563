"""Downloads of Japan's national statistics, against separately read figures and their own totals."""

import csv
import re

import duckdb
import pytest

from idou.inputs.files import find_files
from idou.inputs.loader import examine_inputs
from tests.support import real_data

# Each file with the warnings that it calls for.
FILES = {
    "FEH_00200521_241003100519.csv": set(),
    "FEH_00200524_260125230712.csv": set(),
    "census1980_00101.csv": set(),
    "ecitizen_population2015.csv": set(),
    "wakayama_pop.csv": set(),
    "da0614.xlsx": set(),
    "tblT001082C04.txt": set(),
    "05k01-2.xlsx": set(),
    "kekkahyo1.xlsx": set(),
    "report_net_by_age_2019.xls": set(),
    "report_long_table5.xlsx": set(),
    "a012_2005.xlsx": {"nationality_assumed", "sheet_ignored"},
    "wakayama_in.csv": set(),
    "wakayama_out.csv": set(),
    "出生数.csv": {"provisional_figures"},
    "死亡数75-25.csv": {"provisional_figures"},
    "02-30-a.xls": set(),
    "vital_tfr_pref.csv": set(),
}
FIGURE = re.compile(
    r"(?P<table>\w+)(?:\.(?P<column>\w+))?, (?P<area>\w+)(?: to (?P<destination>\w+))?, (?P<year>\d+)[^,]*, "
    r"(?P<sex>\w+), (?P<age>[^ ,]+)(?: \[(?P<nationality>\w+)\])?, (?P<count>-?\d+|NO VALUE)"
)


def parts_and_wholes(table, value, along, part, tolerance=0):
    """The number of totals that their parts miss, and whether there was any total to compare."""
    keys = ", ".join(key for key in ("area", "year", "nationality", "sex", "age") if key != along)
    return f"""
        select count(*) filter (abs(gap) > {tolerance}), count(*) > 0 from (
            select sum({value}) filter ({part}) - sum({value}) filter ({along} = 'total') as gap
            from raw.{table} group by {keys}
        ) where gap is not null"""


def within_parents(table, value, where, tolerance=0, keys="year, sex, age"):
    return f"""
        select count(*) filter (abs(parts - {value}) > {tolerance}), count(*) > 0
        from raw.{table} join (
            select parent as area, {keys}, sum({value}) as parts
            from raw.{table} join raw.areas using (area) where {where}
            group by all having count({value}) = count(*)
        ) using (area, {keys})"""


SEXES, AGES, AGREE = "sex != 'total'", "age != 'total'", [(0, True)]
BY_SEX = parts_and_wholes("population", "count", "sex", SEXES)
AREAS = within_parents("population", "count", "true")
KINDS = "select distinct kind from raw.population"
# What else is known of each file: a query, and its rows.
FACTS = {
    "FEH_00200521_241003100519.csv": {BY_SEX: AGREE, KINDS: [("census",)]},
    "FEH_00200524_260125230712.csv": {
        parts_and_wholes("population", "count", "age", AGES, tolerance=11_000): AGREE,
        "select distinct kind, min(year) over (), max(year) over () from raw.population": [
            ("estimate", 2020, 2024)
        ],
    },
    "census1980_00101.csv": {
        parts_and_wholes("population", "count", "age", AGES): AGREE,
        # The table's 特別区部 has 37 people more than its wards.
        "select sum(count) from raw.population join raw.areas using (area) "
        "where level = 'municipality' and sex = 'total' and age = 'total'": [(117_060_396 - 37,)],
    },
    "ecitizen_population2015.csv": {AREAS: AGREE, KINDS: [("census",)]},
    "wakayama_pop.csv": {AREAS: AGREE, BY_SEX: AGREE, KINDS: [("census",)]},
    "da0614.xlsx": {AREAS: AGREE, BY_SEX: AGREE, KINDS: [("census",)]},
    "tblT001082C04.txt": {
        within_parents("population", "count", "level like '%district'"): AGREE,
        "select distinct year, kind from raw.population": [(2020, "census")],
    },
    "05k01-2.xlsx": {
        within_parents("population", "count", "true", 24_000, "nationality, sex"): AGREE,
        "select kind, count from raw.population where area = '01' and nationality = 'citizen' "
        "and sex = 'female'": [("estimate", 2_756_000)],
    },
    "kekkahyo1.xlsx": {
        within_parents("reference_projections", "count", "true"): AGREE,
        "select name, count from raw.reference_projections where area = '32501' and year = 2050": [
            ("ipss2023", 3217)
        ],
        "from raw.population": [],
    },
    "report_net_by_age_2019.xls": {
        parts_and_wholes("moves", "net_migrants", "sex", SEXES): AGREE,
        "select distinct sum(net_migrants) from raw.moves where length(area) = 2 "
        "group by nationality, sex, age": [(0,)],
    },
    "report_long_table5.xlsx": {
        "select min(year) from raw.moves where area = '47'": [(1973,)],
        "select min(year) from raw.moves where sex = 'male'": [(1958,)],
    },
    "a012_2005.xlsx": {"select count(*), sum(count) from raw.flows": [(47 * 46, 2_601_648)]},
    "wakayama_in.csv": {
        "select sum(in_migrants) from raw.moves where sex = 'total' and age = 'total'": [(19_532,)]
    },
    "wakayama_out.csv": {
        "select sum(out_migrants) from raw.moves where sex = 'total' and age = 'total'": [(22_569,)]
    },
    "02-30-a.xls": {
        "select age, count from raw.deaths where year = 1899 and sex = 'total' and age_from >= 80": [
            ("80+", 46_814)
        ],
        "select count from raw.deaths where year = 2004 and sex = 'total' and age = '0'": [(3122,)],
    },
    "vital_tfr_pref.csv": {
        "select distinct input_table from raw.files": [("covariates",)],
        "select value from raw.covariates where area = '47' and year = 2021": [(1.8,)],
    },
}


def data_file(name):
    path = real_data(f"japan/{name}")
    (file,) = (file for file in find_files(path.parent) if file.name == path.name)
    return file


def listed_figures(name):
    with real_data("japan/downloads.tsv").open(encoding="utf-8", newline="") as stream:
        (check,) = (row["check"] for row in csv.DictReader(stream, delimiter="\t") if row["name"] == name)
    figures = [match.groupdict() for match in FIGURE.finditer(check)]
    assert len(figures) == len([part for part in check.split(";") if part])
    return figures


def read_figure(connection, table, column, area, destination, nationality, **keys):
    keys |= {"origin": area, "destination": destination} if destination else {"area": area}
    columns = connection.table(f"raw.{table}").columns
    keys |= {"nationality": nationality or "total", "month": None}
    keys = {key: value for key, value in keys.items() if key in columns}
    where = " and ".join(f"{key} is not distinct from ${key}" for key in keys)
    return connection.execute(f"select {column or 'count'} from raw.{table} where {where}", keys).fetchall()


@pytest.mark.parametrize("name", FILES)
def test_a_download_as_it_is(name):
    connection = duckdb.connect()
    outcome = examine_inputs(connection, [data_file(f"downloads/{name}")])
    assert outcome.problems == []
    assert {note.issue for note in outcome.notes if note.severity == "warning"} == FILES[name]
    for figure in listed_figures(name):
        count = figure.pop("count")
        assert read_figure(connection, **figure) == ([] if count == "NO VALUE" else [(int(count),)])
    for query, expected in FACTS.get(name, {}).items():
        assert connection.execute(query).fetchall() == expected, query


def test_tables_of_one_survey_load_together_and_the_fuller_total_stands():
    names = [
        "downloads/FEH_00200521_241003100519.csv",
        "downloads/report_long_table5.xlsx",
        "downloads/report_net_by_age_2019.xls",
        "official/c03.csv",
        "official/migration_report_table1.csv",
    ]
    connection = duckdb.connect()
    assert examine_inputs(connection, [data_file(name) for name in names]).problems == []
    query = "select count from raw.population where (area, year, sex, age) = ('13', 1975, 'total', 'total')"
    assert connection.execute(query).fetchall() == [(11_673_554,)]

"""Every file that world.tsv lists, unedited, against the figure that was read from it separately."""

import csv
import re
import zipfile

import pytest

from tests.support import real_data

PEOPLE = "select sum(count) from raw.population where "
BY_SEX_AND_AGE = "sex != 'total' and age != 'total'"
BETWEEN_REGIONS = "from raw.flows where origin != destination and 'unknown' not in (origin, destination)"

# The queries whose results the list's `check` names, in its order.
FIGURES = {
    "101_DT_1B81A12_20240924103050.csv.gz": [
        "select sum(count) from raw.births where year = 1991 and sex = 'total' and mother_age = 'total'"
    ],
    "12411-0013.csv": [f"{PEOPLE} area = 'Baden-Württemberg' and year = 2021 and {BY_SEX_AND_AGE}"],
    "17100009.csv": [
        f"{PEOPLE} year = 2021 and area in (select area from raw.areas where parent = 'Canada')"
    ],
    "1710002201-eng.csv": ["select sum(count) from raw.flows"],
    "BE0101E2.csv": ["select sum(count) from raw.births where year = 2017"],
    "Deaths_1x1.txt": [
        "select count from raw.deaths where (area, year, age, sex) = ('Portugal', 1940, '0', 'total')"
    ],
    "FOLK1A.csv": [f"{PEOPLE} area = '000' and year = 2020"],
    "MAN01001.csv": [f"select sum(count) {BETWEEN_REGIONS} and year = 1998"],
    "MAN02005.csv": [f"{PEOPLE} year = 2018"],
    "MYEB3_summary_components.csv": [
        f"{PEOPLE} year = 2019",
        "select count from raw.births join raw.areas using (area) where name = 'Hartlepool' and year = 2012",
    ],
    "co-est2019-alldata.csv": [
        f"{PEOPLE} year = 2019 and area in (select area from raw.areas where parent = 'ALL')"
    ],
    "demo_pjan_1_Data.csv": [f"{PEOPLE} year = 2016"],
    "demo_pjangroup__custom_1879586_page_tabular.tsv": [f"{PEOPLE} area = 'AT' and year = 1960"],
    "migr_transitions_rc13_9613_rr3.csv": [
        f"select sum(count) {BETWEEN_REGIONS} and year = 2013",
        f"""with moved as (select * {BETWEEN_REGIONS} and year = 2013),
        ends as (select destination as area, count from moved union all select origin, -count from moved),
        net as (select sum(count) as net, sum(abs(count)) as gross from ends group by area)
        select round(100 * sum(abs(net)) / sum(gross), 2) from net""",
    ],
    "mye22final.xlsx": [
        f"""{PEOPLE} year = 2022 and sex = 'female' and age != 'total'
        and area in (select area from raw.areas where level = 'local_authority')"""
    ],
    "rc13_bths9716_rr3.csv": ["select sum(count) from raw.births where year = 2007"],
    "rc13_dths9716_rr3.csv": ["select sum(count) from raw.deaths where year = 2007"],
    "rc13_pop9616_rnd.csv": [f"{PEOPLE} year = 2016"],
}
SIDE_FILES = {
    # Its title, and with it the year, was cut off. Any year serves here.
    "1710002201-eng.csv": "table: flows\nconstants: {year: 2020}",
    "migr_transitions_rc13_9613_rr3.csv": """
        table: flows
        columns: {rc13: destination, ur5_rc13: origin}
        constants: {basis: transition, interval_years: 5}""",
    "rc13_dths9716_rr3.csv": "table: deaths",
    "rc13_pltmig_9716.zip": """
        columns: {citizenship: sum}
        labels: {direction: {Arrivals: entries, Departures: exits}, age: {00-05: 0-4}}""",
    # It has one cause of death, which must not pass for all deaths unasked.
    "statswe.json": "columns: {dödsorsak: sum}",
}
# The list gives no figure of these that their table keeps. Each is added up from the file's own text.
UNLISTED = {
    "BE0101A1.px": ("select sum(count) from raw.population", r"(?s)DATA=(.*)"),
    "statswe.json": ("select sum(count) from raw.deaths", r'"value":\[(.*)\]'),
    "rc13_pltmig_9716.zip": ("select sum(entries) + sum(exits) from raw.international", r"(?m),(\d+)\r?$"),
    **dict.fromkeys(
        (f"MAN01001-{part}.csv" for part in range(2, 6)),
        ("select sum(count) from raw.flows", r'(?m)"(,[\d,]+)\r?$'),
    ),
}


def listed():
    with real_data("world.tsv").open(encoding="utf-8") as stream:
        return {row["name"]: row["check"] for row in csv.DictReader(stream, delimiter="\t")}


def test_every_listed_file_is_tried_and_two_thirds_need_no_side_file():
    assert set(listed()) == {*FIGURES, *UNLISTED}
    assert 3 * len(SIDE_FILES) <= len(listed())


@pytest.mark.slow
@pytest.mark.parametrize("name", [*FIGURES, *UNLISTED])
def test_a_file_gives_its_figures(load, name):
    path = real_data(f"world/{name}")
    raw = load({name: path} | ({f"{name}.yml": SIDE_FILES[name]} if name in SIDE_FILES else {}))
    if name in FIGURES:
        queries = FIGURES[name]
        expected = [float(check.split()[-1].replace(",", "")) for check in listed()[name].split(";")]
    else:
        query, cells = UNLISTED[name]
        content = zipfile.Path(path, path.stem + ".csv") if path.suffix == ".zip" else path
        numbers = re.findall(r"\d+", " ".join(re.findall(cells, content.read_text(encoding="latin-1"))))
        queries, expected = [query], [sum(map(int, numbers))]
    assert [raw.sql(query).fetchall()[0][0] for query in queries] == expected
    censuses = raw.sql("select distinct year from raw.population where kind = 'census'").fetchall()
    assert censuses == ([(2010,)] if name == "co-est2019-alldata.csv" else [])

"""Files that are refused as they stand, each with a clerk's answers and a figure that they should then give.

The real files' figures were read from them separately. The other files are synthetic.
"""

import json
from typing import NamedTuple

from tests.support import real_data
from tests.support.json_stat import json_stat


class Refused(NamedTuple):
    # By where each goes in the side file.
    answers: dict[str, str]
    query: str
    expected: float
    content: str | bytes | None = None


def total(table, where="true", column="count"):
    return f"select sum({column}) from raw.{table} where {where}"


MOVES_OF_TAKAMATSU = {
    "withinThePrefOfTransferMan": "in migrants male",
    "withinThePrefOfTransfeWoman": "in migrants female",
    "OutsideThePrefMan": "in migrants male",
    "OutsideThePrefManWoman": "in migrants female",
    "WithinThePrefMan": "out migrants male",
    "WithinThePrefWoman": "out migrants female",
    "OutOfThePrefMan": "out migrants male",
    "OutOfThePreffWoman": "out migrants female",
} | {f"{way}AndOthers{sex}": "ignore" for way in ("MoveIn", "MovingOut") for sex in ("Man", "Woman")}

REAL = {
    "further/0091_2023.xlsx": Refused(
        {"constants/area": "高松市", "constants/year": "2023"}, total("deaths", "sex = 'total'"), 5341
    ),
    "further/0092_2023.xlsx": Refused(
        {"table": "moves"} | {f"columns/{header}": meaning for header, meaning in MOVES_OF_TAKAMATSU.items()},
        total("moves", "(area, year) = ('高松市', 2023)", "out_migrants"),
        14_160,
    ),
    "further/Bevolking_1_januari.csv": Refused(
        {"constants/area": "NL"}, total("population", "year = 2020"), 17_407_585
    ),
    "further/fltper_1x1.txt": Refused(
        {"constants/area": "A"},
        total("life_tables", "(year, sex, age) = (1850, 'female', '0')", "qx"),
        0.17884,
    ),
    "further/migod_2012.csv": Refused({"constants/year": "2012"}, total("flows"), 2_317_856),
    "japan/downloads/aoba1909.csv": Refused(
        {"table": "population", "constants/year": "2019"},
        total("population", "sex = 'male' and age = 'total'"),
        149_882,
    ),
    "world/1710002201-eng.csv": Refused(
        {"table": "flows", "constants/year": "2020"}, total("flows"), 286_170
    ),
    "world/migr_transitions_rc13_9613_rr3.csv": Refused(
        {"table": "flows", "columns/rc13": "destination", "columns/ur5_rc13": "origin"},
        total("flows", "year = 2013 and origin != destination and 'unknown' not in (origin, destination)"),
        306_786,
    ),
    "world/rc13_dths9716_rr3.csv": Refused({"table": "deaths"}, total("deaths", "year = 2007"), 28_482),
    "world/rc13_pltmig_9716.zip": Refused(
        {
            "table": "international",
            "columns/citizenship": "sum",
            "labels/direction/Arrivals": "entries",
            "labels/direction/Departures": "exits",
            "labels/age/00-05": "0-4",
        },
        total("international", column="entries"),
        1_692_819,
    ),
    "world/statswe.json": Refused({"columns/dödsorsak": "sum"}, total("deaths"), 38_425),
}

SYNTHETIC = {
    "population_marks.csv": Refused(
        {"decimal": "comma"}, total("population"), 8179, "area;year;count\nA;2020;4.123\nB;2020;4.056"
    ),
    "population_spaces.csv": Refused(
        {"decimal": "point"},
        total("population"),
        415_488,
        "area,year,count\nA,2020,412 388\nB,2020,1500\nC,2020,1600",
    ),
    "population_gbk.csv": Refused(
        {"encoding": "gbk"},
        total("population", "area = '乌鲁木齐'"),
        70,
        "area,year,count\n乌鲁木齐,2020,70\n哈尔滨,2020,90\n".encode("gbk"),
    ),
    "population_undated.csv": Refused(
        {"constants/year": "2020"}, total("population", "year = 2020"), 30, "area,count\nA,10\nB,20"
    ),
    "population_sexes.csv": Refused(
        {"labels/sex/Mw": "male", "labels/sex/Wn": "female"},
        total("population", "sex = 'female'"),
        20,
        "area,year,sex,count\nA,2020,Mw,10\nA,2020,Wn,20",
    ),
    "population_status.csv": Refused(
        {"columns/status": "sum"},
        total("population"),
        37,
        "area,year,status,count\nA,2020,single,10\nA,2020,married,27",
    ),
    "population_hidden.csv": Refused(
        {"labels/count/-9": "na"}, total("population"), 10, "area,year,count\nA,2020,10\nB,2020,-9"
    ),
    "table.csv": Refused({"table": "deaths"}, total("deaths"), 30, "area,year,count\nA,2020,10\nB,2020,20"),
    "lakosok.csv": Refused(
        {
            "table": "population",
            "columns/Település": "area",
            "labels/Nem/Férfi": "male",
            "labels/Nem/Nő": "female",
        },
        total("population", "area = 'Bár' and sex = 'female'"),
        430,
        "Település,Nem,2020\nAba,Férfi,101\nAba,Nő,120\nBár,Férfi,410\nBár,Nő,430",
    ),
    "units.json": Refused(
        {"unit": "12"}, total("population"), 360, json.dumps(json_stat({"label": "dozens"}, value=[10, 20]))
    ),
}
REFUSED = REAL | SYNTHETIC


def file_of(name):
    return {name.rpartition("/")[2]: REFUSED[name].content or real_data(name)}

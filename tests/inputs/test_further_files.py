"""Real files of cities and of further offices. Each figure was read from its file separately."""

import pytest

from tests.inputs.refused import REAL
from tests.support import files_of, real_data

WHOLE = "sex = 'total' and age = 'total'"
SMALLEST = "area not in (select parent from raw.areas where parent is not null)"


def people(where, table="population", column="count"):
    return f"select sum({column}) from raw.{table} as counts join raw.areas using (area) where {where}"


def named(name):
    return f"'{name}' in (area, raw.areas.name)"


FIGURES = {
    "zensi2412.xls": {
        people(f"{WHOLE} and {SMALLEST} and year = 2012"): 1_554_336,
        people(f"{WHOLE} and {named('白川字不計')}"): 451,
    },
    "jounen202010_ward.csv": {
        people(f"{WHOLE} and {SMALLEST} and year = 2020"): 1_961_682,
        people(f"age = '0-4' and sex = 'total' and {named('篠路町上篠路')}"): 109,
    },
    "26jinugoki.xls": {
        people(f"{SMALLEST} and year = 2014", "births"): 12_218,
        people(f"{named('東灘区')} and year = 2004", "births"): 2003,
    },
    "jinkousu_areaage_r06-04-01_hamamatsushi.xlsx": {
        people(f"{WHOLE} and year = 2024"): 786_792,
        people("sex = 'male' and age = '70'"): 4569,
    },
    "02-29-a.xls": {
        people("area = 'JP' and year = 2000 and mother_age = 'total'", "births"): 1_190_547,
        people("year = 1925 and mother_age = '20-24'", "births"): 542_089,
    },
    "10-1.xls": {
        people(
            "counts.name = 'ipss2017' and year = 2050", "reference_projections", "round(count)"
        ): 101_923_106
    },
    "001447922.xlsx": {
        people("area = 'JP' and year = 2024", "foreign_residents"): 3_768_977,
        people("area = '01' and year = 2020", "foreign_residents"): 38_725,
    },
    "kekkahyo3_3.xlsx": {
        people("area = '32' and year = 2050", "reference_shares", "round(per_cent, 5)"): 39.71255
    },
    "kekkahyo3_4.xlsx": {
        people("area = '32' and year = 2050", "reference_shares", "round(per_cent, 5)"): 24.84114
    },
    "estim-pop-dep-sexe-aq-1975-2022.xlsx": {
        people(f"{WHOLE} and {SMALLEST} and year = 2022"): 67_813_396,
        people(f"{named('Ain')} and (year, sex, age) = (2022, 'male', '0-4')"): 19_831,
    },
    "32350DS0003_2020.xls": {
        people(f"{WHOLE} and {SMALLEST} and year = 2020"): 25_697_298,
        people(f"{named('Albury (C)')} and (sex, age) = ('male', '0-4')"): 1932,
    },
    "stateoutflow1415.csv": {"select sum(count) from raw.flows where origin = '1' and year = 2015": 67_911},
    "Personer2020.csv": {people("year = 2020"): 5_367_580, people(f"{named('Halden')} and age = '2'"): 322},
}


def test_each_file_is_read_as_it_is_or_after_its_questions():
    refused = {name.removeprefix("further/") for name in REAL if name.startswith("further/")}
    assert set(files_of("further")) == {*FIGURES, *refused}


@pytest.mark.slow
@pytest.mark.parametrize("name", FIGURES)
def test_a_file_with_no_side_file_gives_its_figures(load, name):
    raw = load({name: real_data(f"further/{name}")})
    assert {query: raw.sql(query).fetchall()[0][0] for query in FIGURES[name]} == FIGURES[name]

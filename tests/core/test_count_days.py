"""The day of each count, and a series that changes its day."""

import pytest
from pytest import approx

DAYS = "select year, year_gone from intermediate.int_count_days where area = '津和野町'"
SPLICED = "select severity, amount from intermediate.int_core_issues where issue = 'count_dates_differ'"


def register(day):
    return f"""
        津和野町 年齢別人口（住民基本台帳 {day}現在）
        年齢,男,女
        0～64歳,1800,1700
        65歳以上,1200,1800
    """


@pytest.mark.parametrize(
    ("second_day", "year_gone", "found"),
    [
        ("令和3年10月1日", 0.75, {"warning": 18}),
        ("令和3年4月1日", 0.25, {}),
        ("令和3年3月31日", 0.25, {}),
    ],
)
def test_a_register_that_changes_its_day_is_reported(compiled, second_day, year_gone, found):
    built = compiled({"a.csv": register("令和2年4月1日"), "b.csv": register(second_day)})
    assert built.mapping(DAYS) == approx({2020: 0.25, 2021: year_gone})
    assert built.mapping(SPLICED) == found


def test_a_count_with_no_day_takes_that_of_its_series(compiled):
    later = "area,year,kind,count\n津和野町,2022,register,6400\n津和野町,2015,census,7000"
    built = compiled({"a.csv": register("令和2年4月1日"), "population.csv": later})
    assert built.mapping(DAYS) == approx({2015: 0.75, 2020: 0.25, 2022: 0.25})
    assert built.mapping(SPLICED) == {}

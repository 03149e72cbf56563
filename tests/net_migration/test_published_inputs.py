import pytest

from idou.errors import IdouError

HEADERS = {
    "survival_ratios": "area,start_year,end_year,end_age,survival_ratio",
    "net_migration_rates": "area,start_year,end_year,end_age,rate_on_start_population",
}


@pytest.mark.parametrize(
    ("table", "row", "complaint"),
    [
        ("survival_ratios", "A,2005,2000,5-9,0.99", "is not after start_year"),
        ("survival_ratios", "A,2000,2005,5-9,99.5", "survival_ratio"),
        ("survival_ratios", "A,2000,2005,total,0.99", "is not the age of a cohort"),
        ("survival_ratios", "A,2000,2005,0-9,0.99", "mixes those born in the period"),
        ("net_migration_rates", "A,2000,2005,20-24,-25", "not per cent"),
    ],
)
def test_a_bad_row_is_refused_with_its_place(load, table, row, complaint):
    with pytest.raises(IdouError, match=complaint) as refusal:
        load({f"{table}.csv": f"{HEADERS[table]}\n{row}"})
    assert f"{table}.csv" in str(refusal.value)

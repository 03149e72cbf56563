"""IPSS's tables of shares by age, which have no counts."""

from pytest import approx

from tests.support import real_data


def test_the_shares_aged_65_and_75_become_people(compiled):
    names = ("japan/downloads/kekkahyo1.xlsx", "further/kekkahyo3_3.xlsx", "further/kekkahyo3_4.xlsx")
    built = compiled({path.name: path for path in map(real_data, names)})
    found = built.mapping("""
        select age_from, population from intermediate.int_reference_projections
        where name = 'ipss2023' and area = '32' and year = 2050 and by_age
    """)
    # Shimane has 496,994 people, of whom 197,369 are 65 or more, and 123,459 are 75 or more.
    assert found == approx({0: 496_994 - 197_369, 65: 197_369 - 123_459, 75: 123_459}, abs=0.5)

"""Synthetic towns whose ages never change, so that the census is the truth in every year after it.

A sends a tenth of each cohort to B at each age from 18 to 22. Only totals of deaths and moves are written.
"""

import numpy as np

from tests.estimates.files import SEXES

AGES = np.arange(121)
DEATH_RATES = 0.001 + 0.00005 * np.exp(0.09 * AGES)
BIRTHS = 1000
# In 1900 the towns are three times the size, so that census has no pair. It has a register beside it.
SIZES = {1890: 1, 1900: 3}
COUNTS = [(1880, "census", 1), (1890, "census", 1), (1900, "census", 3)]
COUNTS += [(1900, "register", 3), (1905, "register", 3)]


def steady_ages():
    """Each town's people by single age, its yearly deaths, and the yearly moves from A to B."""
    closed = BIRTHS * np.exp(DEATH_RATES / 2 - np.cumsum(DEATH_RATES))
    leaving = 0.1 * ((AGES >= 18) & (AGES <= 22))
    staying = closed * np.cumprod(1 - leaving)
    moves = (staying / (1 - leaving) * leaving).sum()
    return {"A": staying, "B": 2 * closed - staying}, {"A": BIRTHS - moves, "B": BIRTHS + moves}, moves


def in_groups(people):
    return np.add.reduceat(people, range(0, 86, 5))


def steady_towns(files):
    """Censuses ten years apart, in five-year groups. C's has no ages."""
    people, deaths, moves = steady_ages()
    labels = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]
    for sex in SEXES:
        for age, rate in enumerate(DEATH_RATES[:101]):
            label = "100+" if age == 100 else str(age)
            files["life_tables"].append({"area": "N", "year": 1890, "sex": sex, "age": label, "mx": rate})
        for year, kind, size in COUNTS:
            files.add("population", "C", year, [500], sex=sex, kind=kind)
            for area, ages in people.items():
                for label, count in zip(labels, in_groups(ages), strict=True):
                    files.add("population", area, year, [size * count], sex=sex, age=label, kind=kind)
        for census, size in SIZES.items():
            for year in range(census, census + 6):
                for area, arrivals, departures in [("A", 0, moves), ("B", moves, 0), ("C", 0, 0)]:
                    files.add("births", area, year, [size * BIRTHS if area in people else 0], sex=sex)
                    files.add("deaths", area, year, [size * deaths.get(area, 0)], sex=sex)
                    files.add("moves", area, year, [size * arrivals, size * departures], sex=sex)

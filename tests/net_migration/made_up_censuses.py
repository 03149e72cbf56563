"""Synthetic censuses whose net migration is known. Each case has its own level and years."""

from collections import defaultdict
from itertools import pairwise

SELECT = "+int_net_migration_issues +int_net_migration_coverage"
SEXES = ("male", "female")
FERTILITY_SHARES = {"15-19": 0.1, "20-24": 0.5, "25-29": 0.4}
# The power of the life table's survival ratios by which these areas' people die.
MORTALITY = {"mortal_frail_still": 1.4, "mortal_hardy_still": 0.7}


def person_years(year, sex):
    """Lx by single age, the last being 100+, of the life tables for 2000 and 2005."""
    alive = [survivors(year, sex, age) for age in range(101)]
    return [(alive[age] + alive[age + 1]) / 2 for age in range(100)] + [3 * alive[100]]


def survivors(year, sex, age):
    return 1 - (age / 110) ** (3 + (year == 2005) + (sex == "female"))


def survival(start_year, sex, age, width, years=5):
    """For the cohort that ends the period at `age`; a width of None is open."""

    def in_table(year):
        lived = person_years(2000 if year <= 2002 else 2005, sex)
        stop = None if width is None else age + width
        at_start = width if age < years else sum(lived[age - years : stop and stop - years])
        return sum(lived[age:stop]) / at_start

    return (in_table(start_year) + in_table(start_year + years)) / 2


def rate(area, sex, start_year, age):
    """The net migration rate that `Country.evolve` applies. Areas named *_still have none."""
    if area.endswith("_still"):
        return 0
    at_peak = {0: 0.02, 15: 0.1, 20: 0.3, 25: -0.08}.get(age, 0.01)
    return (
        at_peak
        * (-1 if area.endswith("_out") else 1)
        * (1.1 if sex == "male" else 1)
        * (1 + start_year % 15 / 50)
    )


def births(sex, year):
    return (105 if sex == "male" else 100) * (20 + year % 7)


def label(age, width):
    return f"{age}+" if width is None else f"{age}-{age + width - 1}" if width > 1 else str(age)


class Country:
    def __init__(self):
        self.tables = defaultdict(list)
        self.tables["areas"].append({"area": "land", "level": "country"})
        self.counts = {}

    def add_area(self, area):
        self.tables["areas"].append({"area": area, "level": area.split("_")[0], "parent": "land"})

    def evolve(self, area, census_years, open_age=100, width=5, with_births=True):
        """Censuses in which every cohort survives by the life tables and migrates at `rate`."""
        self.add_area(area)
        ages = range(0, open_age + 1, width)
        for sex in SEXES:
            start = self.counts[area, census_years[0], sex] = {a: (2000 - 15 * a) * width for a in ages}
            for first, second in pairwise(census_years):
                years, end, deaths = second - first, {}, 0
                for age in ages:
                    if age < years:
                        born_in = range(second - age - width + 1, second - age + 1)
                        size = sum(0.75 * births(sex, y) + 0.25 * births(sex, y - 1) for y in born_in)
                    elif age < open_age:
                        size = start[age - years]
                    else:
                        size = sum(count for younger, count in start.items() if younger >= age - years)
                    ratio = survival(first, sex, age, width if age < open_age else None, years)
                    ratio **= MORTALITY.get(area, 1)
                    deaths += size * (1 - ratio)
                    end[age] = size * (ratio + rate(area, sex, first, age))
                start = self.counts[area, second, sex] = end
                if area in MORTALITY:
                    self.add_events("deaths", area, sex, first, deaths / years)
            for year in range(census_years[0], census_years[-1] + 1) if with_births else ():
                self.tables["births"] += [
                    {
                        "area": area,
                        "year": year,
                        "sex": sex,
                        "mother_age": age,
                        "count": share * births(sex, year),
                    }
                    for age, share in {"total": 1, **FERTILITY_SHARES}.items()
                ]

    def add_events(self, table, area, sex, start_year, each_year):
        years = range(start_year, start_year + 6)
        self.tables[table] += [{"area": area, "year": year, "sex": sex, "count": each_year} for year in years]

    def files(self, without=()):
        """`without` holds the (area, year, age) of rows to leave out."""
        population = []
        for (area, year, sex), counts in self.counts.items():
            ages = list(counts)
            widths = [after - age for age, after in pairwise(ages)] + [None]
            population += [
                {"area": area, "year": year, "sex": sex, "age": label(age, width), "count": counts[age]}
                for age, width in zip(ages, widths, strict=True)
                if (area, year, age) not in without
            ]
        life_tables = [
            {"area": "land", "year": year, "sex": sex, "age": label(age, 1 if age < 100 else None)}
            | {"lx": 1e5 * survivors(year, sex, age), "person_years": 1e5 * lived}
            for year in (2000, 2005)
            for sex in SEXES
            for age, lived in enumerate(person_years(year, sex))
        ]
        tables = {**self.tables, "population": population, "life_tables": life_tables}
        return {f"{name}_synthetic.csv": rows for name, rows in tables.items()}


def _add_broken_censuses(country):
    for area in ("in", "out", "empty", "gap", "gone", "deserted", "annexed"):
        country.evolve(f"broken_{area}", [2020, 2025], with_births=area == "in")
    country.evolve("broken_coarse", [2020, 2025], open_age=70, with_births=False)
    for sex in SEXES:
        country.counts["broken_empty", 2020, sex][40] = 0
        country.counts["broken_empty", 2020, sex][80] = 3
        country.counts["broken_empty", 2025, sex][80] = 3
        del country.counts["broken_gone", 2025, sex]
        for age in country.counts["broken_deserted", 2020, sex]:
            country.counts["broken_deserted", 2020, sex][age] = 0
            country.counts["broken_deserted", 2025, sex][age] = 0
            country.counts["broken_annexed", 2025, sex][age] *= 1.3

    for area in ("skipping_in", "skipping_out", "skipping_one"):
        country.evolve(area, [2040, 2045, 2050])
    for area in ("misfit_in", "misfit_out"):
        country.evolve(area, [1950, 1955])
    for area in ("pair_in", "pair_gap"):
        country.evolve(area, [2060, 2065])
    for sex in SEXES:
        del country.counts["skipping_one", 2045, sex]
        for area in ("misfit_in", "misfit_out"):
            country.counts[area, 1967, sex] = country.counts.pop((area, 1955, sex))
    return {("broken_gap", 2025, 30), ("pair_gap", 2065, 30)}


def _add_published_tables(country):
    period = {"start_year": 2000, "end_year": 2005, "sex": "male"}
    for area, ages in {"rates_whole": range(0, 31, 5), "rates_gap": (0, 5, 10, 15, 20, 30)}.items():
        country.add_area(area)
        country.tables["net_migration_rates"] += [
            {"area": area, **period, "end_age": label(age, 5 if age < 30 else None)}
            | {"rate_on_start_population": -0.3 if age == 20 else 0.1}
            for age in ages
        ]
    country.tables["survival_ratios"] += [
        {"area": "land", **period, "end_age": label(age, 5 if age < 80 else None), "survival_ratio": 0.9}
        for age in range(0, 81, 5)
    ]
    country.tables["survival_ratios"].append(
        {
            "area": "land",
            "start_year": 1800,
            "end_year": 1805,
            "sex": "male",
            "end_age": "5-9",
            "survival_ratio": 1,
        }
    )


def _add_counted_moves(country):
    keys = {"area": "plain_in", "sex": "male"}
    for age in range(0, 86, 5):
        group = {**keys, "age": label(age, 5 if age < 85 else None)}
        country.tables["moves"] += [
            {**group, "year": year, "in_migrants": 130 if age == 15 else 30, "out_migrants": 30}
            for year in range(2000, 2006)
        ]
        if age > 0:
            country.tables["moves_census"].append(
                {**group, "year": 2005, "basis": "transition", "interval_years": 5}
                | {"in_migrants": 900 if age == 20 else 50, "out_migrants": 50}
            )


def _make():
    country = Country()
    for area in ("in", "out", "still"):
        country.evolve(f"plain_{area}", [2000, 2005])
    for area in ("calm_a_still", "calm_b_still"):
        country.evolve(area, [2010, 2015])
    country.evolve("long_out", range(1900, 1941, 5), open_age=30)
    country.evolve("decade_out", [1960, 1970])
    country.evolve("single_out", [1980, 1985], width=1)
    country.evolve("triennial_out", [1990, 1993], width=1)
    for area in MORTALITY:
        country.evolve(area, [2070, 2075])
    country.add_events("deaths", "plain_in", "total", 2000, 4)
    country.evolve("childless_out", [2080, 2085], with_births=False)
    country.add_events("births", "childless_out", "male", 2080, 0)
    missing_rows = _add_broken_censuses(country)
    _add_published_tables(country)
    _add_counted_moves(country)
    return country.counts, country.files(without=missing_rows)


COUNTS, FILES = _make()

"""One small country, N, with the areas A, B and C. Each case has years of its own, so one build holds all."""

from tests.estimates.files import AREAS, MEASURES, SEXES, Files, aged, born
from tests.estimates.flow_cases import flow_years
from tests.estimates.steady_towns import steady_towns


def the_papers_year(files):
    """2010 to 2011, with every input that the Statistics Bureau has. Both sexes are alike."""
    for sex in SEXES:
        citizens, foreigners = ({"sex": sex, "nationality": name} for name in ("citizen", "foreign"))
        for area, size in zip(AREAS, (100, 200, 50), strict=True):
            files.census(area, 2010, lambda age, size=size: size + age, **citizens)
            files.census(area, 2010, lambda _, size=size: size // 10, **foreigners)
            files.monthly("births", area, 2011, ({}, size - 10), **citizens)
            files.monthly("births", area, 2011, ({}, 4), **foreigners)
        # On 1 October 2010, those born from October 1990 to September 1991 were 19.
        files.monthly("deaths", "A", 2011, (born(1991, 9), 3), (born(1991, 10), 2), **citizens)
        files.monthly("deaths", "B", 2011, (born(1990, 10), 5), (born(1990, 9), 1), **citizens)
        files.monthly("deaths", "A", 2011, (born(1991, 3), 1), **foreigners)
        files.monthly("international", "A", 2011, (aged(20), 7, 4), (aged(17), 30, 6), **citizens)
        files.monthly("international", "B", 2011, (aged(20), 21, 12), (aged(17), 10, 0), **citizens)
        files.monthly("international", "abroad", 2011, (aged(20), 8, 4), **citizens)
        files.monthly("international", "N", 2011, (aged(20), 60, 20), **foreigners)
        files.monthly("moves", "A", 2011, (aged("15-19"), 9, 2), **citizens)
        files.monthly("moves", "B", 2011, (aged("15-19"), 2, 9), **citizens)
        files.monthly("nationality_changes", "A", 2011, (born(1991, 3), 6, 1), sex=sex)
        for area in "BC":
            files.monthly("deaths", area, 2011, **foreigners)
            files.monthly("nationality_changes", area, 2011, sex=sex)
        for table in ("deaths", "international", "moves"):
            files.monthly(table, "C", 2011, **citizens)
        for area, counts in zip(AREAS, [(900, 940), (1800, 1790), (450, 450)], strict=True):
            for year, count in zip((2009, 2010), counts, strict=True):
                files.add("foreign_residents", area, year, [count], sex=sex)


def unknowns_in_the_census(files):
    for area in AREAS:
        files.census(area, 1940, lambda age: 100 + age, nationality="citizen")
        files.census(area, 1940, lambda age: 50 * (20 <= age < 30), nationality="foreign")
    files.add("population", "A", 1940, [700], nationality="unknown", age="unknown")
    files.quiet_year(1941)


def ageing_alone(files):
    """Nobody dies or moves, so each cohort keeps its size and the fit has nothing to do."""
    for area in AREAS:
        files.census(area, 1950, lambda age: 100 + age**2)
    for year in range(1951, 1957):
        files.quiet_year(year, births={area: [({}, 10 * (year - 1945))] for area in AREAS})


def an_own_estimate(files):
    files.flat_census(1944)
    files.quiet_year(1945)
    files.quiet_year(1946)
    files.add("population", "B", 1945, [130], kind="estimate", age="34")


def calendar_years(files):
    """1960 to 1961 from calendar years, with gaps. Deaths for 1962 are missing, and come again in 1963."""
    for area in AREAS:
        for sex, count in zip(SEXES, (100, 300), strict=True):
            files.census(area, 1960, lambda _, count=count: count, sex=sex)
            for year, deaths in {1960: 40, 1961: 80, 1963: 80, 1964: 80}.items():
                files.add("deaths", area, year, [deaths], sex=sex)
        for year in range(1960, 1965):
            files.add("births", area, year, [820 if year == 1960 else 410])
    files.add("international", "N", 1961, [120, 0])
    files.add("moves", "B", 1961, [8, 0], sex="male")
    files.add("moves", "C", 1961, [0, 8], sex="male")


def unknown_deaths(files):
    files.flat_census(1970)
    deaths = {
        "A": [(born(1920, 1), 30), (born(1910, 1), 10), (aged("unknown"), 8)],
        "B": [(born(1920, 1), 16)],
    }
    files.quiet_year(1971, deaths=deaths)
    files.monthly("deaths", "unknown", 1971, (born(1920, 1), 4))


def deaths_by_age_at_death(files):
    files.flat_census(1973)
    files.quiet_year(1974, births={"A": [({}, 100)]}, deaths={"A": [(aged(0), 10), (aged(54), 20)]})


def deaths_by_birth_year(files):
    files.flat_census(1976)
    files.quiet_year(1977, deaths={"A": [({"birth_year": 1925}, 20)]})


def moves_from_flows(files):
    files.flat_census(1920)
    for area in AREAS:
        files.monthly("births", area, 1921)
        files.monthly("deaths", area, 1921)
    for year, count in {1920: 40, 1921: 80}.items():
        for origin, destination, moved in [("A", "B", count), ("B", "C", 8), ("C", "A", 4)]:
            files["flows"].append(
                {"origin": origin, "destination": destination, "year": year, "count": moved}
            )


def foreigners_for_the_nation_alone(files):
    for area, foreigners in zip(AREAS, (30, 10, 0), strict=True):
        files.census(area, 1916, lambda _: 100, nationality="citizen")
        files.census(area, 1916, lambda _, count=foreigners: count, nationality="foreign")
        for table in MEASURES:
            if table != "nationality_changes":
                files.monthly(table, area, 1917, nationality="citizen")
    files.monthly("international", "N", 1917, (aged(20), 50, 10), nationality="foreign")


def a_census_without_sexes(files):
    for area in AREAS:
        for sex in SEXES:
            files.census(area, 1910, lambda _: 100, sex=sex)
    files.flat_census(1911)
    files.quiet_year(1911)
    files.quiet_year(1912)


def two_censuses(files):
    """The census of 1984 finds 40 more in A than estimated, all aged 34. 1982 has an official estimate."""
    files.flat_census(1980)
    for year in range(1981, 1985):
        files.quiet_year(year, births={area: [({}, 100)] for area in AREAS})
    for area in AREAS:
        files.census(
            area, 1984, lambda age, area=area: 500 if age == 90 else 100 + 40 * ((area, age) == ("A", 34))
        )
    files.add("population", "A", 1982, [9000], kind="estimate")


def bad_years(files):
    for year in (1986, 1989, 1991, 1993, 1997):
        files.flat_census(year)
    files.quiet_year(1987, international={"A": [(aged(30), 0, 9500)]})
    files.quiet_year(1988, international={"A": [(aged(30), 9500, 0)]})
    files.quiet_year(1990, international={"A": [(aged(32), 0, 520)]})
    files.quiet_year(1992, moves={"A": [(aged("20-24"), 1000, 0)]})
    files.quiet_year(1994, moves={"A": [(aged("20-24"), 10, 0)]})
    files.flat_census(1995, C=0)
    files.quiet_year(1996, international={"C": [({}, 25, 0)]})
    files.quiet_year(1998, international={"A": [({}, 3000, 0)], "B": [(aged(20), 2000, 0)]})


def observed_foreigners(files):
    """Everyone's entries and moves are given by area, and so is a register that tells another story."""
    files.flat_census(2000)
    files.quiet_year(2001, international={"A": [(aged(20), 50, 0)]})
    for area, count in zip(AREAS, (110, 130, 100), strict=True):
        files.add("foreign_residents", area, 1999, [100])
        files.add("foreign_residents", area, 2000, [count])
        files.monthly("international", area, 2001, nationality="citizen")
        files.monthly("moves", area, 2001, nationality="citizen")


def one_calendar_year(files):
    """Enough for an estimate only if the census is in January."""
    files.flat_census(2020)
    for area in AREAS:
        for table, measures in MEASURES.items():
            if table != "international":
                files.add(table, area, 2020, [0] * len(measures))
    files.add("international", "A", 2020, [3000, 0])
    files.add("international", "C", 2020, [0, 0])
    files.add("international", "B", 2020, [2000, 0])
    files.add("international", "B", 2020, [2000, 0], age="20")


def events_from_the_year_after_the_census(files):
    """Deaths begin in 1861. As calendar years, the events lack the months after the census."""
    files.flat_census(1850)
    files.flat_census(1860)
    files.add("births", "A", 1850, [100])
    for area in AREAS:
        for year, (births, deaths) in {1861: (100, 10), 1862: (200, 20)}.items():
            files.add("births", area, year, [births])
            files.add("deaths", area, year, [deaths])


def all_files():
    files = Files(list)
    files["areas"] = [{"area": "N", "level": "country"}]
    files["areas"] += [{"area": area, "level": "province", "parent": "N"} for area in AREAS]
    for case in (
        the_papers_year,
        unknowns_in_the_census,
        ageing_alone,
        an_own_estimate,
        calendar_years,
        unknown_deaths,
        deaths_by_age_at_death,
        deaths_by_birth_year,
        moves_from_flows,
        foreigners_for_the_nation_alone,
        a_census_without_sexes,
        two_censuses,
        bad_years,
        observed_foreigners,
        one_calendar_year,
        events_from_the_year_after_the_census,
        steady_towns,
        flow_years,
    ):
        case(files)
    defaults = {"sex": "total", "nationality": "total", "age": "total", "kind": "census"}
    for table, rows in files.items():
        used = {column: value for column, value in defaults.items() if any(column in row for row in rows)}
        files[table] = [used | row for row in rows]
    return {f"{table}_synthetic.csv": rows for table, rows in files.items()}

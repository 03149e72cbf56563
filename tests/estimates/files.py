"""Input rows for a country with three areas, written a case at a time."""

from collections import defaultdict

AREAS = "ABC"
SEXES = ("male", "female")
SINGLE_AGES = {age: str(age) for age in range(90)} | {90: "90+"}
MEASURES = {
    "births": ("count",),
    "deaths": ("count",),
    "moves": ("in_migrants", "out_migrants"),
    "international": ("entries", "exits"),
    "nationality_changes": ("acquisitions", "losses"),
}


class Files(defaultdict):
    def add(self, table, area, year, values, **keys):
        measures = dict(zip(MEASURES.get(table, ("count",)), values, strict=True))
        self[table].append({"area": area, "year": year, **keys, **measures})

    def census(self, area, year, by_age, **keys):
        for age, label in SINGLE_AGES.items():
            self.add("population", area, year, [by_age(age)], age=label, **keys)

    def monthly(self, table, area, year, *details, **keys):
        """The twelve months of an estimate year. `details` are (keys, values...), and fall in March."""
        width = len(MEASURES[table])
        totals = [sum(values[column] for _, *values in details) for column in range(width)]
        for month in range(1, 13):
            values = totals if month == 3 else [0] * width
            self.add(table, area, year - (month >= 10), values, month=month, **keys)
        for detail, *values in details:
            if detail:
                self.add(table, area, year, values, month=3, **detail, **keys)

    def quiet_year(self, year, **events):
        """A year in which nothing happens but `events`: for each table, the details of each area."""
        for table in ("births", "deaths", "moves", "international"):
            for area in AREAS:
                self.monthly(table, area, year, *events.get(table, {}).get(area, []))

    def flat_census(self, year, **per_age):
        for area in AREAS:
            self.census(area, year, lambda _, area=area: per_age.get(area, 100))


def born(year, month):
    return {"birth_year": year, "birth_month": month}


def aged(label):
    return {"age": str(label)}

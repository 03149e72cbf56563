"""Years in which the matrix and the migrants by sex and age are published apart."""

from tests.estimates.files import AREAS, SEXES

CLASSES = [(sex, age) for sex in SEXES for age in ("0-39", "40+")]
TRUE_FLOWS = {
    ("A", "B"): (400, 100, 300, 200),
    ("A", "C"): (50, 250, 100, 100),
    ("B", "A"): (300, 300, 100, 50),
    ("B", "C"): (20, 80, 200, 100),
    ("C", "A"): (150, 50, 50, 350),
    ("C", "B"): (90, 10, 60, 40),
}


def three_tables(files, year, flows=TRUE_FLOWS, extra_arrivals=None):
    """The matrix and the migrants by class, as they are published apart."""
    for (origin, destination), counts in flows.items():
        files["flows"].append(
            {"origin": origin, "destination": destination, "year": year, "count": sum(counts)}
        )
    for area in AREAS:
        for k, (sex, age) in enumerate(CLASSES):
            leaving, arriving = (
                sum(n[k] for pair, n in flows.items() if pair[end] == area) for end in (0, 1)
            )
            arriving += (extra_arrivals or {}).get(area, [0] * 4)[k]
            files.add("moves", area, year, [arriving, leaving], sex=sex, age=age)


def flow_years(files):
    three_tables(files, 1930)
    three_tables(files, 1931)
    files["flows"] += [
        {"origin": origin, "destination": destination, "year": 1931, "sex": sex, "age": age, "count": count}
        for (origin, destination), counts in TRUE_FLOWS.items()
        for (sex, age), count in zip(CLASSES, counts, strict=True)
    ]
    three_tables(files, 1932, extra_arrivals={"C": (2, 0, 0, 0)})
    three_tables(files, 1933, extra_arrivals={"C": (90, 0, 0, 0)})
    three_tables(files, 1934, extra_arrivals={"C": (100, -100, 0, 0)})
    # The young leave A, whose only flow is to B, where only the old arrive.
    chain = {("A", "B"): (100, 0, 0, 0), ("B", "C"): (0, 100, 0, 0)}
    three_tables(files, 1935, chain, {"B": (-100, 100, 0, 0), "C": (100, -100, 0, 0)})
    three_tables(files, 1936)
    three_tables(files, 1929)
    files["flows"] += [
        {"origin": origin, "destination": destination, "year": 1929, "sex": sex, "count": sum(by_age)}
        for (origin, destination), counts in TRUE_FLOWS.items()
        for sex, by_age in zip(SEXES, (counts[:2], counts[2:]), strict=True)
    ]

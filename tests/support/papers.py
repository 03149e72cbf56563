"""The queries of analyses/papers, and the tables that the manual gives for them."""

import re

from pytest import approx

from tests.support import PROJECT


def reproduced(built, name):
    query = (PROJECT / "analyses" / "papers" / f"{name}.sql").read_text("utf-8")
    return built.rows(re.sub(r"\{\{ ref\('(\w+)'\) \}\}", r"\1", query))


def assert_the_manual_has(name, rows):
    def cell(text):
        plain = text.strip().replace(",", "").replace("−", "-")
        return approx(float(plain)) if re.fullmatch(r"-?[\d.]+", plain) else plain or None

    def own(value):
        return float(value) if re.fullmatch(r"-?[\d.]+", str(value)) else value and value.replace("_", " ")

    after = (PROJECT / "docs" / "papers.md").read_text("utf-8").partition(f"--select {name} ")[2]
    lines = re.search(r"(?m)(^\|.*\n)+", after)[0].splitlines()[2:]
    assert [list(map(own, row.values())) for row in rows] == [
        list(map(cell, line.split("|")[1:-1])) for line in lines
    ]

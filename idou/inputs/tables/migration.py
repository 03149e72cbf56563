"""Moves, flows and what the migration indicators need beside them."""

from idou.inputs import cells
from idou.inputs.schema import (
    COUNT,
    MONTH,
    NAME,
    NATIONALITY,
    SEX,
    Column,
    Rule,
    Table,
    age,
    amount,
    area,
    choice,
    year,
)

# `other` stands for the areas that a table does not list; `other:13` for those within area 13.
UNLISTED = ("other", "unknown")

BASIS = choice("basis", "event", "transition")
INTERVAL = Column("interval_years", cells.whole(1, 100), "integer")
BASIS_RULES = (
    Rule(
        "basis = 'transition' and interval_years is null",
        "basis",
        "needs its interval",
        "Give interval_years: 5 for residence five years ago.",
    ),
    Rule(
        "basis = 'event' and interval_years != 1",
        "interval_years",
        "does not fit events",
        "Give events year by year, or set basis to transition.",
    ),
    Rule(
        "basis = 'transition' and month is not null",
        "month",
        "does not fit transitions",
        "Transitions do not add up over months: remove the month.",
    ),
)

TABLES = (
    Table(
        "moves",
        (
            area(),
            year(),
            MONTH,
            BASIS,
            INTERVAL,
            NATIONALITY,
            SEX,
            age(),
            amount("in_migrants"),
            amount("out_migrants"),
            amount("net_migrants", cells.number),
            amount("within_area"),
        ),
        alternatives=(("in_migrants", "out_migrants"), ("net_migrants",)),
        rules=(
            *BASIS_RULES,
            Rule(
                "abs(in_migrants - out_migrants - net_migrants) > 0.001",
                "net_migrants",
                "is not in_migrants less out_migrants",
                "Correct it, or leave it empty.",
            ),
        ),
    ),
    Table(
        "flows",
        (
            area("origin", UNLISTED),
            area("destination", UNLISTED),
            year(),
            MONTH,
            BASIS,
            INTERVAL,
            NATIONALITY,
            SEX,
            age(),
            COUNT,
        ),
        rules=BASIS_RULES,
    ),
    Table(
        "international",
        (
            area(reserved=("unknown", "abroad")),
            year(),
            MONTH,
            NATIONALITY,
            SEX,
            age(),
            amount("entries", required=True),
            amount("exits", required=True),
        ),
    ),
    Table(
        "residence_duration",
        (
            area(),
            year(),
            NATIONALITY,
            SEX,
            age(),
            age("duration", required=True),
            choice(
                "earlier_residence", "total", "same_address", "same_area", "other_area", "abroad", "unknown"
            ),
            COUNT,
        ),
    ),
    Table(
        "standard_populations",
        (NAME, SEX, age(required=True), COUNT),
        rules=(Rule("age = 'unknown'", "age", "has no place in a standard", "Remove the row."),),
    ),
)

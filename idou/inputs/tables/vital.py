"""Populations, births, deaths and life tables."""

from idou.inputs import cells
from idou.inputs.schema import (
    COUNT,
    MONTH,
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

_BY_AGE = "(partition by source_file, area, year, sex order by age_from)"

TABLES = (
    Table(
        "population",
        (
            area(),
            year(),
            choice("kind", "census", "estimate", "register"),
            choice("nationality", "total", "citizen", "foreign", "unknown"),
            SEX,
            age(),
            COUNT,
        ),
    ),
    Table(
        "births",
        (area(reserved=("unknown", "abroad")), year(), MONTH, NATIONALITY, SEX, age("mother_age"), COUNT),
    ),
    Table(
        "deaths",
        (
            area(reserved=("unknown", "abroad")),
            year(),
            MONTH,
            NATIONALITY,
            SEX,
            age(),
            year("birth_year", required=False),
            Column("birth_month", cells.month, "integer"),
            COUNT,
        ),
        rules=(
            Rule("birth_year > year", "birth_year", "is after the death", "Correct it."),
            Rule(
                "birth_month is not null and birth_year is null",
                "birth_month",
                "has no birth_year",
                "Give birth_year too.",
            ),
        ),
    ),
    Table(
        "life_tables",
        (
            area(),
            year(),
            SEX,
            age(required=True),
            amount("qx", cells.between(0, 1)),
            amount("mx"),
            amount("ax"),
            amount("lx"),
            amount("person_years"),
        ),
        alternatives=(("qx",), ("mx",), ("lx", "person_years")),
        rules=(
            Rule("age_from is null", "age", "is not an age of a life table", "Remove the row."),
            Rule(
                f"lx > lag(lx) over {_BY_AGE}",
                "lx",
                "is higher than at the age before",
                "Survivors cannot grow in number: correct it.",
            ),
            Rule(
                f"ax > coalesce(lead(age_from) over {_BY_AGE}, 999) - age_from",
                "ax",
                "is longer than its age group",
                "Give the years lived in the group by those who die in it.",
            ),
        ),
        additive=False,
    ),
)

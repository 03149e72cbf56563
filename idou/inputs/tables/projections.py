"""Scenarios, and what projections are controlled to or compared with."""

from idou.inputs.schema import COUNT, NAME, SEX, Rule, Table, age, area, year

TABLES = (
    Table(
        "reference_projections",
        (NAME, area(), year(), SEX, age(), COUNT),
        rules=(Rule("age = 'unknown'", "age", "has no place in a projection", "Remove the row."),),
    ),
)

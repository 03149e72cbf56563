"""What the population estimates need to follow citizens and foreigners apart."""

from idou.inputs import cells
from idou.inputs.schema import COUNT, MONTH, SEX, Column, Rule, Table, age, amount, area, year

TABLES = (
    Table(
        "nationality_changes",
        (
            area(reserved=("unknown", "abroad")),
            year(),
            MONTH,
            SEX,
            age(),
            year("birth_year", required=False),
            Column("birth_month", cells.month, "integer"),
            amount("acquisitions", required=True),
            amount("losses", required=True),
        ),
        rules=(
            Rule("birth_year > year", "birth_year", "is after the change", "Correct it."),
            Rule(
                "birth_month is not null and birth_year is null",
                "birth_month",
                "has no birth_year",
                "Give birth_year too.",
            ),
        ),
    ),
    Table("foreign_residents", (area(), year(), SEX, COUNT)),
)

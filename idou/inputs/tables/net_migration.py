"""Survival ratios and net migration rates that someone else has published."""

from idou.inputs import cells
from idou.inputs.schema import NATIONALITY, SEX, Rule, Table, age, amount, area, year

# Publications label a cohort by its age at either census, so the column's name says which is meant.
COHORT = (area(), year("start_year"), year("end_year"), NATIONALITY, SEX, age("end_age", required=True))
COHORT_RULES = (
    Rule("end_year <= start_year", "end_year", "is not after start_year", "Give the two censuses' years."),
    Rule("end_age_from is null", "end_age", "is not the age of a cohort", "Remove the row."),
    Rule(
        "end_year > start_year and end_age_from < end_year - start_year"
        " and coalesce(end_age_to, 999) >= end_year - start_year",
        "end_age",
        "mixes those born in the period with those born before it",
        "Give each cohort's age at the end of the period: 0-4 for five years' births.",
    ),
)
RATES = ("rate_on_start_population", "rate_on_closed_population")

TABLES = (
    Table(
        "survival_ratios",
        # Census survival ratios pass 1 where the count improves or people come from abroad.
        (*COHORT, amount("survival_ratio", cells.between(0, 2), required=True)),
        rules=COHORT_RULES,
        additive=False,
    ),
    Table(
        "net_migration_rates",
        (*COHORT, *(amount(rate, cells.number) for rate in RATES)),
        alternatives=tuple((rate,) for rate in RATES),
        rules=(
            *COHORT_RULES,
            *(
                Rule(
                    f"{rate} < -1",
                    rate,
                    "takes away more than the whole cohort",
                    "Give a proportion, not per cent: -0.25 for a loss of a quarter.",
                )
                for rate in RATES
            ),
        ),
        additive=False,
    ),
)

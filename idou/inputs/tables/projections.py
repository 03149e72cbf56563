"""Scenarios, their assumptions, and what projections are controlled to or compared with."""

from collections.abc import Callable

from idou.inputs import cells
from idou.inputs.schema import COUNT, NAME, SEX, Column, Rule, SqlType, Table, age, amount, area, label, year

METHODS = (
    "recommended", "nmr", "mtx", "multiregional", "pool", "ccr", "closed",
    "trend", "exponential", "share", "no_cohort",
)  # fmt: skip
COMPONENTS = ("fertility", "mortality", "migration", "out_migration", "in_migration")
CHANGES = ("constant", "extrapolate", "covariate", "target", "multiply", "add")

SCENARIO = Column("scenario", cells.text, required=True)


def _option(name: str, parse: Callable[[str], object], sql_type: SqlType = "varchar") -> Column:
    return Column(name, parse, sql_type, is_key=False)


def _five_year_ages(what: str) -> Rule:
    return Rule(
        "age = 'unknown' or age_from % 5 != 0 or age_to % 5 != 4",
        "age",
        f"does not fit the five-year groups of {what}",
        "Write it like 25-39 or 65+.",
    )


def _assumption_rule(component: str, change: str, broken_when: str, what: str, remedy: str) -> Rule:
    return Rule(
        f"component = '{component}' and change = '{change}' and ({broken_when})", "value", what, remedy
    )


SCENARIOS = Table(
    "scenarios",
    (
        SCENARIO,
        Column("method", cells.choice(*METHODS), is_key=False, required=True),
        label("level"),
        _option("base_year", cells.year, "integer"),
        _option("end_year", cells.year, "integer"),
        _option("open_age", cells.whole(55, 100), "integer"),
        label("control"),
        label("control_level"),
        label("births_control"),
        _option("balance_migration", cells.choice("true", "false")),
        _option("decrements", cells.choice("competing", "independent")),
        label("description"),
    ),
    rules=(
        Rule("method is null", "scenario", "has no method", f"Write one of: {', '.join(METHODS)}."),
        Rule("open_age % 5 != 0", "open_age", "is not a multiple of five", "Write one of 55, 60 ... 100."),
        Rule(
            "control_level is not null and control is null",
            "control_level",
            "has no control",
            "Name a reference projection in control, or leave control_level empty.",
        ),
    ),
)

ASSUMPTIONS = Table(
    "scenario_assumptions",
    (
        SCENARIO,
        Column("component", cells.choice(*COMPONENTS), required=True),
        Column("change", cells.choice(*CHANGES), required=True),
        amount("value", cells.number),
        Column("area", cells.text, is_area=True),
        SEX,
        age(),
        year("from_year", required=False),
        year("by_year", required=False),
        year("until_year", required=False),
        Column("covariate", cells.text),
    ),
    rules=(
        _five_year_ages("a projection"),
        Rule(
            "change in ('target', 'multiply', 'add') and value is null",
            "change",
            "needs a value",
            "Give one.",
        ),
        Rule("change = 'constant' and value is not null", "change", "takes no value", "Leave value empty."),
        Rule(
            "change = 'multiply' and value not between 0 and 100", "value", "is no factor", "Write 0 to 100."
        ),
        Rule(
            "change = 'extrapolate' and value not between 0 and 2",
            "value",
            "is no share of the past change",
            "Write 0 to 2, or leave it empty for 1.",
        ),
        Rule(
            "(change = 'covariate') != (covariate is not null)",
            "change",
            "does not fit the covariate column",
            "Name a covariate where change is covariate, and nowhere else.",
        ),
        Rule(
            "change = 'add' and component != 'migration'",
            "component",
            "cannot be added to",
            "Persons are added to migration. For the others, use multiply.",
        ),
        Rule(
            "change = 'target' and component in ('in_migration', 'out_migration')",
            "component",
            "takes no target",
            "Set a target for fertility, mortality or migration.",
        ),
        Rule(
            "component = 'in_migration' and change not in ('multiply', 'add', 'target')",
            "change",
            "does not apply to in_migration",
            "Use multiply.",
        ),
        _assumption_rule(
            "fertility",
            "target",
            "value not between 0 and 15",
            "is no total fertility rate",
            "Write 0 to 15.",
        ),
        _assumption_rule(
            "mortality", "target", "value not between 20 and 110", "is no life expectancy", "Write 20 to 110."
        ),
        _assumption_rule(
            "mortality", "target", "age != 'total'", "is a life expectancy at birth", "Leave age empty."
        ),
        _assumption_rule(
            "mortality", "multiply", "value = 0", "would end all deaths", "Write a factor above 0."
        ),
        Rule("component = 'fertility' and sex = 'male'", "sex", "has no fertility rates", "Leave sex empty."),
        Rule(
            "component = 'fertility' and (age_from >= 50 or age_to < 15)",
            "age",
            "has no fertility rates",
            "Name mothers' ages within 15-49.",
        ),
        Rule("by_year < from_year", "by_year", "is before from_year", "Put the years in order."),
        Rule(
            "until_year <= from_year or until_year < by_year",
            "until_year",
            "ends the assumption before it applies",
            "Put the years in order.",
        ),
    ),
    additive=False,
)

TABLES = (
    SCENARIOS,
    ASSUMPTIONS,
    Table("covariates", (NAME, area(), year(), amount("value", cells.number, required=True))),
    Table(
        "reference_projections",
        (NAME, area(), year(), SEX, age(), year("base_year", required=False), COUNT),
        rules=(Rule("age = 'unknown'", "age", "has no place in a projection", "Remove the row."),),
    ),
    Table("reference_births", (NAME, area(), year(), amount("births", required=True))),
    Table(
        "headship_rates",
        (
            area(),
            year(),
            Column("household_type", cells.text, default="total"),
            SEX,
            age(),
            amount("rate", cells.between(0, 1), required=True),
        ),
        rules=(_five_year_ages("a projection"),),
        additive=False,
    ),
)

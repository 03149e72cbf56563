"""A synthetic town with a yearly register by single age, and no life table.

In A every cohort keeps 99% a year. B is the same, until an estate doubles its people under 50 in 2019.
C is a hamlet with two people of each sex and age under 25, and nobody older but three women of 40.
"""

SEXES, OPEN_AGE, YEARS = ("male", "female"), 85, range(2012, 2021)
AREAS = "area,level,parent\nT,town,\nA,district,T\nB,district,T\nC,district,T"


def label(age):
    return f"{age}+" if age == OPEN_AGE else str(age)


def population(area, year, sex, age):
    if area == "C":
        return 2 if age < 25 else 3 * (sex == "female" and age == 40)
    steady = 120 * (1 + (area == "B" and year >= 2019 and age < 50 + year - 2019))
    return steady * (10 if area == "A" else 1) * 0.99**age * (5 if age == OPEN_AGE else 1)


def files():
    cells = [(sex, age) for sex in SEXES for age in range(OPEN_AGE + 1)]
    register = [
        {"area": area, "year": year, "kind": "register", "sex": sex, "age": label(age)}
        | {"count": population(area, year, sex, age)}
        for area in "ABC"
        for year in YEARS
        for sex, age in cells
    ]
    by_nationality = [
        {"area": "A", "year": 2020, "kind": "estimate", "nationality": nationality, "sex": sex}
        | {"age": label(age), "count": count}
        for nationality, count in (("citizen", 100), ("foreign", 20))
        for sex, age in cells
    ]
    rates = [
        {
            "name": "swiss",
            "area": "A",
            "year": year,
            "nationality": nationality,
            "sex": sex,
            "age": label(age),
        }
        | {"death_probability": 0.01, "emigration_rate": 0.04, "out_migration_rate": 0.06, "immigrants": 1}
        | {"in_migrants": 2, "naturalisation_rate": 0.05, "citizen_birth_share": 0.25}
        | {"fertility_rate": 0.2 * (sex == "female" and 25 <= age < 35)}
        for year in (2021, 2022)
        for nationality in ("citizen", "foreign")
        for sex, age in cells
    ]
    return {
        "areas.csv": AREAS,
        "population.csv": register,
        "population_by_nationality.csv": by_nationality,
        "projection_rates.csv": rates,
        "scenarios.csv": """
            scenario,method,level,step_years,base_year,end_year,rates,follows
            yearly,recommended,district,1,,2030,,
            ratios,ccr,district,1,,2030,,
            from_2017,recommended,district,1,2017,2020,,
            students,recommended,district,1,,2030,,
            planned,recommended,district,1,,2030,,plan
            planned_closed,recommended,district,1,,2030,,plan
            swiss,given,,1,,2025,swiss,
            swiss_closed,given,,1,,2025,swiss,
        """,
        "scenario_assumptions.csv": """
            scenario,component,change,value,area,age,until_year
            students,migration,add,30,A,18,2021
            planned_closed,migration,multiply,0,,,
            swiss_closed,migration,multiply,0,,,
            swiss_closed,fertility,target,1.5,,,
        """,
        "reference_projections.csv": "name,area,year,count\nplan,T,2025,160000\nplan,T,2027,150000",
        "age_bands.csv": """
            band,age,sex,area,year,rate
            school,6-11,,,,
            day care,0,,,2020,0.1
            day care,0,,,2030,0.3
            day care,1-2,,,,0.5
            day care,0-2,,B,,1
            mothers,20-39,female,,,
            centenarians,100+,,,,
        """,
    }

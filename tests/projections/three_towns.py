"""A synthetic country to project by hand. A and B, in the north, have the same rates; C is the south."""

AGES = range(0, 90, 5)
SEXES = ("male", "female")
TOWNS = ("A", "B", "C")
YEARS = (2010, 2015, 2020)
# The 1970 census's groups of migrants: five years to 34, ten to 64, and then one.
BANDS = [*((age, 5) for age in range(0, 35, 5)), (35, 10), (45, 10), (55, 10), (65, None)]
MALE_SHARE = {"A": 0.52, "B": 0.52, "C": 0.5}


def label(age, width=5):
    return f"{age}+" if width is None or age == 85 else f"{age}-{age + width - 1}"


def population(town, year, age):
    """Of each sex."""
    years = year - 2010
    if town == "C":
        return 4000 - 30 * age + 20 * years + (600 if age == 20 else 0)
    return (1000 - 6 * age - 8 * years) * (2 if town == "B" else 1)


def death_rate(age):
    return 0.002 if age < 60 else 0.02 if age < 85 else 0.2


def fertility(town, year, age):
    rate = {20: 0.04, 25: 0.1, 30: 0.1, 35: 0.06}.get(age, 0) * (0.8 if town == "C" else 1)
    return rate if year == 2020 else rate / 0.9


def curve(age):
    """The five-year probability of moving out, from 25 on: a modified exponential."""
    return 0.03 + 0.2 * 0.9 ** (age - 25)


def out_rate(age, width):
    if age < 25:
        return 0.1 if age == 20 else 0.04
    if width is None:
        return 0.005
    probability = curve(age) if width == 5 else 1 - (1 - curve(age + 2.5)) ** 2
    return probability / (width - width / 2 * probability)


def share(origin, destination, age):
    """The north's young go south more than its other people do."""
    if origin == "C":
        return {"A": 1 / 3, "B": 2 / 3}[destination]
    south = 0.9 if age == 20 else 0.6
    return south if destination == "C" else 1 - south


def tables():
    cells = [(town, year, sex, age) for town in TOWNS for year in YEARS for sex in SEXES for age in AGES]

    def rows(count, column="age", wanted=lambda year, age: True):
        return [
            {"area": town, "year": year, "sex": sex, column: label(age), "count": count(town, year, sex, age)}
            for town, year, sex, age in cells
            if wanted(year, age)
        ]

    def births(town, year, sex, age):
        part = MALE_SHARE[town] if sex == "male" else 1 - MALE_SHARE[town]
        return part * fertility(town, year, age) * population(town, year, age)

    def leavers(town, age, width):
        return out_rate(age, width) * sum(
            population(town, 2020, x) for x in range(age, age + (width or 25), 5)
        )

    return {
        "areas.csv": """
            area,level,parent
            W,country,
            N,region,W
            S,region,W
            A,town,N
            B,town,N
            C,town,S
        """,
        "population.csv": rows(lambda town, year, sex, age: population(town, year, age)),
        "deaths.csv": rows(lambda town, year, sex, age: death_rate(age) * population(town, year, age)),
        "births.csv": rows(births, "mother_age", lambda year, age: 15 <= age < 50),
        "flows.csv": [
            {"origin": origin, "destination": destination, "year": 2020, "sex": sex, "age": label(age, width)}
            | {"count": leavers(origin, age, width) * share(origin, destination, age)}
            for origin in TOWNS
            for destination in TOWNS
            for sex in SEXES
            for age, width in BANDS
            if origin != destination
        ],
    }


SCENARIOS = """
    scenario,method,level,end_year,control,births_control,balance_migration,decrements
    recommended,recommended,,,,,,
    nmr,nmr,,,,,,
    nmr_free,nmr,,,,,false,
    nmr_regions,nmr,region,,,,,
    mtx,mtx,,,,,,
    mtx_itoh,mtx,,,,,,independent
    pool,pool,,,,,,
    multiregional,multiregional,,,,,,
    ccr,ccr,,,,,,
    ccr_regions,ccr,region,,,,,
    closed,closed,,,,,,
    trend,trend,,2150,,,,
    exponential,exponential,,,,,,
    share,share,,,,,,
    no_cohort,no_cohort,,,,,,
    controlled,mtx,,,plan,plan,,
    controlled_trend,trend,,,plan,,,
    by_region,ccr,,,regional_plan,,,
    still_nmr,nmr,,,,,,
    still_mtx,mtx,,,,,,
    still_pool,pool,,,,,,
    still_multiregional,multiregional,,,,,,
    fertile,closed,,,,,,
    long_lived,mtx,,,,,,
    halved,nmr,,,,,,
    returnees,nmr,,,,,,
    immigrants,nmr,,,,,,
    settled,pool,,,,,,
    attractive,mtx,,,,,,
    rooted,pool,,,,,,
    exodus,nmr,,,,,,
    falling,closed,,,,,,
    steady,recommended,,,,,,
    nurseries,closed,,,,,,
    given_slope,closed,,,,,,
    baby_boom,ccr,,,,,,
    epidemic,closed,,,,,,
    restless,pool,,,,,,
    drawn,nmr,,,,,false,
    drifting,nmr,,,,,false,
    open_country,pool,,,,,,
    capped,nmr,,,,,,
    plateau,recommended,,,,,,
    resumed,recommended,,,,,,
"""

ASSUMPTIONS = """
    scenario,component,change,value,area,sex,age,from_year,by_year,until_year,covariate
    still_nmr,migration,multiply,0,,,,,,,
    still_mtx,migration,multiply,0,,,,,,,
    still_pool,migration,multiply,0,,,,,,,
    still_multiregional,migration,multiply,0,,,,,,,
    fertile,fertility,target,1.8,N,,,,2040,,
    long_lived,mortality,target,85,,female,,,2030,,
    halved,migration,multiply,0.5,A,,,,,,
    returnees,migration,add,50,A,,25-39,,,2030,
    immigrants,migration,add,100,,,,,,,
    settled,migration,target,0,A,,,,,,
    attractive,in_migration,multiply,1.5,A,,,,,,
    rooted,out_migration,multiply,0,A,,,,,,
    exodus,migration,add,-2000,A,male,20-24,,,,
    falling,fertility,extrapolate,,,,,,,,
    steady,fertility,constant,,,,,,,,
    nurseries,fertility,covariate,,,,,,,,places
    given_slope,fertility,covariate,0.1,C,,,,,,places
    baby_boom,fertility,multiply,2,,,,,,,
    epidemic,mortality,multiply,2,,,65+,2025,,2030,
    restless,out_migration,covariate,0.2,,,,,,,places
    drawn,migration,covariate,0.1,,,,,,,places
    drifting,migration,extrapolate,,C,male,40-44,,,,
    open_country,migration,add,100,,,,,,,
    open_country,migration,multiply,0.5,A,,,,,,
    capped,migration,add,50,A,,,,,,
    capped,migration,target,100,,,,,,,
    plateau,fertility,constant,,,,,2030,,,
    resumed,fertility,extrapolate,,,,,2030,,,
    followed_fertile,fertility,target,2.5,,,,,,,
    held_fertile,fertility,target,2.5,,,,,,,
    followed_still,migration,multiply,0,,,,,,,
    by_hand,fertility,target,2.1,C,,,,2030,,
    by_hand,migration,multiply,0,,,,,,,
"""


def files():
    return tables() | {
        "scenarios.csv": SCENARIOS,
        "scenarios_following.csv": """
            scenario,method,follows,control
            followed,recommended,plan,
            followed_fertile,recommended,plan,
            followed_still,pool,plan,
            held_fertile,recommended,,plan
            by_hand,recommended,,
        """,
        "scenario_assumptions.csv": ASSUMPTIONS,
        "covariates.csv": """
            name,area,year,value
            places,A,2020,2
            places,B,2020,2
            places,C,2020,1
            places,C,2025,2
        """,
        "reference_projections.csv": """
            name,area,year,sex,age,base_year,count
            plan,W,2030,total,total,,150000
            plan,W,2040,male,0-64,,50000
            plan,W,2040,male,65+,,20000
            plan,W,2040,female,0-64,,52000
            plan,W,2040,female,65+,,23000
            regional_plan,N,2025,total,total,,60000
            old_plan,A,2020,total,total,2010,26334
            old_plan,B,2020,total,total,2010,45486
        """,
        "reference_births.csv": """
            name,area,year,births
            plan,W,2020,1500
            plan,W,2025,1700
        """,
        "headship_rates.csv": """
            area,year,household_type,sex,age,rate
            W,2020,single,total,20+,0.1
            W,2030,single,total,20+,0.2
            W,2020,family,male,30-64,0.5
            S,2020,single,male,20+,0.3
            S,2020,single,female,total,0.05
        """,
    }

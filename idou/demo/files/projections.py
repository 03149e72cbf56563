"""Scenarios for the demo country, with a register and invented official figures."""

QUERIES = {
    "scenarios_synthetic": """
        select * from (
            values
            ('recommended', 'recommended', null, null, 'Recent trends go on, and fade'),
            ('nmr', 'nmr', null, null, 'Constant net migration rates'),
            ('mtx', 'mtx', null, null, 'Constant out-migration and destinations'),
            ('multiregional', 'multiregional', null, null, 'As mtx, but people may move again'),
            ('ccr', 'ccr', null, null, 'Constant cohort change ratios'),
            ('no_migration', 'recommended', null, null, 'Nobody moves'),
            ('more_children', 'recommended', null, null, 'Fertility reaches 1.8 by 2040'),
            ('returnees', 'recommended', null, null, 'Far Ilvet gains 5 more people aged 25-39 a year'),
            ('jobs', 'nmr', null, null, 'Net migration follows jobs'),
            ('controlled', 'nmr', 'synthetic_official', 'synthetic_official', 'Held to the official totals')
        ) as scenarios (scenario, method, control, births_control, description)
    """,
    "scenarios_synthetic_yearly": """
        select *, 1 as step_years, 2020 as base_year, 2030 as end_year from (
            values
            ('yearly', 'recommended', 'district', null, 'By single age, from the register'),
            ('yearly_closed', 'closed', 'district', null, 'By single age, with births and deaths alone'),
            ('yearly_given', 'given', 'country', 'synthetic_rates', 'Citizens and foreigners, at given rates')
        ) as scenarios (scenario, method, level, rates, description)
    """,
    "population_synthetic_register": """
        select area, year, 'register' as kind, sex, single_age(age, 85) as age, sum(count) as count
        from population
        where year between 2015 and 2020
        group by area, year, sex, single_age(population.age, 85)
        order by year, area, sex, min(population.age)
    """,
    # One year's rates, which go on. Foreigners come and go around the age of 27.
    "projection_rates_synthetic": """
        select
            'synthetic_rates' as name, 'ZZ' as area, 2021 as year, nationality, sex,
            single_age(years, 85) as age,
            round(if(years = 85, 0.12, 0.0003 + 0.00001 * exp(0.1 * years)), 6) as death_probability,
            round(if(sex = 'female', 0.11 * exp(-pow((years - 31) / 7, 2)), 0), 6) as fertility_rate,
            if(nationality = 'foreign', 0.08, 0.001) as emigration_rate,
            round(if(nationality = 'foreign', 10, 2) * exp(-pow(years - 27, 2) / 100), 1) as immigrants,
            if(nationality = 'foreign', 0.01, 0) as naturalisation_rate,
            0.3 as citizen_birth_share
        from (values ('citizen'), ('foreign')) as nationalities (nationality)
        cross join (values ('female'), ('male')) as sexes (sex)
        cross join generate_series(0, 85) as ages (years)
        order by nationality, sex, years
    """,
    "age_bands_synthetic": """
        select * from (
            values
            ('day care', '0', 0.2), ('day care', '1-2', 0.55), ('day care', '3-5', 0.6),
            ('primary school', '6-11', 0.98),
            ('long-term care', '65-74', 0.04), ('long-term care', '75-84', 0.18),
            ('long-term care', '85+', 0.58)
        ) as bands (band, age, rate)
    """,
    "scenario_assumptions_synthetic": """
        select * from (
            values
            ('no_migration', 'migration', 'multiply', 0, null, null, null, null),
            ('more_children', 'fertility', 'target', 1.8, null, null, 2040, null),
            ('returnees', 'migration', 'add', 5, 'ZZ14', '25-39', null, null),
            ('jobs', 'migration', 'covariate', null, null, '15-44', null, 'synthetic_jobs')
        ) as assumptions (scenario, component, change, value, area, age, by_year, covariate)
    """,
    # To have as many people in 2040 as in 2020.
    "scenario_goals_synthetic": """
        select 'as many as in 2020' as goal, 'recommended' as scenario, area, 2040 as year,
            round(sum(count), -2)::integer as count, 2035 as by_year
        from population
        where population.year = 2020 and area = 'ZZ14'
        group by area
    """,
    # Jobs per applicant: higher in larger districts in 2020, and the same everywhere by 2050.
    "covariates_synthetic": """
        select 'synthetic_jobs' as name, area, unnest([2020, 2050]) as year,
            unnest([round(log10(sum(count)) / 4, 2), 1]) as value
        from population
        where population.year = 2020
        group by area
        order by area, 3
    """,
    # From the 2010 census, the nation loses 0.3% a year and its births 1%.
    "reference_projections_synthetic": """
        select 'synthetic_official' as name, 'ZZ' as area, later as year,
            round(sum(count) * pow(0.997, later - 2010))::integer as count
        from population cross join generate_series(2010, 2050, 5) as years (later)
        where population.year = 2010
        group by later
        order by later
    """,
    "reference_shares_synthetic": """
        select 'synthetic_ages' as name, 'ZZ' as area, later as year, '65+' as age,
            round(100 * sum(count) filter (population.age >= 65) / sum(count) + 0.3 * (later - 2010), 1)
                as per_cent
        from population cross join generate_series(2010, 2050, 5) as years (later)
        where population.year = 2010
        group by later
        order by later
    """,
    "reference_births_synthetic": """
        select 'synthetic_official' as name, 'ZZ' as area, later as year,
            round(sum(count) * pow(0.99, later - 2010))::integer as births
        from population cross join generate_series(2010, 2050, 5) as years (later)
        where population.year = 2010 and age = 0
        group by later
        order by later
    """,
    "headship_rates_synthetic": """
        select 'ZZ' as area, 2020 as year, household_type, sex, age, rate * part as rate
        from (
            values
            ('male', '15-29', 0.3), ('male', '30-64', 0.8), ('male', '65+', 0.9),
            ('female', '15-29', 0.2), ('female', '30-64', 0.2), ('female', '65+', 0.4)
        ) as rates (sex, age, rate)
        cross join (values ('one_person', 0.3), ('family', 0.7)) as types (household_type, part)
        order by all
    """,
}

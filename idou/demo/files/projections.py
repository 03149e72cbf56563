"""Scenarios for the demo country, with an invented official projection, covariate and headship rates."""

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
    "scenario_assumptions_synthetic": """
        select * from (
            values
            ('no_migration', 'migration', 'multiply', 0, null, null, null, null),
            ('more_children', 'fertility', 'target', 1.8, null, null, 2040, null),
            ('returnees', 'migration', 'add', 5, 'ZZ14', '25-39', null, null),
            ('jobs', 'migration', 'covariate', null, null, '15-44', null, 'synthetic_jobs')
        ) as assumptions (scenario, component, change, value, area, age, by_year, covariate)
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

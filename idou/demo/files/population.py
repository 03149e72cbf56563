"""Censuses, the estimates between them, and a standard population."""

QUERIES = {
    "population_synthetic_census": """
        with reported as (
            select
                area,
                year,
                if(nationality_known, nationality, 'unknown') as nationality,
                sex,
                if(age_known, single_age(age, 100), 'unknown') as age,
                count
            from (
                select
                    area_at_the_time(area, year, person % 3 = 0) as area,
                    year, nationality, sex, age, nationality_known, age_known, count(*) as count
                from census_persons
                group by all
            )
        ),

        cells as (
            select
                area_at_the_time(area, year, is_inland) as area,
                year, nationality, sex, single_age(age, 100) as age, 0 as count
            from population, (values (true), (false)) as parishes (is_inland)
            where year in (select year from census_persons)
        )

        select area, year, 'census' as kind, nationality, sex, age, sum(count) as count
        from (from reported union all from cells)
        group by area, year, nationality, sex, age
        order by year, area, nationality, sex, first_age(age)
    """,
    "population_synthetic_estimates": """
        select area, year, 'estimate' as kind, nationality, sex, 'total' as age, sum(count) as count
        from population
        where year not in (select year from census_persons)
        group by area, year, nationality, sex
        order by year, area, nationality, sex
    """,
    # An invented pyramid: nearly upright through the working ages, then narrowing.
    "standard_populations_synthetic": """
        select
            'synthetic_standard' as name,
            sex,
            five_year_age(age_from, 85) as age,
            round(4000 * exp(-pow(age_from / oldness, 4)))::integer as count
        from (values ('female', 76), ('male', 71)) as sexes (sex, oldness)
        cross join generate_series(0, 85, 5) as age_groups (age_from)
        order by sex, age_from
    """,
}

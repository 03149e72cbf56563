"""Births, deaths and life tables."""

QUERIES = {
    "births_synthetic": """
        with births as (
            select area, year, nationality, sex, five_year_age(mother_age, 50) as mother_age
            from events
            where event = 'birth'
        ),

        age_groups as (
            select distinct five_year_age(age, 50) as mother_age from ages where age between 15 and 49
        )

        select area, year, nationality, sex, mother_age, count(births.area) as count
        from yearly_cells
        cross join age_groups
        left join births using (area, year, nationality, sex, mother_age)
        group by all
        order by year, area, nationality, sex, mother_age
    """,
    "births_synthetic_monthly": """
        with births as (
            select area, year, month, nationality, sex, five_year_age(mother_age, 50) as age_group
            from events
            where event = 'birth'
        )

        select
            area, year, month, nationality, sex,
            if(grouping(age_group) = 1, 'total', age_group) as mother_age,
            count(births.area) as count
        from monthly_cells
        left join births using (area, year, month, nationality, sex)
        group by area, year, month, nationality, sex, rollup (age_group)
        having mother_age is not null
        order by year, month, area, nationality, sex, mother_age
    """,
    "deaths_synthetic": """
        with deaths as (
            select area, year, nationality, sex, if(age_known, abridged_age(age, 100), 'unknown') as age
            from events
            where event = 'death'
        ),

        age_groups as (
            select abridged_age(age, 100) as age from ages
            union
            select 'unknown'
        )

        select area, year, nationality, sex, age, count(deaths.area) as count
        from yearly_cells
        cross join age_groups
        left join deaths using (area, year, nationality, sex, age)
        group by year, area, nationality, sex, age
        order by year, area, nationality, sex, first_age(age)
    """,
    "deaths_synthetic_monthly": """
        with deaths as (
            select
                area, year, month, nationality, sex, birth_year, birth_month,
                single_age(age, 100) as age_group
            from events
            where event = 'death'
        )

        select
            area, year, month, nationality, sex,
            if(grouping(age_group) = 1, 'total', age_group) as age,
            birth_year,
            birth_month,
            count(deaths.area) as count
        from monthly_cells
        left join deaths using (area, year, month, nationality, sex)
        group by area, year, month, nationality, sex, grouping sets ((age_group, birth_year, birth_month), ())
        having age is not null
        order by year, month, area, nationality, sex, birth_year desc, birth_month desc
    """,
    "life_tables_synthetic": """
        select 'ZZ' as area, year, sex, single_age(age, 110) as age, mx::decimal(11, 10) as mx
        from mortality
        where year in (1985, 2023)
        order by year, sex, mortality.age
    """,
}

"""Survival ratios and net migration rates for 2010-15, as a statistics office would publish them."""

_COHORTS = """
    with counts as (
        select area, sex, age + 5 as end_age, count as at_start, 0 as at_end, 0 as died
        from population
        where year = 2010
        union all
        select area, sex, age, 0, count, 0
        from population
        where year = 2015
        union all
        select
            area, sex, (12 * (2015 - birth_year) + 9 - birth_month) // 12,
            (event = 'birth')::integer, 0, (event = 'death')::integer
        from events
        where event in ('birth', 'death') and (year, month) >= (2010, 10) and (year, month) < (2015, 10)
    )

    select area, 2010 as start_year, 2015 as end_year, sex, five_year_age(end_age, 90) as end_age,
        at_start, at_end, died
    from counts
"""

QUERIES = {
    "survival_ratios_synthetic": f"""
        select
            'ZZ' as area, start_year, end_year, sex, end_age,
            round(1 - sum(died) / sum(at_start), 5) as survival_ratio
        from ({_COHORTS})
        group by start_year, end_year, sex, end_age
        order by sex, first_age(end_age)
    """,
    "net_migration_rates_synthetic": f"""
        select
            area, start_year, end_year, sex, end_age,
            round(sum(at_end - at_start + died) / nullif(sum(at_start), 0), 5) as rate_on_start_population
        from ({_COHORTS})
        group by area, start_year, end_year, sex, end_age
        order by area, sex, first_age(end_age)
    """,
}

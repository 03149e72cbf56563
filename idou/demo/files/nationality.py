"""Changes of nationality, and the register of foreign residents."""

_CHANGES = "select * from events where event in ('naturalisation', 'loss_of_citizenship')"
_COUNTS = """
    count(*) filter (event = 'naturalisation') as acquisitions,
    count(*) filter (event = 'loss_of_citizenship') as losses
"""

QUERIES = {
    "nationality_changes_synthetic": f"""
        select area, year, sex, {_COUNTS}
        from (select distinct area, year, sex from yearly_cells)
        left join ({_CHANGES}) using (area, year, sex)
        group by area, year, sex
        order by year, area, sex
    """,
    "nationality_changes_synthetic_monthly": f"""
        select area, year, month, sex, birth_year, birth_month, {_COUNTS}
        from (select distinct area, year, month, sex from monthly_cells)
        left join ({_CHANGES}) using (area, year, month, sex)
        group by area, year, month, sex, grouping sets ((birth_year, birth_month), ())
        having grouping(birth_year) = 1 or birth_year is not null
        order by year, month, area, sex, birth_year, birth_month
    """,
    # The count on 1 October, brought forward to the end of the year.
    "foreign_residents_synthetic": """
        with autumn as (
            select * from events where month >= 10
        ),

        changes as (
            select area, year, sex, count from population where nationality = 'foreign'
            union all
            select area, year, sex, if(event in ('birth', 'entry'), 1, -1)
            from autumn where nationality = 'foreign'
            union all
            select destination, year, sex, 1 from autumn where nationality = 'foreign' and event = 'move'
            union all
            select area, year, sex, 1 from autumn where event = 'loss_of_citizenship'
        )

        select area, year, sex, sum(count) as count
        from changes
        group by area, year, sex
        order by year, area, sex
    """,
}

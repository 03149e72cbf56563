"""Migration as the last three censuses see it: where people lived before, and how long ago they moved."""

QUERIES = {
    "flows_synthetic_census": """
        with transitions as (
            select
                earlier_area as origin, area as destination, year, nationality, sex,
                five_year_age(age, 85) as age
            from census_persons
            where year >= 2010 and earlier_area is not null
        )

        select *, 'transition' as basis, 5 as interval_years, count(*) as count
        from transitions
        group by year, origin, destination, nationality, sex, age
        order by year, origin, destination, nationality, sex, first_age(age)
    """,
    # Living at one address since birth counts as `5+`, or every small child would look like a return migrant.
    "residence_duration_synthetic": """
        select
            area,
            year,
            sex,
            case
                when not duration_known then 'unknown'
                when years_at_address = 0 then '0'
                when years_at_address < 5 then '1-4'
                else '5+'
            end as duration,
            case
                when not earlier_residence_known then 'unknown'
                when earlier_area is null then 'abroad'
                when same_address then 'same_address'
                when earlier_area = area then 'same_area'
                else 'other_area'
            end as earlier_residence,
            count(*) as count
        from census_persons
        where year >= 2010
        group by all
        order by year, area, sex, duration, earlier_residence
    """,
}

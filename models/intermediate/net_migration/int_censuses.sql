-- Each area's censuses by age, or what stands in for them. A general one is taken by half of the level's areas or more.
select
    *,
    2 * count(*) over (partition by level, nationality, sex, year)
    >= count(distinct area) over (partition by level, nationality, sex) as is_general
from (
    select distinct
        level,
        area,
        kind,
        year,
        nationality,
        sex
    from {{ ref('int_population') }}
    inner join {{ ref('int_areas') }} using (area)
    inner join {{ ref('int_serving_counts') }} using (area, kind, year)
    where purpose = 'net_migration' and by_age and population is not null
)

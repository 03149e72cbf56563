-- Each area's censuses by age. A general census is one that at least half of the level's areas took.
select
    *,
    2 * count(*) over (partition by level, nationality, sex, year)
    >= count(distinct area) over (partition by level, nationality, sex) as is_general
from (
    select distinct
        level,
        area,
        year,
        nationality,
        sex
    from {{ ref('int_population') }}
    inner join {{ ref('int_areas') }} using (area)
    where kind = 'census' and by_age and population is not null
)

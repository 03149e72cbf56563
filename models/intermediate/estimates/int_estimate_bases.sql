-- The censuses, or their stand-ins, whose ages an estimate can use: all known, in groups of five years or fewer.
with censuses as (
    select
        area,
        nationality,
        sex,
        kind,
        year,
        max(age_from) as open_age,
        max(age_to - age_from) > 0 as is_grouped,
        sum(population) as everyone
    from {{ ref('int_population') }}
    inner join {{ ref('int_serving_counts') }} using (area, kind, year)
    where purpose = 'estimates' and by_age
    group by all
    having bool_and(population is not null) and max(age_to - age_from) < 5
)

select
    area,
    nationality,
    sex,
    kind,
    year,
    open_age,
    is_grouped,
    -- A place that halved or doubled was evacuated or built, and will not do so again.
    if(
        year - lag(year) over in_time <= 20 and {{ ratio('everyone', 'lag(everyone) over in_time') }} between 0.5 and 2,
        lag(year) over in_time,
        null
    ) as earlier_year
from censuses
window in_time as (partition by area, nationality, sex order by year)

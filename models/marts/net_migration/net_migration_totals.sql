with totals as (
    select
        area,
        start_year,
        end_year,
        nationality,
        sex,
        survival_source,
        min(age_from) as age_from,
        {{ strict_sum(forward_in_a_sum()) }} as forward,
        {{ strict_sum('net_migrants_reverse') }} as reverse
    from {{ ref('net_migration') }}
    where survival_source not in ('recorded_moves', 'earlier_residence')
    group by area, start_year, end_year, nationality, sex, survival_source
    -- Published tables may skip a cohort or stop short of the open one.
    having sum(coalesce(age_to, 999) + 1 - age_from) = 1000 - min(age_from)
    union all by name
    select
        area,
        start_year,
        end_year,
        nationality,
        sex,
        survival_source,
        age_from,
        net_migrants as forward
    from {{ ref('int_counted_net_migrants') }}
    inner join {{ ref('int_census_pairs') }} using (pair)
    where not by_age
)

select
    level,
    area,
    area_name,
    start_year,
    end_year,
    nationality,
    sex,
    survival_source,
    age_from,
    forward as net_migrants_forward,
    reverse as net_migrants_reverse,
    (forward + reverse) / 2 as net_migrants_average
from totals
inner join {{ ref('areas') }} using (area)
order by area, start_year, end_year, nationality, sex, survival_source

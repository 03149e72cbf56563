-- The form of each named set of given rates. The loader has seen to it that a set has no gaps.
select
    name as rates,
    min(age_to - age_from + 1)::integer as step_years,
    max(age_from) as open_age,
    min(year) - step_years as first_base_year,
    bool_or(nationality != 'total') as is_by_nationality,
    count(death_probability) > 0 as has_gross_moves,
    count(net_migration_rate) > 0 as has_net_rates,
    if(count(child_woman_ratio) > 0, 'ratio', 'cohorts') as births_from
from {{ ref('stg_projection_rates') }}
group by name

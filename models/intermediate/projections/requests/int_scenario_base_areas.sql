-- Every area of each level and year that scenarios start from, with its count if it has one.
with bases as (
    select
        level,
        base_year as year,
        bool_or(covers_nation) as covers_nation,
        bool_or(open_age is not null) as needs_ages,
        bool_or(splits_change and rates_source != 'count') as needs_schedules,
        bool_or(needs_earlier_ages and mover != 'nobody' and past_year = base_year) as needs_past
    from {{ ref('int_rate_plans') }}
    inner join (select * exclude (rates_source, mover) from {{ ref('int_methods') }}) using (method, step_years)
    where serves_scenario and step_years = 5 and rates_source != 'given'
    group by all
)

select
    bases.*,
    areas.area,
    counts.population,
    counts.open_age,
    counts.earlier_year,
    counts.earlier_population,
    counts.earlier_open_age,
    counts.is_disrupted
from bases
inner join {{ ref('int_areas') }} as areas using (level)
left join {{ ref('int_chosen_counts') }} as counts using (area, year)

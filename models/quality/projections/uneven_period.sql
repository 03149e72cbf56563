-- A scenario whose rates of change come from counts that are not five years apart.
select distinct
    if(bases.period_years <= {{ too_short_to_graduate() }} and single_ages.year is null, 'warning', 'note') as severity,
    if(bases.period_years > 5, 'long', 'short') as variant,
    bases.level,
    bases.past_year - bases.period_years as year,
    bases.past_year as last_year
from {{ ref('int_scenarios') }}
inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
inner join {{ ref('int_methods') }} as methods using (method, step_years)
left join {{ ref('int_single_age_counts') }} as single_ages
    on bases.level = single_ages.level and bases.past_year = single_ages.year
where methods.needs_earlier_ages and bases.period_years != 5

-- Default methods with ages that one more input would allow, at the headline's level and base year.
select
    'note' as severity,
    bases.missing as variant,
    base_year as year,
    level,
    list(bases.method order by methods.place) as methods
from {{ ref('int_method_bases') }} as bases
inner join {{ ref('int_methods') }} as methods using (method, step_years)
semi join (
    select * from {{ ref('projection_scenarios') }}
    where is_headline and is_default
) as headlines using (level, base_year)
anti join {{ ref('int_scenarios') }} as scenarios on bases.method = scenarios.method
where
    bases.lacks_one_need and methods.needs_schedules and methods.default_for != 'no_level'
    and bases.missing != 'ages'
group by all

-- With no scenario of the user's, the preferred method cannot run, and a weaker one is the headline.
select
    'warning' as severity,
    preferred.missing as variant,
    headlines.base_year as year,
    headlines.method,
    preferred.method as preferred_method
from {{ ref('projection_scenarios') }} as headlines
inner join {{ ref('int_method_bases') }} as preferred using (level, base_year, step_years)
where
    headlines.is_headline and headlines.is_default
    and preferred.method = {{ preferred_method() }} and preferred.missing is not null

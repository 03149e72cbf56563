-- How a method's errors here compare with the curves measured on the panels. Only errors known by the base year count.
-- Both scales are 1 where there are too few: the width is then borrowed.
{% set normal_80 = 1.2816 %}

with curves as (
    select
        methods.method,
        methods.step_years,
        methods.can_borrow_width,
        curves.* exclude (method)
    from {{ ref('int_methods') }} as methods
    inner join {{ ref('interval_curves') }} as curves on methods.interval_curve = curves.method
),

bases as (
    select distinct
        method,
        step_years,
        level,
        base_year,
        is_census,
        dispersion
    from {{ ref('int_runs') }}
    inner join {{ ref('int_method_bases') }} using ({{ base_keys() }})
    inner join {{ ref('int_unsettled_times') }} using (level, base_year)
),

-- A sum that is nearly the whole has no local error to speak of.
errors as (
    select
        method,
        step_years,
        level,
        area_level,
        base_year as past_base_year,
        horizon_years,
        is_census as past_is_census,
        dispersion as past_dispersion,
        shared_error / {{ shared_curve() }} as shared_multiple,
        if(base_population < 0.999 * whole_population, abs(log_error - shared_error) / {{ local_curve() }}, null)
            as local_multiple
    from {{ ref('int_backtest_errors') }}
    inner join curves using (method, step_years)
    inner join bases using (method, step_years, level, base_year)
    where later_years = 0
),

known as (
    select * replace (local_multiple * coalesce(dispersion / past_dispersion, 1) as local_multiple)
    from bases
    inner join errors using (method, step_years, level)
    where {{ is_known_error() }}
),

by_level as (
    select
        method,
        step_years,
        level,
        area_level,
        base_year,
        count(*) as past_errors,
        max(horizon_years) as longest_horizon,
        quantile_cont(local_multiple, 0.8) as local_scale
    from known
    group by all
    having count(*) >= {{ fewest_errors() }} and min(past_base_year) < max(past_base_year)
),

past_bases as (
    select
        method,
        step_years,
        level,
        base_year,
        avg(pow({{ normal_80 }} * shared_multiple, 2)) as squared_scale
    from known
    where area_level = level
    group by method, step_years, level, base_year, past_base_year
),

-- However many areas there are, a base year has one shared error. The panels' is added to their sum but not to their
-- number, as a spread taken from a few errors is too often too small.
shared as (
    select
        method,
        step_years,
        level,
        base_year,
        sqrt((sum(squared_scale) + 1) / count(*)) as shared_scale
    from past_bases
    group by all
),

projected_level as (
    select * exclude (area_level) from by_level
    inner join shared using (method, step_years, level, base_year)
    where area_level = level
),

area_levels as (
    select level as area_level from {{ ref('int_areas') }}
    union
    select 'block' as area_level
)

-- A level of sums with too few errors of its own takes the scale of the projected areas.
select
    method,
    step_years,
    level,
    area_level,
    base_year,
    is_census,
    own.past_errors is null as is_borrowed,
    coalesce(sums.past_errors, own.past_errors) as past_errors,
    own.longest_horizon,
    coalesce(own.shared_scale, 1) as shared_scale,
    coalesce(sums.local_scale, own.local_scale, 1) as local_scale,
    curves.width,
    curves.size_exponent,
    curves.horizon_exponent,
    curves.pace_effect,
    curves.shared_width
from bases
inner join curves using (method, step_years)
cross join area_levels
left join projected_level as own using (method, step_years, level, base_year)
left join by_level as sums using (method, step_years, level, area_level, base_year)
where can_borrow_width or not is_borrowed

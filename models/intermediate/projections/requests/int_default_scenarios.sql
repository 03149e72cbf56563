-- With no scenario of the user's, each method that the data allow.
with levels as (
    select
        levels.*,
        methods.default_for,
        methods.place,
        arg_min(depth, preference) over same_method as best_depth,
        row_number() over (same_method order by depth desc, level asc) = 1 as is_finest
    from {{ ref('int_level_preferences') }} as levels
    inner join {{ ref('int_methods') }} as methods using (method, step_years)
    where not exists (select 1 from {{ ref('stg_scenarios') }})
    window same_method as (partition by method, step_years, rates)
)

select
    case
        when step_years = 1 then method || '_yearly'
        when preference = 1 then method
        else method || '_' || level
    end as scenario,
    {{ base_keys() }},
    if(step_years = 1, base_year + 10, null) as end_year,
    {{ every_year() }} as known_until,
    -- They are listed as if a file had them in this order.
    place * 100 + if(step_years = 1, 99, preference) as source_line
from levels
where case default_for
    -- A finer level that is partial or older is projected too.
    when 'best_level' then preference = 1 or depth > best_depth
    when 'every_level' then preference = 1 or depth > best_depth or areas > 1
    when 'finest_level' then is_finest
end

-- The base that each one is held to: of the nearest level above, in the same year, or in its latest for a run that
-- starts from today. Both count the same kind of people.
with bases as (
    select bases.* from {{ ref('int_method_bases') }} as bases
    inner join {{ ref('int_methods') }} as methods using (method, step_years)
    where methods.is_led and bases.missing is null and not bases.uses_later_data
),

levels_above as ({{ levels_above() }})

select
    own.method,
    own.step_years,
    own.level,
    own.base_year,
    choices.starts_today,
    above.level as leading_level,
    above.base_year as leading_base_year
from bases as own
cross join (values (false), (true)) as choices (starts_today)
inner join levels_above on own.level = levels_above.level
inner join bases as above
    on
        own.method = above.method and own.step_years = above.step_years and levels_above.ancestor_level = above.level
        and own.is_register = above.is_register and own.depth > above.depth
where
    above.base_year = own.base_year
    or starts_today and above.base_year > own.base_year and (above.base_year - own.base_year) % own.step_years = 0
qualify row_number() over (
    partition by own.method, own.step_years, own.level, own.base_year, choices.starts_today
    order by above.depth desc, above.level asc, above.is_census desc, above.is_partial asc, above.base_year desc
) = 1

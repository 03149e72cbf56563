-- What each run that may use later counts sets out from. Runs with the same outset share what those counts say.
select
    runs.run,
    dense_rank() over (order by base_year, runs.known_until, takes_register)::integer as outset,
    base_year,
    runs.known_until,
    takes_register
from {{ ref('int_runs') }} as runs
inner join (
    select
        *,
        -- Five-year steps start from each area's chosen count, whatever its kind.
        step_years = 1 and is_register as takes_register
    from {{ ref('int_method_bases') }}
) using ({{ base_keys() }})
where runs.known_until > base_year

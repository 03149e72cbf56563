-- What each run that may use later counts sets out from. Runs with the same outset share what those counts say.
with runs as (
    select
        runs.run,
        runs.purpose,
        base_year,
        runs.known_until,
        -- Five-year steps start from each area's chosen count, whatever its kind.
        step_years = 1 and bases.is_register as takes_register
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
),

outsets as (
    select * from runs
    where known_until > base_year
    union
    -- The vision is set beside the later counts, even where it does not use them.
    select * replace (null as run, {{ every_year() }} as known_until) from runs
    where purpose = 'vision'
)

select
    run,
    dense_rank() over (order by base_year, known_until, takes_register)::integer as outset,
    base_year,
    known_until,
    takes_register
from outsets

-- Everything that a projection could start from.
with bases as (
    select * from {{ ref('int_five_year_bases') }}
    union all by name
    select * from {{ ref('int_yearly_bases') }}
    union all by name
    select * from {{ ref('int_given_bases') }}
)

select
    method,
    step_years,
    level,
    base_year,
    coalesce(rates, '') as rates,
    depth,
    past_year,
    is_census,
    is_register,
    areas,
    covers_nation,
    highest_open_age,
    missing,
    uses_later_data,
    has_mortality,
    has_schedules,
    splits_change,
    has_gross_moves,
    moves_year,
    flow_table
from bases

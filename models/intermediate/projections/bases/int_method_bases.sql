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
    rates_source,
    depth,
    past_year,
    period_years,
    is_census,
    is_register,
    areas,
    coalesce(is_partial, false) as is_partial,
    covers_nation,
    highest_open_age,
    missing,
    len(unmet_needs) = 1 as lacks_one_need,
    uses_later_data,
    has_mortality,
    has_schedules,
    splits_change,
    has_gross_moves,
    moves_year,
    flow_table
from bases

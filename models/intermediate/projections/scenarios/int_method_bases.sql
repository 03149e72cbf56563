-- Everything that a projection could start from. `rates` is empty but for `given`.
select
    *,
    5 as step_years,
    '' as rates
from {{ ref('int_five_year_bases') }}
union all by name
select
    *,
    1 as step_years,
    '' as rates
from {{ ref('int_yearly_bases') }}
union all by name
select * from {{ ref('int_given_bases') }}

-- Headship rates that miss the counted households by over half.
select
    'warning' as severity,
    area,
    counted_year as year,
    arg_max(factor, (abs(factor - 1), factor)) as amount
from {{ ref('int_households_by_age') }}
where factor not between 1 / 1.5 and 1.5 and households > 0
group by all

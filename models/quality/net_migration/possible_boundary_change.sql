-- A change among the old that migration seldom makes.
select
    'warning' as severity,
    area,
    start_year,
    end_year as year,
    per_cent as amount
from {{ ref('int_disrupted_periods') }}

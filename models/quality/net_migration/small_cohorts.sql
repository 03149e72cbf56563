-- A life table with a step so small that chance decides its rate.
select
    'note' as severity,
    area,
    start_year,
    end_year as year,
    area as cause,
    min(start_population) as amount,
    {{ small_cohort() }} as fewest,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_net_migration_steps') }}
where nationality = 'total' and start_population > 0 and start_population < {{ small_cohort() }}
group by area, start_year, end_year

-- A life table with a step that does not begin where the one before ended.
select
    if(bool_or(nationality = 'total'), 'warning', 'note') as severity,
    area,
    start_year,
    end_year as year,
    {{ listing('age_from') }} as ages,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_net_migration_steps') }}
where not follows_on
group by area, start_year, end_year

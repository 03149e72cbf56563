-- A step that no life table can take. Published rates can be corrected; a small cohort's cannot.
select
    if(bool_or(survival_source = 'published_rates'), 'warning', 'note') as severity,
    area,
    start_year,
    end_year as year,
    {{ listing('age_from') }} as ages,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_net_migration_steps') }}
where is_out_of_range
group by area, start_year, end_year

-- A life table from long before or after a census. It matters where the headline rests on it alone.
select
    if(bool_or(is_headline), 'warning', 'note') as severity,
    area,
    start_year,
    end_year as year,
    '' as cause,
    max(years_away) as amount,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_life_table_survival') }}
inner join {{ ref('total_net_migration_rates') }} using (area, start_year, end_year, nationality, sex, survival_source)
where years_away > {{ old_table_years() }} and age_from = 0
group by area, start_year, end_year

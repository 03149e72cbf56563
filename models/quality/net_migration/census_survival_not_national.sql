-- Survival that is scaled to only a part of the country.
select
    if(bool_or(is_headline and share < {{ nearly_all() }}), 'warning', 'note') as severity,
    area,
    start_year,
    end_year as year,
    '' as cause,
    100 * min(share) as amount,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_comparison_pools') }}
inner join {{ ref('total_net_migration_rates') }} using (area, start_year, end_year, nationality, sex, survival_source)
where share < 1
group by area, start_year, end_year

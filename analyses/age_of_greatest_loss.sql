-- At what age does each area lose the largest share of a cohort?
select
    level,
    area_name,
    end_year,
    arg_min(age_from, qx) as age_at_second_census,
    round(100 * min(qx), 1) as per_cent_of_cohort
from {{ ref('net_migration_life_tables') }}
semi join (
    select * from {{ ref('total_net_migration_rates') }}
    where is_headline and is_reliable
) using (area, start_year, end_year, nationality, sex, survival_source)
where sex = 'total' and age_from < 65 and qx < 0
group by level, area, area_name, end_year
qualify end_year = max(end_year) over (partition by level)
order by level, per_cent_of_cohort

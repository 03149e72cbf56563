-- Where does migration take more women than men?
select
    level,
    area_name,
    end_year,
    round(100 * max(tnmr) filter (where sex = 'female'), 1) as women_per_cent,
    round(100 * max(tnmr) filter (where sex = 'male'), 1) as men_per_cent,
    round(max(final_sex_ratio), 2) as final_sex_ratio
from {{ ref('total_net_migration_rates') }}
where is_headline and final_sex_ratio > 1
group by level, area, area_name, end_year
having bool_and(is_reliable)
qualify end_year = max(end_year) over (partition by level)
order by level asc, final_sex_ratio desc

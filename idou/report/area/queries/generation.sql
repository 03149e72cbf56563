select
    format(word('sex_in'), name, start_year || '–' || end_year) as series,
    age_from as x,
    100 * lx as value
from net_migration_life_tables
semi join (
    select * from latest_rates
    where is_reliable
) using (area, start_year, end_year, nationality, sex, survival_source)
inner join members using (area)
where role in ('own', 'parent')
qualify bool_or(role = 'own') over ()
order by role, age_from

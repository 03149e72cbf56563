-- A blank count, or an age group with no row.
select
    'warning' as severity,
    input as cause,
    if(bool_or(by_age), 'ages', 'total') as variant,
    area,
    year,
    input,
    list_sort(list(distinct age_from) filter (where by_age)) as ages
from {{ ref('int_completed_counts') }}
semi join {{ ref('int_given_counts') }} using (input, area, year)
where value is null
group by input, area, year

union all by name
select distinct
    'warning' as severity,
    'moves' as cause,
    'moves' as variant,
    area,
    year
from {{ ref('int_area_moves') }}
inner join {{ ref('int_areas') }} using (area)
left join {{ ref('int_flow_matrices') }} using (level, {{ migration_keys() }})
where
    net_migrants is null
    and (source = 'flows' and has_all_arrivals and has_all_departures or in_migrants is null and out_migrants is null)

-- In- and out-migrants of each matrix's areas by age, prorated to their totals.
{% set keys = 'matrix, area, year, basis, interval_years, measure' %}

with part_margins as (
    select
        part,
        coalesce(origin_id, destination_id) as id,
        if(grouping(origin_id) = 0, 'out_migrants', 'in_migrants') as measure,
        age_from,
        age_to,
        {{ strict_sum('migrants') }} as value
    from {{ ref('int_flow_parts_by_age') }}
    where age_from is not null
    group by grouping sets ((part, origin_id, age_from, age_to), (part, destination_id, age_from, age_to))
),

margins as (
    select
        matrix,
        codes.code as area,
        measure,
        age_from,
        age_to,
        {{ strict_sum('value') }} as value
    from part_margins
    inner join {{ ref('int_flow_sources') }} using (part)
    inner join {{ ref('int_flow_codes') }} as codes using (id)
    where is_for_ages
    group by all
),

totals as (
    select
        matrix,
        area,
        year,
        basis,
        interval_years,
        unnest(['in_migrants', 'out_migrants']) as measure,
        unnest([in_migrants, out_migrants]) as value,
        unnest([has_all_arrivals, has_all_departures]) as is_whole
    from {{ ref('int_flow_areas') }}
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    where has_ages
),

age_groups as (
    select distinct
        matrix,
        age_from,
        age_to
    from margins
),

cells as (
    select
        {{ keys }},
        'group' as age,
        age_from,
        age_groups.age_to,
        case when is_whole then if(margins.measure is null, 0, margins.value) end as value
    from totals
    inner join age_groups using (matrix)
    left join margins using (matrix, area, measure, age_from)
    union all by name
    select
        * exclude (is_whole),
        'total' as age
    from totals
),

prorated as ({{ prorate_ages('cells', keys, zero_when=born_in_interval()) }})

select
    matrix,
    area,
    age_from,
    age_to,
    max(if(measure = 'in_migrants', value, null)) as in_migrants,
    max(if(measure = 'out_migrants', value, null)) as out_migrants
from prorated
where by_age
group by all

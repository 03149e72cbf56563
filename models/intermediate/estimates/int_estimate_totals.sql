-- The balancing equation, chained from each census. `is_estimated` is false from the year that breaks the chain.
{% set keys = 'area, year, nationality, sex' %}
{% set chain = 'area, nationality, sex, base_year' %}

with terms as (
    select * from {{ ref('int_estimate_terms') }}
),

-- A term that an equation does not have is zero. One that is missing is null, and adds nothing.
components as (
    select
        {{ keys }},
        {% for column in change_terms() %}
            {{ strict_sum("if(component = '" ~ column ~ "', value, 0)") }} as {{ column }},
        {% endfor %}
        sum({{ component_sign() }} * value) as change,
        max(if(component = 'net_migrants', counted_nationality, null)) as counted_nationality,
        bool_and(component not in ('deaths', 'net_migrants') or coalesce(has_ages, false)) as has_ages
    from terms
    group by {{ keys }}
),

arrivals as (
    select
        area,
        year,
        nationality as counted_nationality,
        sex,
        value as in_migrants
    from {{ ref('int_estimate_counts') }}
    where component = 'in_migrants'
),

chained as (
    select
        years.*,
        components.* exclude (area, year, nationality, sex, counted_nationality, has_ages, net_migrants, change),
        gaps.unrecorded as unrecorded_migrants,
        coalesce(net_migrants + gaps.unrecorded, net_migrants, gaps.unrecorded) as net_migrants,
        if(counted_nationality is null, 0, in_migrants) + greatest(gaps.unrecorded, 0) as in_migrants,
        if(counted_nationality is null, 0, in_migrants - net_migrants) + greatest(-gaps.unrecorded, 0) as out_migrants,
        components.change + coalesce(gaps.unrecorded, 0) as whole_change,
        census_population + sum(whole_change) over so_far as population,
        population - whole_change as base_population,
        bool_and(births + deaths is not null) over so_far as has_vital_events,
        bool_and(has_ages) over so_far as has_ages
    from {{ ref('int_estimate_years') }} as years
    inner join components using ({{ keys }})
    left join {{ ref('int_unrecorded_moves') }} as gaps using ({{ keys }})
    left join arrivals using (area, year, counted_nationality, sex)
    window so_far as (partition by {{ chain }} order by year)
)

select
    * rename (whole_change as change),
    has_vital_events and min(population) over (partition by {{ chain }} order by year) > -1e-6 as is_estimated
from chained

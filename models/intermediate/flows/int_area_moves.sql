-- Each area's moves, as totals and by age: from `moves`, else the margins of `flows`, else net counts summed upwards.
{% set keys = 'area, ' ~ migration_keys() %}

with areas as (
    select * from {{ ref('int_areas') }}
    where parent is not null
),

from_flows as (
    select
        {{ keys }},
        by_age,
        age_from,
        age_to,
        in_migrants,
        out_migrants,
        within_area
    from (
        select
            *,
            false as by_age,
            0 as age_from
        from {{ ref('int_flow_areas') }}
        union all by name
        select
            *,
            true as by_age
        from {{ ref('int_flow_margins_by_age') }}
    )
    inner join {{ ref('int_flow_matrices') }} using (matrix)
),

candidates as (
    select
        *,
        'moves' as source
    from {{ ref('int_given_moves') }}
    union all by name
    select
        *,
        'flows' as source
    from from_flows
),

best_sources as (
    select
        {{ keys }},
        by_age,
        source
    from candidates
    semi join areas using (area)
    group by {{ keys }}, by_age, source
    qualify row_number() over (
        partition by {{ keys }}, by_age
        order by count(in_migrants + out_migrants) > 0 desc, source = 'moves' desc
    ) = 1
),

own as (
    select
        * replace (
            coalesce(in_migrants - out_migrants, net_migrants) as net_migrants,
            coalesce(within_area, other_source.other_within) as within_area
        )
    from candidates
    semi join best_sources using ({{ keys }}, by_age, source)
    left join (
        select
            {{ keys }},
            by_age,
            max(within_area) as other_within
        from candidates
        where not by_age
        group by all
    ) as other_source using ({{ keys }}, by_age)
),

net as (
    select
        {{ keys }},
        by_age,
        age_from,
        age_to,
        net_migrants as value
    from own
),

summed_net as ({{ add_upper_levels('net', keys) }}),

-- Moves between an area's children are those that leave a child and not the area.
children as (
    select
        areas.parent as area,
        {{ migration_keys() }},
        by_age,
        age_from,
        age_to as children_age_to,
        {{ strict_sum('out_migrants') }} as children_out,
        sum(net_migrants) as children_net,
        sum(smallest_areas) as covered
    from own
    inner join areas using (area)
    group by all
)

select
    {{ keys }},
    by_age,
    age_from,
    age_to,
    source,
    in_migrants,
    out_migrants,
    net_migrants,
    coalesce(within_area, if(
        covered = smallest_areas and children_age_to is not distinct from age_to
        and children_out >= out_migrants - 1e-6 and abs(children_net - net_migrants) < 0.5 + 0.01 * out_migrants,
        greatest(children_out - out_migrants, 0),
        null
    )) as within_area,
    own.within_area is null as is_within_summed
from own
inner join areas using (area)
left join children using ({{ keys }}, by_age, age_from)

union all by name
select
    * rename (value as net_migrants),
    'summed' as source
from summed_net
anti join own using ({{ keys }}, by_age)
semi join areas using (area)

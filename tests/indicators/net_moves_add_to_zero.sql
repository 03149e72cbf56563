-- Margins of flows must cancel, but for the moves to and from unlisted areas.
-- Given `moves` that do not are the input's fault: the imbalance must then stand in data_issues.
with unlisted as (
    select
        level,
        {{ migration_keys() }},
        sum(if(origin is null, migrants, 0) - if(destination is null, migrants, 0)) as net_from_unlisted
    from {{ ref('int_flow_pairs') }}
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    group by all
),

sums as (
    select
        level,
        {{ migration_keys() }},
        {{ strict_sum('net_migrants') }} as net_migrants,
        bool_and(source = 'flows') as is_from_flows
    from {{ ref('area_migration') }}
    semi join {{ ref('migration_indicators') }} using (level, {{ migration_keys() }})
    where source is not null
    group by all
)

select * from sums
left join unlisted using (level, {{ migration_keys() }})
where if(
    is_from_flows,
    abs(net_migrants - net_from_unlisted) > 0.001,
    abs(net_migrants) >= 0.5 and year not in (
        select issues.year from {{ ref('data_issues') }} as issues
        where issues.issue = 'moves_do_not_balance'
    )
)

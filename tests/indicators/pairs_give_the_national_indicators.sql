-- M and MEI come from each area's margins. Where flows list every move, the published pairs must give the same.
{% set keys = 'level, ' ~ migration_keys() %}

with whole_matrices as (
    select {{ keys }} from {{ ref('int_flow_matrices') }}
    anti join (
        select * from {{ ref('area_migration') }}
        where source != 'flows'
    ) using ({{ keys }})
    anti join (
        select * from {{ ref('int_flow_pairs') }}
        where (origin is null or destination is null) and not has_unknown_end
    ) using (matrix)
    where not is_extract
),

ends as (
    select
        {{ keys }},
        unnest([origin, destination]) as area,
        unnest([-migrants, migrants]) as gained
    from {{ ref('migration_flows') }}
    semi join whole_matrices using ({{ keys }})
),

areas as (
    select
        {{ keys }},
        sum(abs(gained)) as gross,
        abs(sum(gained)) as net
    from ends
    group by {{ keys }}, area
)

select {{ keys }} from areas
inner join {{ ref('migration_indicators') }} using ({{ keys }})
group by {{ keys }}, migrants, mei
having {{ differs('migrants', 'sum(gross) / 2') }} or {{ differs('mei', per_cent('sum(net)', 'sum(gross)')) }}

-- Over sex and age, each pair's estimated flows add up to its observed total.
{% set system = 'level, year, basis, interval_years, nationality' %}

with fitted as (
    select * from {{ ref('int_flow_matrices') }}
    semi join (
        select * from {{ ref('int_flow_fits') }}
        where status = 'converged'
    ) using (matrix)
),

sums as (
    select
        matrix,
        origin,
        destination,
        sum(migrants) as summed
    from {{ ref('estimated_flows') }} as flows
    inner join fitted using ({{ system }})
    where fitted.sex in ('total', flows.sex)
    group by all
)

select * from sums
left join {{ ref('int_flow_pairs') }} using (matrix, origin, destination)
where abs(summed - coalesce(migrants, 0)) > 1e-3

with links as (
    select distinct
        matrix,
        areas,
        unnest(['I', 'II', 'III']) as rule,
        unnest([null, threshold, threshold]) as threshold,
        unnest([links, symmetric_links, directed_links]) as links
    from {{ ref('int_flow_exchanges') }}
)

select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    rule,
    threshold,
    links::bigint as links,
    links / (areas::bigint * (areas - 1)) as imc
from links
inner join {{ ref('int_flow_matrices') }} using (matrix)
where rule = 'I' or threshold is not null
order by all

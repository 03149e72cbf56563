-- Over each band of ages that all of a level's areas can tell apart, unless the ratios come from a wider population.
select
    level,
    start_year,
    end_year,
    nationality,
    sex,
    survival_source,
    band,
    sum(net_migrants_forward) as net_migrants
from {{ ref('net_migration') }}
inner join (
    select
        {{ period_keys() }},
        survival_source,
        age_from,
        band
    from {{ ref('int_relative_survival') }}
    where is_balanced and survival_ratio is not null
) using ({{ period_keys() }}, survival_source, age_from)
group by all
having abs(net_migrants) > 1e-9 * (1 + sum(end_population))

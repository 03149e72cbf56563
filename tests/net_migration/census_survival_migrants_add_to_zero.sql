-- Over each band of ages that all of a level's areas can tell apart, unless the ratios come from a wider population.
select
    level,
    start_year,
    end_year,
    nationality,
    sex,
    band,
    sum(net_migrants_forward) as net_migrants
from {{ ref('net_migration') }}
inner join (
    select
        {{ period_keys() }},
        age_from,
        band
    from {{ ref('int_census_survival') }}
    where is_balanced and survival_ratio is not null
) using ({{ period_keys() }}, age_from)
where survival_source = 'census'
group by all
having abs(net_migrants) > 1e-9 * (1 + sum(end_population))

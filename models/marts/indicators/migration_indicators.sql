{% set keys = 'level, ' ~ migration_keys() %}

with systems as (
    select * from {{ ref('int_migration_systems') }}
    where is_closed
    union all by name
    select * from {{ ref('int_national_moves') }}
    where is_internal and is_needed
),

pairs as (
    select * from {{ ref('int_flow_matrices') }}
    inner join {{ ref('int_flow_inequality') }} using (matrix)
    left join {{ ref('int_distance_decay') }} using (matrix)
    -- Where a flow is suppressed and no margin bounds it, the listed pairs may be any part of the whole.
    semi join (
        select * from systems
        where migrants is not null
    ) using ({{ keys }})
),

distances as (
    select * from {{ ref('migration_distances') }}
    where breakdown = 'nation'
)

select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    areas,
    systems.migrants,
    within_area,
    population,
    population_year,
    {{ per_cent('systems.migrants', 'population') }} as cmi,
    {{ per_cent('within_area', 'population') }} as within_rate,
    {{ courgeau_k('cmi', 'areas') }} as courgeau_k,
    {{ courgeau_k('cmi', 'pow(areas, 2)') }} as courgeau_k_squared,
    effective_migrants,
    {{ per_cent('effective_migrants', '2 * systems.migrants') }} as mei,
    {{ per_cent('effective_migrants / 2', 'population') }} as anmr,
    {{ per_cent('listed_migrants', 'systems.migrants') }} as pair_coverage,
    imi_equal,
    imi_population,
    gini,
    gini_corrected,
    gini_origins,
    gini_destinations,
    gini_exchange,
    acv_out,
    acv_in,
    acv_out + acv_in as acv,
    mean_distance_km,
    median_distance_km,
    distance_decay,
    imi_interaction,
    imc_directed
from systems
left join pairs using ({{ keys }})
left join distances using ({{ keys }})
order by {{ keys }}

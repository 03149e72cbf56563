with rates as (
    select
        area,
        {{ migration_keys() }},
        standard,
        min(standardised_by) as standardised_by,
        max(if(scope = 'out', smi, null)) as standardised_out_rate,
        max(if(scope = 'within', smi, null)) as standardised_within_rate
    from {{ ref('int_standardised_rates') }}
    where scope != 'nation'
    group by all
)

select
    level,
    area,
    area_name,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    standard,
    standardised_by,
    out_rate,
    standardised_out_rate,
    within_rate,
    standardised_within_rate,
    {{ courgeau_k('standardised_within_rate', 'subareas') }} as courgeau_k,
    {{ courgeau_k('standardised_within_rate', 'subareas_with_wards') }} as courgeau_k_with_wards
from rates
inner join {{ ref('area_migration') }} using (area, {{ migration_keys() }})
order by area, {{ migration_keys() }}, standard

select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    standard,
    standardised_by,
    cmi,
    smi,
    {{ courgeau_k('smi', 'areas') }} as courgeau_k
from {{ ref('int_standardised_rates') }}
left join {{ ref('migration_indicators') }} using (level, {{ migration_keys() }})
where scope = 'nation'
order by all

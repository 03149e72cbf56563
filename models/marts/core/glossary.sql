select
    indicator,
    mart,
    name_en,
    name_ja,
    formula,
    unit,
    citation as source
from {{ ref('indicator_terms') }}
inner join {{ ref('indicator_sources') }} using (source)
order by mart, indicator

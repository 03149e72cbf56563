-- Nothing is known of the migrants' ages. That matters little for a whole country, and much for a part of one.
select
    if(area = {{ closed_country() }}, 'note', 'warning') as severity,
    assumption as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'model_migration'

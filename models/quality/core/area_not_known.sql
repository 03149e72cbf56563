-- Births or deaths whose place is `unknown` or `abroad`.
select distinct
    'note' as severity,
    year,
    input,
    area as place
from {{ ref('int_given_counts') }}
anti join {{ ref('int_areas') }} using (area)

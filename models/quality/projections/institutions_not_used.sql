-- People in institutions, given for an area that no scenario with headship rates has whole.
select distinct
    'warning' as severity,
    area
from {{ ref('stg_institutional_population') }}
anti join (select source_area as area from {{ ref('int_household_population') }}) using (area)

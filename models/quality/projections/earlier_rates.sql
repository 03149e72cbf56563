-- A scenario that starts from a count after the last census, with the censuses' rates of change.
select
    'note' as severity,
    base_year as year,
    scenario,
    past_year
from {{ ref('int_scenarios') }}
inner join {{ ref('int_method_bases') }} using ({{ base_keys() }})
where past_year < base_year

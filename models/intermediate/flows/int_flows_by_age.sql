-- The matrices by age group, off the diagonal. A cell may span several rows; an unlisted end or unknown age is null.
{{ config(materialized='view') }}

select
    sources.matrix,
    parts.* exclude (part)
from ({{ with_codes(ref('int_flow_parts_by_age')) }}) as parts
inner join {{ ref('int_flow_sources') }} as sources using (part)
where sources.is_for_ages

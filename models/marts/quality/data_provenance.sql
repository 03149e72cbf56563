-- A view, so that it is current even when a selection that leaves it out publishes.
{{ config(materialized='view') }}

select
    kind,
    name,
    value,
    is_default
from {{ source('workspace', 'provenance') }}
order by kind, name

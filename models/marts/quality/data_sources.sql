-- A view, as any edit changes a file's hash, and a selection of what that edit reaches must still publish.
{{ config(materialized='view') }}

select
    file,
    input_table,
    layout,
    priority,
    row_count,
    first_year,
    last_year,
    contains(lower(file), 'synthetic') as is_synthetic,
    sha256
from {{ source('raw', 'files') }}
order by file, input_table

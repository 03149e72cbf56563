-- The sparse matrices with their areas' codes. An unlisted end is null.
{{ config(materialized='view') }}

{{ with_codes(ref('int_numbered_pairs')) }}

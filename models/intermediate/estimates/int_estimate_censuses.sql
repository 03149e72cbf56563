-- The years whose life tables rest on counted ages. A town's register does not vouch for those of areas with censuses.
{{ config(materialized='view') }}

select distinct year from {{ ref('int_estimate_bases') }}
qualify kind = 'census' or not bool_or(kind = 'census') over ()

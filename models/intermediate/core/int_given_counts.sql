-- Populations, births and deaths as given, in one table.
{{ config(materialized='view') }}

{% for input in ['population', 'births', 'deaths'] %}
    select
        '{{ input }}' as input,
        *
    from {{ ref('stg_' ~ input) }}
    {{ 'union all by name' if not loop.last }}
{% endfor %}

-- Populations, births and deaths with their derived totals, in one table.
{{ config(materialized='view') }}

{% for input in ['population', 'births', 'deaths'] %}
    select
        '{{ input }}' as input,
        * rename ({{ input }} as value)
    from {{ ref('int_' ~ input) }}
    {{ 'union all by name' if not loop.last }}
{% endfor %}

with marts as (
    {% for subject in ['core', 'indicator', 'net_migration', 'estimate', 'projection', 'summable'] %}
        select
            '{{ subject }}' as subject,
            *
        from {{ ref('int_' ~ subject ~ '_coverage') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    mart,
    subject,
    is_filled,
    row_count,
    first_year,
    last_year,
    needs
from marts
order by subject, mart

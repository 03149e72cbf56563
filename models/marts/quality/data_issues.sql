with findings as (
    select
        'input' as subject,
        *
    from {{ source('raw', 'notes') }}
    {% for subject in ['core', 'indicator', 'net_migration', 'estimate', 'projection'] %}
        union all by name
        select
            '{{ subject }}' as subject,
            *
        from {{ ref('int_' ~ subject ~ '_issues') }}
    {% endfor %}
)

select distinct
    severity,
    subject,
    issue,
    level,
    area,
    area_name,
    year::integer as year,
    amount::double as amount,
    message
from findings
left join {{ ref('areas') }} using (area)
order by severity desc, subject asc, issue asc, area asc, year asc, message asc

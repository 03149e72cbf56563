with findings as (
    select
        -- Both the reader and the build compare parts with their totals, and one gap is one warning.
        if(issue in ('ages_far_from_total', 'parts_differ_from_total'), 'core', 'input') as subject,
        *
    from {{ source('raw', 'notes') }}
    {% for subject in ['core', 'indicator', 'net_migration', 'estimate', 'projection'] %}
        union all by name
        select
            '{{ subject }}' as subject,
            *
        from {{ ref('int_' ~ subject ~ '_issues') }}
    {% endfor %}
),

-- The warnings of one code have one cause, and each note has its own, unless the finding says otherwise.
causes as (
    select distinct
        * exclude (cause),
        coalesce(cause, if(severity = 'warning', '', concat_ws(' ', area, year, message))) as cause
    from findings
)

select distinct
    dense_rank() over (order by severity desc, subject asc, issue asc, cause asc)::integer as issue_id,
    severity,
    subject,
    issue,
    areas.level,
    area,
    areas.area_name,
    year::integer as year,
    coalesce(last_year, year)::integer as last_year,
    amount::double as amount,
    message,
    message_ja
from causes
left join {{ ref('areas') }} as areas using (area)
order by issue_id, area, year, message

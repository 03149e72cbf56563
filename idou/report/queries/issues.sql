-- Under the empty key, each warning and the largest note of each kind. Under an area, the same of its own findings.
with findings as (
    select
        '' as key,
        issue_id,
        severity,
        issue,
        year,
        last_year,
        amount,
        coalesce(area_name || ': ', '') || in_language(message, message_ja) as example
    from data_issues
    union all
    select
        area as key,
        issue_id,
        severity,
        issue,
        year,
        last_year,
        amount,
        in_language(message, message_ja) as example
    from data_issue_details
    where area is not null
)

select
    key,
    severity,
    issue,
    count(*) as findings,
    min(year) as first_year,
    max(last_year) as last_year,
    first(example order by abs(amount) desc, year desc, example asc) as example
from findings
group by key, severity, issue, if(severity = 'warning', issue_id, null)
order by key asc, severity desc, issue asc, example asc

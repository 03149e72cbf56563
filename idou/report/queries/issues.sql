-- Each kind of finding with its latest example: for all the data, under the empty key, and for each area.
select
    if(grouping(area) = 1, '', area) as key,
    severity,
    issue,
    count(*) as findings,
    min(year) as first_year,
    max(year) as last_year,
    max((coalesce(year, 0), coalesce(area_name || ': ', '') || message))[2] as example
from data_issues
group by grouping sets ((severity, issue), (area, severity, issue))
having key is not null
order by key asc, severity desc, issue asc

select
    format(word('period'), start_year || '–' || end_year) as series,
    name as x,
    100 * tnmr as value
from latest_rates
inner join members using (area)
where role != 'part' and is_reliable
qualify (end_year, start_year) = max((end_year, start_year)) over () and count(*) over () > 1
order by tnmr desc

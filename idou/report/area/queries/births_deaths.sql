select
    series,
    year as x,
    value
from own_events
where event in ('births', 'deaths')
order by length(series) > length(word(event)), event, year

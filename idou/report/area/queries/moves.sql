select
    series,
    year as x,
    value
from own_events
where event in ('in_migrants', 'out_migrants')
order by length(series) > length(word(event)), event, year

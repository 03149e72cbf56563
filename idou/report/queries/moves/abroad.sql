select
    area as key,
    of_whom(word('abroad.' || side), nationality) as series,
    case side when 'entries' then 'gain' when 'exits' then 'loss' else 'net' end
    || if(nationality = 'total', '', '_of_some') as style,
    year as x,
    value,
    side,
    whom(nationality) as who
from (unpivot yearly_changes on entries, exits, net_from_abroad into name side value value)
semi join subjects using (area)
qualify nationality = max(nationality) over (partition by area, side, year)
order by key asc, nationality desc, side asc, x asc;

select
    key,
    arg_max(
        worded(if(side = 'net_from_abroad', if(value = 0, 'abroad.even', 'abroad.finding'), 'latest'), ends),
        (side = 'net_from_abroad', x, -place)
    ) as finding
from ends
group by key;

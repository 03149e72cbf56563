select
    key,
    if(
        count(part) = 0,
        word('warnings.own'),
        worded('warnings.parts', { 'names': list(name order by part) })
    ) as about,
    nullif(span(min(year), max(last_year)), '') as years,
    sentences([
        word('warning.' || meaning),
        if(count(label) = 0, null, worded('warnings.scenarios', {
            'names': list(label order by label) filter (where label is not null)
        }))
    ]) as warning
from cautions
left join places on cautions.part = places.area
left join scenarios using (scenario)
group by key, meaning, part is null
order by key, count(part) > 0, meaning;

select
    key,
    worded('warnings.finding', { 'count': count(*) }) as finding
from shown
group by key;

with own as (
    select
        subjects.area as key,
        subjects.head,
        vital_rates.*
    from vital_rates
    inner join subjects using (area)
    where total_fertility_rate is not null
),

lines as (
    select * from own
    union all by name
    select
        own.key,
        heads.*
    from own
    inner join vital_rates as heads on own.head = heads.area and own.year = heads.year
)

select
    key,
    places.name as series,
    if(area = key, 'own', 'head') as style,
    year as x,
    total_fertility_rate as value,
    in_language(caveat, caveat_ja) as caveat,
    fertility_source
from lines
inner join places using (area)
order by key asc, style desc, x asc;

select
    own.key,
    sentences([
        worded(if(own.fertility_source = 'published', 'fertility.finding', 'fertility.worked_out'), own),
        if(head.x = own.x, worded('fertility.head', head), null)
    ]) as finding,
    worded('in_that_year', { 'year': own.x, 'said': own.caveat }) as note
from ends as own
left join ends as head on own.key = head.key and head.style = 'head'
where own.style = 'own';

-- Each year's count of everyone, else of citizens, which is then a series of its own.
select
    area as key,
    of_whom(word(event), nationality) as series,
    if(event = 'births', 'gain', 'loss') || if(nationality = 'total', '', '_of_some') as style,
    year as x,
    value,
    event,
    nationality
from (unpivot yearly_changes on births, deaths into name event value value)
semi join subjects using (area)
qualify nationality = max(nationality) over (partition by area, event, year)
order by key asc, nationality desc, event asc, x asc;

with years as (
    select
        key,
        x as year,
        any_value(value) filter (where event = 'births') as births,
        any_value(value) filter (where event = 'deaths') as deaths,
        sign(births - deaths) as side
    from shown
    group by key, x, nationality
    having side is not null
),

-- How many years in a row, up to the last, are on the last one's side.
runs as (
    select
        key,
        max(year) as last_year,
        arg_max(births, year) as births,
        arg_max(deaths, year) as deaths,
        arg_max(side, year) as side,
        count(*) as years
    from (
        select * from years
        window since as (partition by key order by year desc)
        qualify min(side) over since = max(side) over since and count(*) over since = max(year) over since - year + 1
    )
    group by key
)

select
    key,
    if(
        last_year is null,
        worded('latest', ends),
        sentences([
            worded('births_deaths.finding', runs),
            if(years > 1 and side != 0, worded(if(side < 0, 'births_deaths.loss', 'births_deaths.gain'), runs), null)
        ])
    ) as finding,
    (select vital_note.said from vital_note) as note
from ends
left join runs using (key)
where place = 1;

-- name: show
create or replace temporary table shown as {rows};
alter table shown add column if not exists choice varchar;
alter table shown add column if not exists style varchar;

-- name: narrow
delete from shown where key not in (select key from keys where whom = ? and key is not null)

-- name: find_ends
-- Each series' last row, with its first value and its extremes. `place` counts the series of a figure.
create or replace temporary table ends as
with lasts as (
    select
        *,
        min(rowid) over whole as first_row,
        count(*) over whole as points,
        first(x) over whole as first_x,
        first(value) over whole as first_value,
        arg_max(x, (value, -rowid)) over whole as highest_x,
        max(value) over whole as highest,
        arg_min(x, (value, rowid)) over whole as lowest_x,
        min(value) over whole as lowest
    from shown
    where value is not null
    window whole as (
        partition by key, choice, series order by rowid rows between unbounded preceding and unbounded following
    )
    qualify rowid = max(rowid) over whole
)

select *, row_number() over (partition by key, choice order by first_row) as place from lasts

-- name: charts
select
    key,
    choice,
    list(series order by rowid),
    list(style order by rowid),
    list(x order by rowid),
    list(value::double order by rowid)
from shown
group by key, choice
order by min(rowid)

-- name: table
select * from shown order by rowid

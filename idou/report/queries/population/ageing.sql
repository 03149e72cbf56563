select * from (
    select
        area as key,
        counted_as(kind, nationality) as series,
        kind as style,
        year as x,
        share_65_up as value
    from counted_ages
    semi join subjects using (area)
    union all
    select
        area as key,
        worded('projected', { 'label': label }) as series,
        'quoted' as style,
        year as x,
        share_65_up as value
    from projected_ages
    where is_quoted
)
order by key, style = 'quoted', style, series, x;

select
    key,
    sentences([
        arg_max(worded('ageing.counted', ends), (x, -place)) filter (where style != 'quoted'),
        any_value(worded('ageing.ahead', ends)) filter (where style = 'quoted')
    ]) as finding
from ends
group by key;

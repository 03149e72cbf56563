select
    area as key,
    of_whom(word(side), nationality) as series,
    case side when 'in_migrants' then 'gain' when 'out_migrants' then 'loss' else 'net' end
    || if(nationality = 'total', '', '_of_some') as style,
    year as x,
    value,
    side,
    moved_in(year, basis, interval_years) as period,
    if(basis = 'event', null, worded('moves.transitions', { 'years': interval_years })) as scope,
    in_language(caveat, caveat_ja) as caveat
from (unpivot yearly_moves on in_migrants, out_migrants, net_migrants into name side value value)
semi join subjects using (area)
order by key asc, nationality desc, side = 'net_migrants' asc, side asc, x asc;

with nets as (
    select
        key,
        count(*) as years,
        count(*) filter (where value < 0) as losses,
        arg_max(value, x) as net,
        arg_max(period, x) as last_period,
        min(x) as first_year
    from (
        select * from shown
        where side = 'net_migrants'
        qualify row_number() over (partition by key order by x desc) <= 12
    )
    group by key
)

select
    key,
    any_value(scope) as scope,
    coalesce(
        nullif(any_value(sentences([
            if(net is null, null, worded(if(net = 0, 'moves.even', 'moves.finding'), nets)),
            if(years > 2, worded(if(scope is null, 'moves.record', 'moves.record_of_periods'), nets), null)
        ])), ''),
        arg_max(worded('latest', shown), x)
    ) as finding,
    sentences([
        arg_max(worded('in_that_year', { 'year': x, 'said': caveat }), x) filter (where caveat is not null),
        if(count(distinct x) filter (where caveat is not null) > 1, word('moves.earlier_unknown'), null)
    ]) as note
from shown
left join nets using (key)
group by key;

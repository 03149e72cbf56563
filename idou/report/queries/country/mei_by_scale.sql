select
    key,
    choice,
    unnest([word('by_scale.mean'), word('by_scale.low'), word('by_scale.high')]) as series,
    unnest(['own', 'lower', 'upper']) as style,
    zones as x,
    unnest([mei, mei_low, mei_high]) as value,
    scope
from scales
order by key asc, year desc, style != 'own' asc, style asc, x asc;

select
    key,
    choice,
    worded('mei_by_scale.finding', ends) as finding,
    scope,
    word('by_scale.method') as note
from ends
where style = 'own';

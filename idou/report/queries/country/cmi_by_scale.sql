select
    key,
    choice,
    unnest([word('by_scale.mean'), word('by_scale.low'), word('by_scale.high')]) as series,
    unnest(['own', 'lower', 'upper']) as style,
    zones as x,
    unnest([cmi, cmi_low, cmi_high]) as value,
    courgeau_k_slope,
    scope
from scales
order by key asc, year desc, style != 'own' asc, style asc, x asc;

select
    key,
    choice,
    worded('cmi_by_scale.finding', ends) as finding,
    scope,
    word('by_scale.method') as note
from ends
where style = 'own';

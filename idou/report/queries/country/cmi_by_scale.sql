select
    key,
    choice,
    series,
    style,
    zones as x,
    cmi as value,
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

select * from partners
where not is_young
order by key asc, choice desc, place asc, style asc;

select
    key,
    choice,
    coalesce(
        sentences(list(worded('partners.' || style, ends) order by place) filter (where highest > 0)),
        word('partners.none')
    ) as finding,
    any_value(scope) as scope
from ends
group by key, choice;

select * from partners
where is_young
order by key asc, choice desc, place asc, style asc;

select
    key,
    choice,
    coalesce(
        sentences(list(worded('young_partners.' || style, ends) order by place) filter (where highest > 0)),
        word('partners.none')
    ) as finding,
    any_value(phrases([scope, worded('aged', ends)])) as scope
from ends
group by key, choice;

select
    key,
    name,
    role,
    natural_grade,
    social_grade,
    decline_stage,
    women_20_39_change,
    women_class,
    natural_influence,
    social_influence,
    year,
    grades_are_firm and stage_is_firm and class_is_firm as is_firm
from members
left join population_vision using (area)
where starts_with(key, 'parts:')
qualify count(coalesce(natural_grade, decline_stage)) filter (where role = 'member') over (partition by key) > 0
order by key, place;

select
    key,
    worded(if(count(natural_grade) = 0, 'grades.finding', 'parts_grades.finding'), {
        'year': any_value(year), 'areas': count(natural_grade) filter (where role = 'member'),
        'count': count(*) filter (where role = 'member' and social_influence >= natural_influence)
    }) as finding,
    sentences([
        (select grade_limits.said from grade_limits), if(bool_and(is_firm), null, word('parts_grades.not_firm'))
    ]) as note
from shown
group by key;

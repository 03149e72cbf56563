with old as (
    select
        area,
        any_value(paths.aged_65_up) filter (where paths.year = vision.base_year) as old_then,
        any_value(paths.aged_65_up) filter (where paths.year = vision.year) as old_later
    from population_vision_paths as paths
    inner join population_vision as vision using (area)
    where variant = 'pattern_1'
    group by area
),

lines as (
    select
        area as key,
        unnest([1, 2, 3, 4]) as place,
        unnest([natural_grade::varchar, social_grade::varchar, decline_stage::varchar, women_class]) as result,
        unnest(['natural', 'social', 'stage', 'women']) as topic,
        unnest([grades_are_firm, grades_are_firm, stage_is_firm, class_is_firm]) as is_firm,
        unnest([
            worded('grades.natural_means', { 'year': year, 'influence': natural_influence }),
            worded('grades.social_means', { 'year': year, 'influence': social_influence }),
            worded('grades.stage_' || decline_stage, {
                'year': year, 'base_year': base_year, 'old_then': old_then, 'old_later': old_later
            }),
            sentences([
                if(women_class_name is null, null, worded('grades.class', {
                    'name': in_language(women_class_name, women_class_name_ja)
                })),
                worded('grades.women_means', { 'change': women_20_39_change, 'closed': closed_women_20_39_change })
            ])
        ]) as meaning,
        natural_influence,
        social_influence,
        year
    from population_vision
    left join old using (area)
    semi join subjects using (area)
)

select
    *,
    word('grades.' || topic) as item,
    sentences([meaning, if(is_firm, null, word('grades.not_firm'))]) as explanation
from lines
where result is not null
order by key, place;

select
    key,
    worded('grades.' || case
        when any_value(natural_influence + social_influence) is null then 'finding'
        when any_value(social_influence < 100) then 'moves_add'
        when any_value(natural_influence > social_influence) then 'births_matter'
        else 'moves_matter'
    end, { 'year': any_value(year) }) as finding,
    (select grade_limits.said from grade_limits) as note
from shown
group by key;

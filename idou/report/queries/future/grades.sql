with lines as (
    select
        area as key,
        unnest([1, 2, 3, 4]) as place,
        unnest([natural_grade::varchar, social_grade::varchar, decline_stage::varchar, women_class]) as result,
        unnest(['natural', 'social', 'stage', 'women']) as topic,
        unnest([grades_are_firm, grades_are_firm, stage_is_firm, class_is_firm]) as is_firm,
        unnest([
            worded('grades.natural_means', { 'year': year, 'influence': natural_influence }),
            worded('grades.social_means', { 'year': year, 'influence': social_influence }),
            worded('grades.stage_' || decline_stage, { 'year': year, 'base_year': base_year }),
            sentences([
                if(women_class_name is null, null, worded('grades.class', {
                    'name': in_language(women_class_name, women_class_name_ja)
                })),
                worded('grades.women_means', { 'change': women_20_39_change, 'closed': closed_women_20_39_change })
            ])
        ]) as meaning,
        natural_influence,
        social_influence
    from population_vision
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
    word('grades.' || case
        when any_value(natural_influence + social_influence) is null then 'finding'
        when any_value(natural_influence > social_influence) then 'births_matter'
        else 'moves_matter'
    end) as finding
from shown
group by key;

with lines as (
    select
        unnest(['baseline', 'natural', 'social', 'stage', 'women']) as item,
        unnest([
            if(baseline_kind = 'own', word('method.' || baseline), published_name(baseline)),
            natural_grade::varchar, social_grade::varchar, decline_stage::varchar, women_class
        ]) as figure,
        unnest([
            in_language(caveat, caveat_ja),
            format(word('natural_means'), year, natural_influence),
            format(word('social_means'), year, social_influence),
            format(word('stage_' || decline_stage), base_year, year),
            format(
                word('women_means'), coalesce(in_language(women_class_name, women_class_name_ja), word('own_class')),
                women_20_39_change, closed_women_20_39_change
            )
        ]) as caveat
    from population_vision
    where area = getvariable('area')
)

select
    word('grade_' || item) as topic,
    figure,
    caveat
from lines
where figure is not null

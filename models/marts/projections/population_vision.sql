{% set variants = ['pattern_1', 'simulation_1', 'simulation_2'] %}

with paths as (
    select
        *,
        least(greatest({{ first_step_from(setting('vision_year')) }}, base_year + 5), end_year) as target_year
    from {{ ref('int_vision_populations') }}
    inner join {{ ref('int_vision_baselines') }} using (area)
),

figures as (
    select
        area,
        baseline,
        baseline_kind,
        last_followed_year,
        mortality_caveat,
        mortality_caveat_ja,
        base_year,
        target_year,
        end_year,
        cohorts_until >= target_year as grades_are_firm,
        old_age_until >= target_year as stage_is_firm,
        young_women_until >= base_year + 30 as class_is_firm,
        starts_today,
        {% for variant in variants %}
            max(if(variant = '{{ variant }}' and year = target_year, population, null)) as {{ variant }},
            max(if(variant = '{{ variant }}' and year = end_year, population, null)) as {{ variant }}_at_end,
        {% endfor %}
        max(if(year = base_year, population, null)) as base_population,
        max(if(year = base_year, aged_65_up, null)) as base_65_up,
        max(if(year = base_year, women_20_39, null)) as base_women,
        max(if(variant = 'pattern_1' and year = target_year, aged_65_up, null)) as later_65_up,
        max(if(variant = 'pattern_1' and year = base_year + 30, women_20_39, null)) as later_women,
        max(if(variant = 'closed' and year = base_year + 30, women_20_39, null)) as closed_women,
        max(if(variant = 'pattern_1' and year <= target_year, total_fertility_rate, null)) as highest_fertility
    from paths
    group by all
),

changes as (
    select
        *,
        {{ per_cent('simulation_1', 'pattern_1') }} as natural_influence,
        {{ per_cent('simulation_2', 'simulation_1') }} as social_influence,
        {{ per_cent('later_women - base_women', 'base_women') }} as women_20_39_change,
        {{ per_cent('closed_women - base_women', 'base_women') }} as closed_women_20_39_change,
        {{ grade('-women_20_39_change', [20, 50]) }} as fall,
        {{ grade('-closed_women_20_39_change', [20, 50]) }} as closed_fall
    from figures
),

-- The classes of the Population Strategy Council (2024), by the fall with migration and the fall without.
classes (fall, closed_fall, women_class, class_name) as (
    values
    (1, 1, 'A', 'self_sustaining'), (1, 2, 'D-1', 'other'), (1, 3, 'B-1', 'black_hole'),
    (2, 1, 'D-2', 'other'), (2, 2, 'D-3', 'other'), (2, 3, 'B-2', 'black_hole'),
    (3, 1, 'C-1', 'may_vanish'), (3, 2, 'C-2', 'may_vanish'), (3, 3, 'C-3', 'may_vanish')
),

worded_classes as (
    select
        fall,
        closed_fall,
        women_class,
        unnest(say('vision.class.' || class_name, '{}'))  -- noqa: AL03
    from classes
),

sentences as (
    select
        area,
        json_object(
            'name', baseline, 'year', last_followed_year, 'target', {{ setting('vision_fertility') }},
            'figures', list_filter([
                if(grades_are_firm, null, 'vision_grades'),
                if(stage_is_firm, null, 'vision_stage'),
                if(class_is_firm, null, 'vision_class')
            ], lambda figure: figure is not null)
        ) as details,
        list_filter([
            'vision.baseline.' || baseline_kind,
            if(baseline_kind = 'own' and not starts_today, 'vision.among_ipss', null),
            if(grades_are_firm and stage_is_firm and class_is_firm, null, 'vision.not_firm'),
            if(highest_fertility > {{ setting('vision_fertility') }}, 'vision.above_target', null),
            if(pattern_1 is null, 'vision.nobody', null)
        ], lambda code: code is not null) as codes
    from figures
),

caveats as (
    select
        details,
        codes,
        list_transform(codes, lambda code: say(code, details)) as words,
        array_to_string(list_transform(words, lambda said: said['en']), ' ') as caveat,
        array_to_string(list_transform(words, lambda said: said['ja']), '') as caveat_ja
    from (select distinct
        details,
        codes
    from sentences)
)

select
    areas.level,
    areas.area,
    areas.area_name,
    changes.baseline,
    changes.baseline_kind,
    changes.base_year,
    changes.base_population,
    changes.target_year as year,
    changes.pattern_1,
    changes.simulation_1,
    changes.simulation_2,
    changes.end_year,
    changes.pattern_1_at_end,
    changes.simulation_1_at_end,
    changes.simulation_2_at_end,
    changes.natural_influence,
    {{ grade('natural_influence', setting('vision_natural_grades')) }} as natural_grade,
    changes.social_influence,
    {{ grade('social_influence', setting('vision_social_grades')) }} as social_grade,
    case
        when pattern_1 - later_65_up >= base_population - base_65_up then null
        when later_65_up > base_65_up then 1
        when later_65_up > base_65_up * (1 - {{ setting('vision_slight_fall') }} / 100) then 2
        when later_65_up is not null then 3
    end as decline_stage,
    changes.women_20_39_change,
    changes.closed_women_20_39_change,
    worded_classes.women_class,
    -- The Council's names are for IPSS's own women.
    if(changes.class_is_firm, worded_classes.en, null) as women_class_name,
    if(changes.class_is_firm, worded_classes.ja, null) as women_class_name_ja,
    concat_ws(' ', caveats.caveat, changes.mortality_caveat) as caveat,
    concat(caveats.caveat_ja, changes.mortality_caveat_ja) as caveat_ja,
    changes.grades_are_firm,
    changes.stage_is_firm,
    changes.class_is_firm,
    gaps.counted_year,
    gaps.counted_population,
    gaps.pattern_1_gap
from changes
inner join {{ ref('areas') }} as areas using (area)
left join worded_classes using (fall, closed_fall)
inner join sentences using (area)
inner join caveats using (details, codes)
left join {{ ref('int_vision_gaps') }} as gaps using (area)
order by areas.area

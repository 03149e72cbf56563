-- Fertility by five-year age (16) and the share of boys among births, for each area and year.
{% set prior_children = 10 %}

with births as ({{ everyone_else_citizens('int_births', 'births') }}),

totals as (
    select * from {{ ref('int_credible_births') }}
),

women as (
    select
        area,
        year,
        age_from,
        population
    from {{ ref('int_chosen_counts_by_age') }}
    where sex = 'female' and age_from between 15 and 45
),

exposure as (
    select
        area,
        year,
        age_from // 5 * 5 as age_from,
        max(population_year) as population_year,
        {{ strict_sum('population') }} as women
    from {{ ref('int_denominators') }}
    semi join (
        select * from births
        where by_age and sex = 'total'
    ) using (area, year)
    where by_age and sex = 'female' and nationality = 'total' and age_from between 15 and 49
    group by all
),

observed as ({{ fertility_by_age('exposure') }}),

schedules as (
    select
        area,
        year,
        greatest(year, max(population_year)) as known_year,
        sum(if(band = age_from, births, 0)) < {{ fewest_events() }} as is_thin
    from observed
    group by area, year
    having count(women) = 7 and count(distinct band) > 1
),

sources as ({{ choose_schedules('schedules', 'totals') }}),

unscaled as (
    select
        sources.*,
        observed.age_from,
        observed.rate
    from sources
    inner join observed on sources.schedule_area = observed.area and sources.schedule_year = observed.year
),

children as (
    select
        area,
        year,
        sum(population) as children
    from {{ ref('int_chosen_counts_by_age') }}
    where age_from = 0
    group by all
),

expected as (
    select
        area,
        year,
        anchor,
        is_scaled,
        5 * sum(rate) as total_fertility,
        sum(rate * population) as expected_births,
        any_value(children) as children,
        any_value(events) as recorded_births
    from unscaled
    inner join women using (area, year, age_from)
    inner join children using (area, year)
    left join totals using (area, year)
    group by area, year, anchor, is_scaled
),

at_anchors_rates as (
    select
        own.area,
        own.year,
        own.children,
        coalesce(if(own.is_scaled, {{ ratio('anchors.recorded_births', 'anchors.expected_births') }}, 1), 1)
            as anchor_scale,
        own.expected_births * {{ ratio('anchors.children', 'anchors.expected_births') }} as expected_children,
        expected_children * greatest({{ ratio(highest_total_fertility(), 'anchor_scale * own.total_fertility') }}, 1)
            as possible_children
    from expected as own
    left join expected as anchors on own.anchor = anchors.area and own.year = anchors.year
),

-- An area with no births of its own differs from its anchor as its children under five do.
-- Children beyond what its women can have borne say nothing of their fertility.
scales as (
    select
        area,
        year,
        anchor_scale * coalesce(
            (least(children, possible_children) + {{ prior_children }}) / (expected_children + {{ prior_children }}), 1
        ) as scale,
        coalesce(children > possible_children + {{ prior_children }}, false) as has_too_many_children
    from at_anchors_rates
),

births_by_sex as (
    select
        area,
        year,
        sum(if(sex = 'male', births, 0)) as boys,
        sum(births) as births
    from births
    where not by_age and sex != 'total'
    group by all
    having count(*) = 2
),

male_shares as (
    select
        sources.area,
        sources.year,
        sum(boys) / sum(births) as male_share
    from sources
    inner join {{ ref('int_area_ancestors') }} as ancestors using (area)
    inner join births_by_sex
        on ancestors.ancestor = births_by_sex.area and births_by_sex.year between sources.year - 4 and sources.year
    group by sources.area, sources.year, ancestors.steps
    having sum(births) >= 5 * {{ fewest_events() }}
    qualify row_number() over (partition by sources.area, sources.year order by ancestors.steps) = 1
)

select
    unscaled.* replace (age_from::integer as age_from, rate * scale as rate),
    scale,
    has_too_many_children,
    coalesce(male_share, {{ usual_male_share() }}) as male_share
from unscaled
inner join scales using (area, year)
left join male_shares using (area, year)

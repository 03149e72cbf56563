{% set enough_births = 100 %}

-- Where a town's births cannot be of the women counted, as in an evacuated one, it has no fertility.
with years as (
    select
        *,
        births <= {{ highest_total_fertility() }} * births_at_one + {{ fewest_events() }} as is_credible
    from {{ ref('int_vital_exposure') }}
),

pooled as (
    select
        *,
        coalesce(is_credible and births < {{ enough_births }} and count_if(is_credible) over five_years > 1, false)
            as is_pooled,
        if(is_pooled, min(if(is_credible, year, null)) over five_years, year) as first_year,
        if(is_pooled, max(if(is_credible, year, null)) over five_years, year) as last_year,
        if(is_pooled, sum(if(is_credible, births, 0)) over five_years, births) as pooled_births,
        if(is_pooled, sum(if(is_credible, births_at_one, 0)) over five_years, births_at_one) as pooled_at_one
    from years
    window five_years as (partition by area order by year range between 2 preceding and 2 following)
),

published as (
    select
        area,
        year,
        value as published_rate
    from {{ ref('stg_covariates') }}
    where
        name = 'total_fertility_rate'
        and year <= (select max(counts.year) + 1 from {{ ref('int_population') }} as counts)
),

rates as (
    select
        * replace (
            published_rate is null and is_pooled as is_pooled,
            if(published_rate is null, first_year, year) as first_year,
            if(published_rate is null, last_year, year) as last_year
        ),
        coalesce(published_rate, if(is_credible, {{ ratio('pooled_births', 'pooled_at_one') }}, null)) as fertility,
        case
            when published_rate is not null then 'published'
            when fertility is null then null
            when is_own then 'births_by_age'
            when schedule_area is null then 'model_ages'
            else 'borrowed_ages'
        end as fertility_source,
        json_object(
            'source', fertility_source,
            'schedule_year', if(fertility_source = 'borrowed_ages', schedule_year, null),
            'first_year', first_year,
            'last_year', last_year,
            'people', if(are_other_people, 'other_people', null),
            'pooling', case
                when coalesce(fertility_source, 'published') = 'published' then null
                when is_pooled then 'pooled'
                when births < {{ enough_births }} then 'few_births'
            end
        ) as details
    from pooled
    full join published using (area, year)
),

worded as (
    select
        details,
        say('vital.' || (details ->> 'source'), details) as of_source,
        say('vital.' || (details ->> 'pooling'), details) as of_pooling,
        say('vital.' || (details ->> 'people'), details) as of_people
    from (select distinct details from rates)
)

select
    level,
    area,
    area_name,
    year,
    births,
    deaths,
    population,
    population_year,
    kind as population_kind,
    nationality as population_nationality,
    fertility as total_fertility_rate,
    1000 * {{ ratio('births', 'population') }} as crude_birth_rate,
    1000 * {{ ratio('deaths', 'population') }} as crude_death_rate,
    fertility_source,
    is_pooled,
    first_year,
    last_year,
    nullif(concat_ws(' ', of_source['en'], of_pooling['en'], of_people['en']), '') as caveat,
    nullif(concat(of_source['ja'], of_pooling['ja'], of_people['ja']), '') as caveat_ja
from rates
inner join {{ ref('areas') }} using (area)
left join worded using (details)
order by area, year

-- Each area's mortality in each year: a life table by single age, scaled to give the recorded deaths.
{% set keys = 'area, year, sex, is_blind' %}
{% set lowest_tilt, highest_tilt = tilt_bounds() %}

with choices as (
    select
        choices.*,
        curves.source,
        curves.area as table_area,
        curves.year as table_year,
        curves.sex as table_sex,
        abs(curves.year - choices.year) as years_off,
        coalesce(years_off >= {{ old_table_years() }}, false) as is_old
    from {{ ref('int_life_table_choices') }} as choices
    inner join {{ ref('int_survival_curves') }} as curves using (curve)
),

deaths as (
    select
        area as anchor,
        year,
        sex,
        deaths
    from ({{ everyone_else_citizens('int_deaths', 'deaths') }})
    where not by_age
),

-- The people of the years whose deaths can tell a level. Where a tenth die, the deaths are of other people.
exposed as (
    select
        counts.area as anchor,
        counts.year,
        counts.sex,
        counts.age_from,
        coalesce(counts.age_to, 999) as last_age,
        counts.population
    from {{ ref('int_denominators') }} as counts
    inner join deaths on counts.area = deaths.anchor and counts.year = deaths.year and deaths.sex = 'total'
    where
        counts.by_age and counts.year = counts.population_year and counts.nationality = 'total'
        and counts.sex != 'total' and deaths.deaths >= {{ fewest_events() }}
    window same_count as (partition by counts.area, counts.year)
    qualify
        {{ strict_sum('counts.population', 'over same_count') }} > 10 * deaths.deaths
        and max(counts.age_from) over same_count >= 55
        and min(counts.sex) over same_count != max(counts.sex) over same_count
),

-- A recent table knows its area better than the deaths of a larger one do.
anchors as (
    select
        choices.area,
        choices.year,
        choices.sex,
        choices.is_blind,
        arg_min(above.ancestor, above.steps) as anchor
    from choices
    inner join {{ ref('int_area_ancestors') }} as own on choices.area = own.area and choices.table_area = own.ancestor
    inner join {{ ref('int_area_ancestors') }} as above on choices.area = above.area
    semi join exposed on above.ancestor = exposed.anchor and choices.year = exposed.year
    where above.steps <= own.steps or choices.is_old
    group by all
),

anchored as (
    select
        choices.*,
        coalesce(anchors.anchor, choices.table_area) as anchor,
        anchors.anchor is not null and (anchors.anchor != table_area or years_off > 0) as is_scaled
    from choices
    left join anchors using ({{ keys }})
),

at_risk as (
    select
        exposed.*,
        tables.curve
    from exposed
    inner join (
        select distinct
            anchor,
            year,
            sex,
            curve
        from anchored
        where is_scaled
    ) as tables using (anchor, year, sex)
),

death_rates as (
    select
        curve,
        age_from,
        last_age,
        {{ years_lived('age_from', 'last_age') }} as lived,
        {{ ratio('survivors[age_from + 1] - coalesce(survivors[last_age + 2], 0)', 'lived') }} as death_rate,
        {{ ratio('list_sum(tilted_deaths[age_from + 1:last_age + 1])', 'lived') }} as tilted_rate
    from (select distinct
        curve,
        age_from,
        last_age
    from at_risk)
    inner join {{ ref('int_survival_curves') }} using (curve)
),

expected as (
    select
        anchor,
        year,
        sex,
        curve,
        sum(population * coalesce(death_rate, 1)) as expected_deaths,
        sum(population * coalesce(tilted_rate, 0)) as tilted_deaths
    from at_risk
    inner join death_rates using (curve, age_from, last_age)
    group by all
),

-- Each sex is scaled to its own deaths, where both have enough.
compared as (
    select
        {{ keys }},
        sex != 'total' and count_if(sex != 'total' and deaths >= {{ fewest_events() }}) over sexes = 2 as is_apart,
        if(is_apart, deaths, max(if(sex = 'total', deaths, null)) over sexes) as recorded,
        if(is_apart, expected_deaths, sum(expected_deaths) over sexes) as untilted,
        if(is_apart, tilted_deaths, sum(tilted_deaths) over sexes) as tilted
    from anchored
    left join expected using (anchor, year, sex, curve)
    left join deaths using (anchor, year, sex)
    where is_scaled
    window sexes as (partition by area, year, is_blind, anchor)
    qualify is_apart or count(expected_deaths) over sexes = 2
),

scales as (
    select
        {{ keys }},
        coalesce({{ ratio('recorded - untilted', 'tilted') }}, 0) as needed_tilt,
        least(greatest(needed_tilt, {{ lowest_tilt }}), {{ highest_tilt }}) as tilt,
        round(recorded / (untilted + tilt * tilted), 12) as factor
    from compared
    where untilted > 0
)

select
    {{ keys }},
    anchored.curve,
    anchored.source,
    anchored.table_area,
    anchored.table_year,
    anchored.table_sex,
    anchored.is_old,
    if(scales.factor is null, anchored.table_area, anchored.anchor) as anchor,
    scales.factor is not null as is_scaled,
    coalesce(scales.tilt, 0) as tilt,
    coalesce(scales.factor, 1) as factor,
    greatest(anchored.table_year, if(scales.factor is null, null, year)) as known_year
from anchored
left join scales using ({{ keys }})

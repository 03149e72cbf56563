with by_type as (
    select
        run,
        area,
        year,
        household_type,
        is_in_total,
        sum(households) as households,
        any_value(struct_pack(wording := if(kind is null, 'rates', 'scaled_rates'), kind, counted_year)) as origin
    from {{ ref('int_households_by_age') }}
    group by all
),

by_rates as (
    select * from by_type
    union all by name
    select
        run,
        area,
        year,
        'total' as household_type,
        sum(households) as households,
        arg_max(origin, (by_type.households, by_type.household_type)) as origin
    from by_type
    where is_in_total and by_type.household_type != 'total'
    group by all
),

by_size as (
    select
        run,
        area,
        year,
        household_type,
        households,
        struct_pack(wording := if(has_trend, 'size_trend', 'constant_size'), kind, counted_year) as origin
    from {{ ref('int_household_trends') }}
    where household_type = 'total' and households is not null
),

own as (
    select * from by_rates
    union all by name
    select * from by_size
    anti join by_rates using (run, area, household_type)
),

{% set origin_of_sum %}
    if(
        count(distinct coalesce(origin['kind'], '')) > 1 or count(distinct origin['wording'] like '%rates') > 1,
        struct_pack(wording := 'mixed', kind := null, counted_year := null),
        arg_max(origin, (households, members.area))
    ) as origin
{% endset %}
summed as ({{ summed_households('own', 'year, household_type', origin_of_sum) }}),

-- A larger area whose parts have no counts goes by its own.
all_levels as (
    select * from summed
    union all by name
    select * from by_size
    anti join summed using (run, area, household_type)
),

worded as (
    select
        origin,
        say('households.' || origin['wording'], to_json(origin)) as words
    from (select distinct origin from all_levels)
)

select
    scenario,
    areas.level,
    area,
    area_name,
    year,
    household_type,
    households,
    origin['wording'] as source,
    origin['kind'] as counted_kind,
    words['en'] as caveat,
    words['ja'] as caveat_ja
from all_levels
inner join worded using (origin)
inner join {{ ref('int_scenarios') }} using (run)
inner join {{ ref('areas') }} as areas using (area)
order by run, area, year, household_type

-- Courgeau's n: how many areas lie within an area, for its moves between them.
with children as (
    select
        parent as area,
        count(*)::integer as children
    from {{ ref('int_areas') }}
    group by all
),

japanese_prefectures as (
    select
        area,
        built_in.municipalities::integer as municipalities
    from {{ ref('japan_areas') }} as built_in
    inner join {{ ref('int_areas') }} using (area, parent)
),

counted as (
    select
        moves.area,
        {{ migration_keys() }},
        children,
        municipalities,
        -- Moves given within a prefecture are between all its municipalities, however few of them are listed.
        within_area is not null and not is_within_summed and municipalities >= coalesce(children, 0)
            as is_between_municipalities,
        periods.area is not null as has_todays_municipalities,
        added_by_wards
    from {{ ref('int_area_totals') }} as moves
    left join children using (area)
    left join japanese_prefectures using (area)
    left join {{ ref('japan_municipal_periods') }} as periods
        on
            moves.area = periods.area
            and moves.year - moves.interval_years + 1 >= periods.first_year
            and moves.year <= coalesce(periods.last_year, moves.year)
)

select
    area,
    {{ migration_keys() }},
    case
        when is_between_municipalities is not true then children
        when has_todays_municipalities then municipalities
    end as subareas,
    if(is_between_municipalities, municipalities + added_by_wards, null) as subareas_with_wards
from counted

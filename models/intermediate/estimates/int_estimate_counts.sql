-- Each component of each area, with its share of the people whose area is not known.
{% set keys = 'component, year, nationality, sex' %}

with areas as (
    select * from {{ ref('int_areas') }}
),

counts as (
    select
        area,
        {{ keys }},
        sum(if(by_age, null, value)) as value,
        bool_or(by_age) as has_ages,
    {% for flag in ['is_apportioned', 'is_from_one_year', 'is_split_by_sex'] %}
        bool_or({{ flag }} and not by_age) as {{ flag }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('int_estimate_sources') }}
    group by all
    having bool_or(not by_age)
),

national as (
    select
        {{ keys }},
        sum(if(depth is null, value, 0)) as unplaced,
        sum(if(depth = 0, value, 0)) - unplaced as placed_in_nation,
        greatest(sum(if(depth = 1, value, 0)), placed_in_nation) as placed,
        -- Age groups can share out the unplaced only where the whole country has them.
        coalesce(
            sum(if(depth = 1 and has_ages, smallest_areas, 0)) = max(if(depth = 0, smallest_areas, null)), false
        ) as is_by_age
    from counts
    left join areas using (area)
    group by {{ keys }}
),

spread_by_age as (
    select
        area,
        {{ keys }},
        sum(spread) as spread
    from {{ ref('int_estimate_ages') }}
    inner join national using ({{ keys }})
    where spread is not null and is_by_age
    group by all
),

rest as (
    select
        {{ keys }},
        sum(spread) as spread_in_nation
    from spread_by_age
    inner join areas using (area)
    where depth = 1
    group by all
),

spread_counts as (
    select
        counts.* replace (
            value + if(
                depth = 0,
                0,
                coalesce(spread, 0)
                + coalesce((unplaced - coalesce(spread_in_nation, 0)) * {{ ratio('value', 'placed') }}, 0)
            ) as value
        ),
        depth
    from counts
    inner join areas using (area)
    inner join national using ({{ keys }})
    left join spread_by_age using (area, {{ keys }})
    left join rest using ({{ keys }})
),

-- A minor component that no area has is shared out by the census. Foreigners' entries have a rule of their own.
national_only as (
    select * exclude (area, depth) from spread_counts
    where component in ('entries', 'exits', 'nationality_acquisitions', 'nationality_losses')
    window all_nationalities as (partition by component, year, sex)
    qualify
        max(depth) over all_nationalities = 0
        and nationality = if(bool_or(nationality = 'citizen') over all_nationalities, 'citizen', 'total')
)

select
    * exclude (depth),
    false as is_from_nation
from spread_counts
union all by name
select
    area,
    national_only.* replace (
        value * if(component = 'nationality_acquisitions', share_of_foreigners, share_of_nation) as value,
        false as has_ages
    ),
    true as is_from_nation
from national_only
inner join {{ ref('int_estimate_years') }} using (year, nationality, sex)
where area != {{ nation() }} and share_of_nation is not null

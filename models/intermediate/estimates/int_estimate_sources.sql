-- Which given counts add up to each component of each area, nationality and sex: as a total, and by age.
{% set keys = 'component, year, nationality, sex, by_age' %}

with years as (
    select * from {{ ref('int_estimate_years') }}
),

ancestors as (
    select * from {{ ref('int_area_ancestors') }}
),

counts as (
    select
        component,
        area,
        year,
        nationality as given_nationality,
        sex as given_sex,
        sum(weight * value) as value,
        bool_or(is_apportioned) as is_apportioned,
        bool_or(is_from_one_year) as is_from_one_year,
        component not in ('births', 'in_migrants')
        and sum(if(has_ages, weight * size, 0)) >= 0.9 * sum(weight * size) as has_ages
    from {{ ref('int_estimate_periods') }}
    semi join years using (year)
    group by component, area, year, nationality, sex
),

census_sexes as (
    select
        area,
        year,
        sex,
        {{ ratio('census_population', 'sum(census_population) over (partition by area, year)') }} as sex_share
    from years
    where nationality = 'total'
),

-- A lower preference is better. A count for both sexes is split only as a last resort.
recipes as (
    select
        *,
        2 * sex_preference + nationality_parts as preference,
        nationality_parts * sex_parts as parts
    from (
        values
        ('total', 'total', 1), ('citizen', 'citizen', 1), ('foreign', 'foreign', 1),
        ('citizen', 'total', 2), ('foreign', 'total', 2)
    ) as nationalities (given_nationality, nationality, nationality_parts)
    cross join (
        values
        ('male', 'male', 1, 0), ('female', 'female', 1, 0), ('total', 'total', 1, 0),
        ('male', 'total', 2, 1), ('female', 'total', 2, 1), ('total', 'male', 1, 1), ('total', 'female', 1, 1)
    ) as sexes (given_sex, sex, sex_parts, sex_preference)
    semi join years using (sex)
),

candidates as (
    select
        counts.*,
        nationality,
        sex,
        preference,
        parts,
        given_sex = 'total' and sex != 'total' as is_split_by_sex,
        unnest(if(has_ages and (not is_split_by_sex or value = 0), [false, true], [false])) as by_age
    from counts
    inner join recipes using (given_nationality, given_sex)
),

best as (
    select
        area,
        {{ keys }},
        min(preference) as preference
    from (
        select
            area,
            {{ keys }},
            preference
        from candidates
        group by area, {{ keys }}, preference, parts
        having count(*) = parts
    )
    group by all
),

own as (
    select
        area as given_area,
        given_nationality,
        given_sex,
        {{ keys }},
        value * case
            when not is_split_by_sex then 1
            when component != 'births' then coalesce(sex_share, 0.5)
            else if(sex = 'male', {{ setting('sex_ratio_at_birth') }}, 1) / (1 + {{ setting('sex_ratio_at_birth') }})
        end as value,
        is_apportioned,
        is_from_one_year,
        is_split_by_sex
    from candidates
    semi join best using (area, {{ keys }}, preference)
    left join census_sexes using (area, year, sex)
),

-- A count is summed upwards until an area has its own. In-migrants do not add up: some come from within.
routes as (
    select
        best.area as given_area,
        ancestors.ancestor as area,
        best.* exclude (area, preference),
        leaves,
        ancestor_leaves
    from best
    inner join ancestors using (area)
    left join (select * rename (area as ancestor, preference as own_preference) from best) using (ancestor, {{ keys }})
    where
        steps > 0 and component != 'in_migrants'
        and (component != 'net_migrants' or ancestor is distinct from {{ closed_country() }})
    qualify count(own_preference) over (partition by best.area, {{ keys }} order by steps) = 0
),

summed as (
    select * exclude (leaves, ancestor_leaves) from routes
    qualify sum(leaves) over (partition by area, {{ keys }}) = ancestor_leaves
),

-- People of no known area belong to the nation, whose own count would include them already.
unplaced as (
    select
        * exclude (area, preference),
        area as given_area,
        {{ nation() }} as area
    from best
    semi join (
        select * from summed
        where area = {{ nation() }}
    ) using ({{ keys }})
    where best.area in ('unknown', 'abroad')
)

select
    given_area as area,
    *
from own
union all by name
select * from own
inner join (
    select * from summed
    union all by name
    select * from unplaced
) using (given_area, {{ keys }})

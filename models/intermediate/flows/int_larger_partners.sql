-- An area's moves with an area of a higher level, which no matrix holds, less those with its parts that are given too.
-- Until the last step, a row of all ages stands beside the others, with the first age -1.
{% set side = 'area, ' ~ migration_keys() ~ ', is_arrival' %}

with codes as (
    select
        id,
        area,
        depth
    from {{ ref('int_flow_codes') }}
    inner join {{ ref('int_areas') }} on code = area
),

given as (
    select
        {{ migration_keys() }},
        month,
        origins.depth < destinations.depth as is_arrival,
        if(is_arrival, destinations.area, origins.area) as area,
        if(is_arrival, origins.area, destinations.area) as partner,
        if(by_age, 'group', 'total') as age,
        age_from,
        age_to,
        migrants as value
    from {{ ref('int_flow_cells') }}
    inner join {{ ref('int_slice_numbers') }} using (slice)
    inner join codes as origins on origin_id = origins.id
    inner join codes as destinations on destination_id = destinations.id
    where given_level is null and origins.depth != destinations.depth
),

-- A pair may skip a month with no moves, so long as the table has all twelve.
yearly as (
    select * exclude (month) from given
    window one_table as (partition by {{ side }}, partner, age)
    qualify if(
        month is null,
        true,
        count(distinct month) over (partition by year) = 12
        and count(*) over one_table = count(month) over one_table
    )
),

{% for source, dimension in [('yearly', 'nationality'), ('over_nationality', 'sex')] %}
    over_{{ dimension }} as (
        select * from {{ source }}
        union all by name
        select * replace ('total' as {{ dimension }}) from {{ source }} as parts
        qualify
            count(distinct nullif(parts.{{ dimension }}, 'total')) over (partition by area, year, basis, is_arrival) = 2
            and bool_and(parts.{{ dimension }} != 'total')
                over (partition by {{ side.replace(dimension ~ ', ', '') }}, partner)
    ),
{% endfor %}

cells as (
    select
        {{ side }},
        partner,
        age_from,
        age_to,
        {{ strict_sum('value') }} as migrants
    from over_sex
    where age_from is not null
    group by all
    union all by name
    select
        {{ side }},
        partner,
        -1 as age_from,
        {{ strict_sum('value') }} as migrants
    from (
        select * from over_sex
        qualify age = max(age) over (partition by {{ side }}, partner)
    )
    group by all
),

in_matrices as (
    select
        own.area,
        {{ migration_keys() }},
        unnest([true, false]) as is_arrival,
        coalesce(partners.unlisted_within, partners.code) as part,
        age_from,
        age_to,
        unnest([in_migrants, out_migrants]) as migrants
    from {{ ref('int_partner_moves') }}
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    inner join codes as own on area_id = own.id
    inner join {{ ref('int_flow_codes') }} as partners on partner_id = partners.id
    where own.area in (select cells.area from cells)
),

-- Each is taken out of the smallest larger partner that holds it.
parts as (
    select
        {{ side }},
        above.ancestor as partner,
        age_from,
        age_to,
        migrants
    from (
        select * from in_matrices
        union all by name
        select * replace (-1 as age_from, null as age_to) from in_matrices
        union all by name
        select
            * rename (partner as part),
            1 as least_steps
        from cells
    ) as smaller
    inner join
        (select * rename (area as part) from {{ ref('int_area_ancestors') }}) as above
        using (part)
    semi join (select * rename (partner as ancestor) from cells) using ({{ side }}, ancestor)
    where above.steps >= coalesce(smaller.least_steps, 0)
    qualify above.steps = min(above.steps) over (partition by {{ side }}, part, smaller.least_steps)
),

netted as (
    select
        {{ side }},
        partner,
        age_from,
        nullif(cells.age_to, 999) as age_to,
        listed.area is not null as has_listed_parts,
        if(has_listed_parts, cells.migrants - listed.migrants, cells.migrants) as rest,
        if(rest < 0, 0, rest) as migrants
    from (select * replace (coalesce(age_to, 999) as age_to) from cells) as cells
    left join (
        select {{ side }}, partner, age_from, age_to, {{ strict_sum('migrants') }} as migrants
        from (select * replace (coalesce(age_to, 999) as age_to) from parts)
        group by all
    ) as listed using ({{ side }}, partner, age_from, age_to)
),

-- The ages stand if they fit within the total, and what they leave of it has none.
judged as (
    select
        *,
        max(if(age_from = -1, migrants, null)) over pair as of_all_ages,
        sum(if(age_from = -1, null, migrants)) over pair as of_ages,
        coalesce(of_ages <= coalesce(of_all_ages, of_ages) + 0.5, false) as keeps_ages
    from netted
    window pair as (partition by {{ side }}, partner)
),

moves as (
    select
        {{ side }},
        partner,
        case when judged.age_from >= 0 then judged.age_from when not keeps_ages then 0 end as age_from,
        age_to,
        if(judged.age_from = -1 and keeps_ages, of_all_ages - of_ages, migrants) as moved,
        bool_or(has_listed_parts) over (partition by area, {{ migration_keys() }}, partner) as has_listed_parts,
        bool_or(is_arrival) over one_area as has_arrivals,
        bool_or(not is_arrival) over one_area as has_departures
    from judged
    where keeps_ages or judged.age_from = -1
    window one_area as (partition by area, {{ migration_keys() }})
),

some_moves as (
    select * rename (moved as migrants) from moves
    where coalesce(moved > 1e-6, true)
)

select
    area,
    {{ migration_keys() }},
    partner,
    age_from,
    age_to,
    has_listed_parts,
    {{ moves_if_known('arrivals', 'has_arrivals') }} as in_migrants,
    {{ moves_if_known('departures', 'has_departures') }} as out_migrants
from ({{ both_directions('some_moves', 'columns(* exclude (is_arrival, migrants))') }})

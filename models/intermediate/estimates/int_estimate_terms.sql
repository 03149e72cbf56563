-- The terms of each area's balancing equation, and whose count each one is. A missing term has a null value.
{% set keys = 'area, year, nationality, sex' %}

with counts as (
    select * rename (nationality as counted_nationality) from {{ ref('int_estimate_counts') }}
),

-- A top area that may be a whole country has moves only if those of its areas do not simply cancel.
net_moves as (
    select distinct
        area,
        year,
        sex,
        true as has_net_moves
    from counts
    where component = 'net_migrants' and area = {{ nation() }} and (has_ages or abs(value) > 1e-6)
),

years as (
    select
        years.*,
        parent is null as is_nation,
        not is_nation or level not in ('country', 'world') or coalesce(has_net_moves, false) as has_moves,
        inflow,
        inflow is not null and nationality = 'total' and not is_nation as uses_register
    from {{ ref('int_estimate_years') }} as years
    inner join {{ ref('int_areas') }} using (area)
    left join {{ ref('int_foreign_inflows') }} using (area, year, sex)
    left join net_moves using (area, year, sex)
),

wanted as (
    select
        *,
        unnest(
            ['births', 'deaths', 'entries', 'exits']
            || if(has_moves, ['net_migrants'], [])
            || if(nationality = 'citizen', ['nationality_acquisitions', 'nationality_losses'], [])
        ) as component
    from years
),

-- Everyone's count and the citizens' stand in for each other, except that foreigners dominate entries and exits.
chosen as (
    select
        {{ keys }},
        component,
        case
            when uses_register and component not in ('births', 'deaths') then 'citizen'
            when nationality = 'total' then if(everyone.value is null, 'citizen', 'total')
            when component in ('entries', 'exits') then 'citizen'
            else if(citizens.value is null, 'total', 'citizen')
        end as counted_nationality
    from wanted
    {% for name, nationality in [('everyone', 'total'), ('citizens', 'citizen')] %}
        left join (
            select * from counts
            where counted_nationality = '{{ nationality }}'
        ) as {{ name }} using (area, year, sex, component)
    {% endfor %}
),

terms as (
    select * from chosen
    left join counts using (area, year, sex, component, counted_nationality)
),

-- Where entries are the citizens' alone, foreigners' net inflow is a term of its own.
foreigners as (
    select
        {{ keys }},
        'foreign_net_migrants' as component,
        'foreign' as counted_nationality,
        coalesce(inflow, net_entries * share_of_foreigners) as value,
        inflow is not null as is_from_register,
        inflow is null and not is_nation as is_from_nation
    from years
    inner join (
        select
            {{ keys }},
            value as citizens_entries
        from terms
        where component = 'entries' and counted_nationality = 'citizen' and nationality = 'total'
    ) using ({{ keys }})
    left join {{ ref('int_foreign_entries') }} using (year, sex)
    where coalesce(citizens_entries, inflow, net_entries) is not null
)

select * from terms
union all by name
select * from foreigners

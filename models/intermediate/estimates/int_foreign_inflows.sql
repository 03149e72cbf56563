-- Foreigners' net inflow to each area, from abroad and from other areas together, by the register of foreign residents:
-- the area's change, plus the gap to the nation's net entries shared by the absolute size of the changes.
with areas as (
    select * from {{ ref('int_areas') }}
),

counts as (
    select * from {{ ref('int_estimate_counts') }}
    where component in ('entries', 'exits', 'net_migrants')
),

given as (
    select
        area,
        year,
        max(if(sex = 'male', value, null)) as male,
        max(if(sex = 'female', value, null)) as female,
        coalesce(male + female, max(if(sex = 'total', value, null))) as total
    from {{ ref('stg_foreign_residents') }}
    group by area, year
),

residents as (
    select
        area,
        year,
        unnest(['male', 'female', 'total']) as sex,
        unnest(if(male + female is null, [total / 2, total / 2, total], [male, female, total])) as residents
    from given
    where total is not null
),

-- The change over the last calendar year that ends within the estimate year.
changes as (
    select
        later.area,
        later.year + 1 as year,
        later.sex,
        later.residents - earlier.residents as change
    from residents as later
    inner join residents as earlier
        on later.area = earlier.area and later.sex = earlier.sex and later.year = earlier.year + 1
),

whole_levels as (
    select * from changes
    inner join areas using (area)
    qualify sum(smallest_areas) over (partition by level, year, sex) = (select max(smallest_areas) from areas)
),

finest as (
    select * from whole_levels
    qualify (depth, level) = max((depth, level)) over (partition by year, sex)
),

available as (
    select
        area,
        year,
        sex,
        count_if(nationality = 'total') = 3 as has_everyone,
        bool_or(component = 'net_migrants' and nationality = 'total')
        and not bool_or(component = 'net_migrants' and nationality = 'citizen') as moves_include_foreigners
    from counts
    group by all
),

allocated as (
    select
        area,
        year,
        sex,
        change
        + (coalesce(net_entries, sum(change) over nation) - sum(change) over nation)
        * coalesce({{ ratio('abs(change)', 'sum(abs(change)) over nation') }}, 1 / count(*) over nation) as inflow
    from finest
    left join {{ ref('int_foreign_entries') }} using (year, sex)
    left join available using (area, year, sex)
    window nation as (partition by year, sex)
    -- The register would count foreigners' moves a second time, where they cannot be taken out of `moves`.
    qualify
        not bool_or(coalesce(moves_include_foreigners, false)) over nation
        and (
            '{{ setting("estimates_foreign_inflow") }}' = 'register'
            or not bool_and(coalesce(has_everyone, false)) over nation
        )
)

select
    ancestor as area,
    year,
    sex,
    sum(inflow) as inflow
from allocated
inner join {{ ref('int_area_ancestors') }} using (area)
group by all

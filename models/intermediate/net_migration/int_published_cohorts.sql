-- Published survival ratios and net migration rates, with the censuses' counts where they have the same cohorts.
{% set keys = period_keys() %}
{% set populations = ['start_population', 'end_population'] %}

with cohorts as (
    select * from {{ ref('int_cohorts') }}
),

-- An area without ratios of its own takes those of the nearest area above it.
ratios as (
    select
        pairs.area,
        start_year,
        end_year,
        nationality,
        sex,
        age_from,
        coalesce(age_to, 999) as last_age,
        survival_ratio,
        ancestor as survival_from
    from {{ ref('int_census_pairs') }} as pairs
    inner join {{ ref('int_area_ancestors') }} using (area)
    inner join (select * rename (area as ancestor) from {{ ref('stg_survival_ratios') }})
        using (ancestor, start_year, end_year, nationality, sex)
    qualify steps = min(steps) over (partition by pair)
),

with_both_sexes as (
    select * from ratios
    union all by name
    select
        area,
        start_year,
        end_year,
        nationality,
        'total' as sex,
        age_from,
        last_age,
        {{ shared_value('survival_from') }} as survival_from
    from ratios
    anti join (
        select * from ratios
        where sex = 'total'
    ) using (area, start_year, end_year, nationality)
    group by area, start_year, end_year, nationality, age_from, last_age
    having count(*) = 2
),

counted as (
    select
        *,
        'published_survival' as survival_source
    from with_both_sexes
    inner join ({{ sum_into_groups('cohorts', 'with_both_sexes', keys, populations) }})
        using ({{ keys }}, age_from, last_age)
),

rates as (
    select
        * exclude (age_to),
        coalesce(age_to, 999) as last_age
    from {{ ref('stg_net_migration_rates') }}
)

select mixed.* replace (coalesce(counted.survival_ratio, mixed.survival_ratio) as survival_ratio)
from ({{ survival_of_both_sexes('counted') }}) as mixed
inner join counted using ({{ keys }}, age_from, last_age)

union all by name
select
    *,
    'published_rates' as survival_source
from rates
left join ({{ sum_into_groups('cohorts', 'rates', keys, populations) }}) using ({{ keys }}, age_from, last_age)

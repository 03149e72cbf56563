-- The life table's ratios to the power k: the area's own, else that of the nearest area above it with deaths.
with pairs as (
    select * from {{ ref('int_census_pairs') }}
),

levels as (
    select
        area as deaths_area,
        kind,
        start_year,
        end_year,
        nationality,
        sex as deaths_sex,
        k
    from {{ ref('int_mortality_levels') }}
    inner join pairs using (pair)
    where is_credible
),

-- The country's level would make an area no different from the others, which is census survival again.
chosen as (
    select
        pair,
        deaths_area,
        k
    from pairs
    inner join {{ ref('int_area_ancestors') }} using (area)
    inner join levels using (kind, start_year, end_year, nationality)
    where ancestor = deaths_area and deaths_sex in (sex, 'total') and (steps = 0 or ancestor != {{ nation() }})
    qualify row_number() over (partition by pair order by steps, deaths_sex = 'total') = 1
),

fitted as (
    select
        cohorts.* replace (
            'balanced' as survival_source,
            pow(survival_ratio, k) as survival_ratio,
            survival_from || ', fitted to the deaths of ' || deaths_area as survival_from
        )
    from {{ ref('int_survival_schedules') }} as cohorts
    inner join chosen using (pair)
)

select * from ({{ survival_of_both_sexes('fitted') }})

-- The censuses that the estimates need, and any register's counts, by single age.
{% set census = 'area, nationality, sex, kind, year' %}

with bases as (
    select * from {{ ref('int_estimate_bases') }}
    semi join (select * exclude (year) rename (base_year as year) from {{ ref('int_estimate_years') }})
        using (area, sex, year)
),

needed as (
    select
        area,
        nationality,
        sex,
        kind,
        year
    from bases
    union all
    select
        area,
        nationality,
        sex,
        kind,
        unnest([earlier_year, later_year]) as year
    from {{ ref('int_estimate_pairs') }}
    semi join (select * rename (year as base_year) from bases) using (area, nationality, sex, base_year)
),

groups as (
    select * from {{ ref('int_population') }}
    semi join needed using ({{ census }})
    where by_age
)

select * from ({{ graduated('groups', census) }})

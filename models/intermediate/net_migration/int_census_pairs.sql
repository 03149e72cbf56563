-- Each area's consecutive censuses. No pair steps over a general census that the area missed.
with censuses as (
    select * from {{ ref('int_censuses') }}
),

general_censuses as (
    select distinct
        level,
        year,
        nationality,
        sex
    from censuses
    where is_general
),

pairs as (
    select
        level,
        area,
        kind,
        year as start_year,
        lead(year) over (partition by area, nationality, sex order by year) as end_year,
        nationality,
        sex
    from censuses
    qualify end_year is not null
)

select
    pairs.*,
    end_year - start_year as years,
    row_number() over (order by {{ period_keys() }})::integer as pair
from pairs
anti join general_censuses as general
    on
        pairs.level = general.level and pairs.nationality = general.nationality and pairs.sex = general.sex
        and general.year between start_year + 1 and end_year - 1

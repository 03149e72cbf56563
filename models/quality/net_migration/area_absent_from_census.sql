-- An area that lacks a census which most of its level took, or the only other one that could pair with its own.
with censuses as (
    select * from {{ ref('int_censuses') }}
),

areas as (
    select
        level,
        area,
        nationality,
        sex,
        count(*) as censuses_taken
    from censuses
    group by all
)

select
    'warning' as severity,
    area,
    year,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from areas
inner join (select distinct * exclude (area, kind) from censuses) using (level, nationality, sex)
anti join censuses using (area, year, nationality, sex)
where is_general or censuses_taken = 1
group by area, year

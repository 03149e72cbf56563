with summed as (
    select
        area,
        year,
        kind,
        nationality,
        sex,
        {{ strict_sum('population') }} as by_age
    from {{ ref('populations') }}
    group by all
)

select * from summed
inner join {{ ref('population_totals') }} using (area, year, kind, nationality, sex)
where {{ differs('by_age', 'population') }}

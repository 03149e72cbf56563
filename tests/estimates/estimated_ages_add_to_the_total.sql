-- The fit's row margin: an area's ages add up to its total, in fractions and in whole persons.
with sums as (
    select
        area,
        year,
        nationality,
        sex,
        {{ strict_sum('population') }} as summed,
        {{ strict_sum('whole_persons') }} as summed_whole
    from {{ ref('population_estimates') }}
    group by area, year, nationality, sex
)

select * from sums
left join {{ ref('population_estimate_totals') }} using (area, year, nationality, sex)
where population is null or abs(summed - population) > 1e-3 or summed_whole != whole_persons

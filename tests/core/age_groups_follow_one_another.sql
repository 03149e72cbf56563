select * from {{ ref('populations') }}
qualify
    age_from != lag(coalesce(age_to, 998) + 1, 1, 0)
        over (partition by area, year, kind, nationality, sex order by age_from)

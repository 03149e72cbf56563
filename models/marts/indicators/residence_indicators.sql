with counts as (
    select
        area,
        year,
        nationality,
        sex,
        {% for measure in [
            'with_duration', 'under_1_year', 'with_place', 'from_other_area', 'with_both', 'recent_from_other_area',
            'returned',
        ] %}
            max(if(measure = '{{ measure }}', value, null)) as {{ measure }},
        {% endfor %}
        by_age,
        age_from,
        age_to
    from {{ ref('int_residence') }}
    group by all
)

select
    level,
    area,
    area_name,
    year,
    nationality,
    sex,
    by_age,
    age_from,
    age_to,
    under_1_year as recent_residents,
    {{ per_cent('under_1_year', 'with_duration') }} as recent_share,
    from_other_area as earlier_elsewhere,
    {{ per_cent('from_other_area', 'with_place') }} as earlier_elsewhere_share,
    recent_from_other_area as recent_migrants,
    {{ per_cent('recent_from_other_area', 'with_both') }} as recent_migrant_share,
    returned as return_migrants,
    {{ per_cent('returned', 'with_both') }} as return_share
from counts
inner join {{ ref('areas') }} using (area)
order by area, year, nationality, sex, by_age, age_from

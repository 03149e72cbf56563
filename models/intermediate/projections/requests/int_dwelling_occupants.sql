-- Who moves into one dwelling, by sex and single age. The user's rows for `standard` replace the built-in ones.
with given as (
    select * from {{ ref('stg_dwelling_occupants') }}
),

occupants as (
    select * from given
    union all by name
    select
        'standard' as dwelling_type,
        'total' as sex,
        age_from,
        age_to,
        {{ setting('persons_per_dwelling') }} * per_cent / 100 as persons
    from {{ ref('usual_occupants') }}
    where 'standard' not in (select given.dwelling_type from given)
),

-- An open group runs to 84, and for ten years at least.
spans as (
    select
        *,
        generate_series(age_from, coalesce(age_to, greatest(age_from + 9, 84))) as ages
    from occupants
)

select
    dwelling_type,
    sexes.sex,
    unnest(ages)::integer as age,
    persons::double / len(ages) / if(spans.sex = 'total', 2, 1) as persons
from spans
inner join {{ both_sexes() }} on spans.sex in (sexes.sex, 'total')

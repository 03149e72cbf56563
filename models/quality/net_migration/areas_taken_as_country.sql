-- Japan's prefectures are built in, so a missing one is noticed. Elsewhere nothing says what is missing.
select if(level in ('country', 'world'), 'note', 'warning') as severity
from {{ ref('areas') }}
where
    parent is null and exists (select 1 from {{ ref('int_comparison_pools') }})
    and (
        level not in ('country', 'world')
        or area != 'JP' and area not in (select given.area from {{ ref('stg_population') }} as given)
    )

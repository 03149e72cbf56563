-- What was assumed about a component that was not given as the estimates need it. Each is a note of its own name.
select
    assumption as issue,
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where
    assumption in (
        'apportioned', 'from_one_year', 'split_by_sex', 'from_register', 'shared_by_census', 'everyone_for_citizens',
        'citizens_only', 'groups_split', 'between_cohorts', 'without_ages', 'totals_only', 'by_register_growth'
    )

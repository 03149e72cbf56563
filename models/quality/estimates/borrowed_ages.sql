-- Ages came from a borrowed schedule, or from graduation.
select
    'note' as severity,
    assumption as cause,
    assumption as variant,
    *
from {{ ref('int_assumption_spans') }}
where
    assumption in (
        'graduated', 'life_table', 'old_life_table', 'model_mortality', 'census_net_rates',
        'register_net_rates', 'estimate_net_rates', 'moves_of_another_year'
    )

-- The estimates start from a register's count, or from a loaded estimate.
select
    'note' as severity,
    assumption as cause,
    replace(assumption, '_as_base', '') as kind,
    *
from {{ ref('int_assumption_spans') }}
where assumption in ('register_as_base', 'estimate_as_base')

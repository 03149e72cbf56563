-- Net moves include what the recorded components miss of the register's growth.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'by_register_growth'

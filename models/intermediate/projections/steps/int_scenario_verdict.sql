-- Fails, with every fault's file, line and remedy. Only the steps wait for it, as the rates read no assumption.
with faults as (
    select * from {{ ref('int_scenario_faults') }}
    union all by name
    select * from {{ ref('int_assumption_faults') }}
    union all by name
    select * from {{ ref('int_goal_requests') }}
    where fault is not null
),

lines as (
    select
        source_file,
        source_line,
        '  ' || said(
            'scenarios.fault', json_object('file', source_file, 'line', source_line, 'words', said(fault, details))
        ) as line
    from faults
)

select
    if(count(*) = 0, true, error('idou: ' || concat_ws(
        chr(10),
        said('scenarios.faults', json_object('count', count(*))),
        string_agg(line, chr(10) order by source_file, source_line, line)
    ))) as is_sound
from lines

-- name: words
select unnest([level, control_level, scenario]) from raw.scenarios

-- name: unknown
select unnest([level, control_level]) from raw.scenarios
except
select level from raw.areas

-- name: rename
update raw.scenarios set
    level = if(level = $written, $level, level),
    control_level = if(control_level = $written, $level, control_level)

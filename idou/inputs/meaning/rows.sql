-- name: spread
with numbered as (
    -- Two cells with one key stay two rows, so that they are compared.
    select *, row_number() over (partition by measure, {keys} order by source_line) as occurrence
    from facts
)

select {keys}, min(source_line) as source_line, {values}
from numbered
group by {keys}, occurrence
order by source_line, {keys}

-- name: measure
any_value(value) filter (measure = '{measure}') as {column}

select
    concat_ws('–', year, nullif(last_year, year)) as years,
    in_language(message, message_ja) as warning
from area_issues(getvariable('area'))
where severity = 'warning' and is_own

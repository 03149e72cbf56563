select
    area,
    scenario,
    is_quoted,
    -- The findings round these themselves: 2,034.6 is about 2,030, and 2,035 is about 2,040.
    arg_max_null(population, year) as last_persons,
    arg_max_null(lower_80, year) as last_lower,
    arg_max_null(upper_80, year) as last_upper,
    arg_max(growth_rate, year) as growth_rate,
    arg_min(share_65_up, year) as first_share_65_up,
    arg_max(share_65_up, year) as last_share_65_up,
    arg_max(women_20_39_change, year) as women_20_39_change,
    last(in_language(interval_note, interval_note_ja) order by year) as interval_note,
    list(year order by year) as years,
    list(round(population) order by year) as persons,
    list(round(lower_80) order by year) as lower,
    list(round(upper_80) order by year) as upper
from projection_summary
semi join areas using (level, area)
group by all
having count(*) > 1
order by all

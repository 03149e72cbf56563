select * from report_periods
order by all

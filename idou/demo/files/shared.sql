-- Age labels, as the input tables spell them.
create or replace macro single_age(age, open_age) as
case when age >= open_age then open_age || '+' else age::varchar end;

create or replace macro five_year_age(age, open_age) as
case when age >= open_age then open_age || '+' else (age - age % 5) || '-' || (age - age % 5 + 4) end;

create or replace macro abridged_age(age, open_age) as
case when age = 0 then '0' when age < 5 then '1-4' else five_year_age(age, open_age) end;

-- Sorts labels by age. It is null for `unknown` and `total`, which so come last.
create or replace macro first_age(label) as
try_cast(split_part(rtrim(label, '+'), '-', 1) as integer);

-- Ysmere was formed from two parishes just after the first census, which counts them apart.
create or replace macro area_at_the_time(area, year, is_inland) as
case when area = 'ZZ33' and year = 1985 then if(is_inland, 'ZZ35', 'ZZ36') else area end;

-- Grids to join counts to, so that a cell with nobody in it is a zero and not a missing row.
create or replace view ages as
select distinct age from mortality;

create or replace view strata as
select area, year, nationality, sex
from population
where age = 0;

-- Events are published by year until 2014, and by month from then on.
create or replace view yearly_cells as
select * from strata
where year < 2015;

create or replace view monthly_cells as
select area, year, month, nationality, sex
from strata
cross join generate_series(1, 12) as months (month)
where year >= 2015;

-- name: create_records
create schema if not exists raw;

create or replace table raw.files (
    file varchar, input_table varchar, layout varchar, priority integer, row_count bigint,
    first_year integer, last_year integer, sha256 varchar
);

create or replace table raw.count_days (source_file varchar, year integer, month integer, day integer);

create or replace table raw.notes (
    severity varchar, issue varchar, message varchar, area varchar, year integer, amount double,
    message_ja varchar, cause varchar
)

-- name: create_table
create or replace table raw.{table} ({columns}, source_file varchar, source_line integer, priority integer)

-- name: insert
insert into raw.{table} by name
select *, ? as source_file, ? as priority from batch

-- name: insert_with_basis
insert into raw.{table} by name
select
    -- An event is the same fact whether or not its interval of one year is written out.
    * replace (if(basis = 'event', coalesce(interval_years, 1), interval_years) as interval_years),
    ? as source_file,
    ? as priority
from batch

-- name: record_file
insert into raw.files select ?, ?, ?, ?, count(*), min({year}), max({year}), ? from batch

-- name: record_day
insert into raw.count_days values (?, ?, ?, ?)

-- name: record_notes
insert into raw.notes by name select * from found

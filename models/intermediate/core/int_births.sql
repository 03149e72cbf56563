-- Births in calendar years at every level, as totals and by the mother's age.
with completed as (
    {{ complete_events(ref('stg_births'), 'area, year, nationality, sex', zero_when='age_to < 15 or age_from >= 45') }}
)

select * rename (value as births) from completed

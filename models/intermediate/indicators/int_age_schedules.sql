-- Migrants and population on the age groups that they share, in three scopes: all moves between a level's areas
-- (`nation`), moves out of an area (`out`), and moves between the areas within it (`within`).
{{ age_schedules(ref('int_area_age_moves'), {'out': 'out_migrants', 'within': 'within_area'}) }}

select * exclude (role, place) from member_figures
where role != 'part'
qualify count(*) over () > 1
order by role != 'own', role != 'parent', place

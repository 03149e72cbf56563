select * exclude (role, place) from member_figures
where role = 'part'
order by place

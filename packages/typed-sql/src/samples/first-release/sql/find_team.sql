-- A team and its people.
--
-- name: is the team's, nick: the person's.
select t.name, d.nick, d.level
from team t
  left join dev d on d.team_id = t.id
where t.id = $1;

insert into dev (id, team_id, nick, level, tags, doc) values ($1, $2, $3, $4, $5, $6) returning *

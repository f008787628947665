select count(*), max(joined) as "latest!" from dev where tags @> $1 and tags <@ array['a', '@b']

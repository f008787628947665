-- name: ListNicks :many
select nick from dev where id = any($1) order by id limit $2;

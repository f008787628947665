-- Queries on the people who write.

-- name: CreateAuthor :one
INSERT INTO author (name, bio) VALUES (@name, @bio) RETURNING *;

-- Null if there is none.
-- name: GetAuthorByID :one
SELECT * FROM author WHERE id = $1;

-- name: ListAuthors :many
-- A filter that is null is left out.
SELECT id, name
FROM author
WHERE (sqlc.narg('prefix')::text IS NULL OR name LIKE sqlc.narg('prefix') || '%')
  -- @unused is only a comment
  AND name <> '@nobody'
ORDER BY id
LIMIT @limit :: int OFFSET sqlc.arg(offset)::int;

-- name: RenameAuthor :execresult
UPDATE author SET name = @newName WHERE id = $1 RETURNING old.name;

-- name: LockAuthor :exec
SELECT pg_advisory_xact_lock(@id::int), 1 + 1, 2 + 2;

-- name: Delete :execrows
DELETE FROM author WHERE id=@id

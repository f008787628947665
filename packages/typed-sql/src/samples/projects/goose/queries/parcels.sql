-- name: ListSenders :many
SELECT sqlc.embed(s), sqlc.embed(p)
FROM sender s LEFT JOIN parcel p ON p.sender_id = s.id
WHERE s.email IN (sqlc.slice(emails));

-- name: AddParcels :copyfrom
INSERT INTO parcel (sender_id, state, labels) VALUES ($1, $2, $3);

-- name: Move :one
UPDATE parcel SET state = @state WHERE id = @id RETURNING sqlc.embed(parcel), xmax <> 0 AS locked;

-- name: Purge :execrows
DELETE FROM parcel WHERE id IN (SELECT id FROM parcel WHERE state = 'delivered' LIMIT @batch!);

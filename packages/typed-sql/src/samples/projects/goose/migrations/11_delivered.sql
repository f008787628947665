-- +goose NO TRANSACTION
-- +goose Up
ALTER TYPE parcel_state ADD VALUE 'delivered';
CREATE INDEX CONCURRENTLY parcel_open ON parcel (sender_id) WHERE state <> 'delivered';

-- +goose Down
DROP INDEX parcel_open;

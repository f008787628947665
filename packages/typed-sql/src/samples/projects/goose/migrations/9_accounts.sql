-- +goose Up
CREATE EXTENSION IF NOT EXISTS citext;
CREATE EXTENSION IF NOT EXISTS "uuid-ossp";
CREATE TYPE parcel_state AS ENUM ('booked', 'moving');
CREATE TABLE sender (
    id uuid PRIMARY KEY DEFAULT uuid_generate_v4(),
    email citext NOT NULL UNIQUE,
    note text
);

-- +goose Down
DROP TABLE sender;
DROP TYPE parcel_state;

-- +goose Up
CREATE TABLE parcel (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    sender_id uuid NOT NULL REFERENCES sender,
    state parcel_state NOT NULL DEFAULT 'booked',
    labels varchar(20)[] NOT NULL DEFAULT '{}',
    changed_at timestamptz
);

-- +goose StatementBegin
CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.changed_at = now();
    RETURN NEW;
END
$$;
-- +goose StatementEnd
CREATE TRIGGER stamp BEFORE UPDATE ON parcel FOR EACH ROW EXECUTE FUNCTION stamp();

GRANT SELECT ON parcel TO reporting;
CREATE POLICY moving_only ON parcel TO courier USING (state = 'moving');

-- +goose Down
DROP TABLE parcel;
DROP FUNCTION stamp;

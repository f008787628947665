import { readField } from "../field.ts";
import { readEarlierValue } from "../values.ts";
import { AFTER_NAME, type Form } from "./form.ts";

/** A key that is given as data, beside its value. */
export const NAMED_FORMS: Form[] = [
  {
    name: "name and typed value, as OpenTelemetry writes them",
    example: '{"key": "db.password", "value": {"stringValue": "«hunter2»"}}',
    before: AFTER_NAME,
    after: /", ?"value": ?\{ ?"\w*value": ?/iy,
    read: readField,
  },
  {
    name: "name and value",
    example: '{"name": "PGPASSWORD", "value": "«hunter2»"}',
    before: AFTER_NAME,
    after: /["']?(?:,? ?"?\w*type"?[:=] ?"\w+")?,? *["']?(?:\w*value|args)["']? ?(?::|=>?) */iy,
    read: readField,
  },
  {
    name: "value and name",
    example: '{"value": "«hunter2»", "name": "PGPASSWORD"}',
    before: /(?<=", ?"(?:name|key)": ?"|" (?:name|key)=")/iy,
    after: /" ?(?:\}|\/>)/y,
    read: readEarlierValue,
  },
  {
    name: "name and value, on two lines",
    example: "- name: DB_PASSWORD\n  value: «hunter2»",
    before: AFTER_NAME,
    after: /["']?,?\s*$/y,
    nextLine: /["']?\w*value["']? *[:=] */iy,
    read: readField,
  },
];

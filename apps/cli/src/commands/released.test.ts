// What the first release of `connstr convert` wrote, and users have stored.
import { explain } from "@x/connstr";
import { expect, test } from "vitest";
import { readDotenv } from "../input/dotenv.ts";

const POSTGRES =
  "host=db.example.com:5432 user=app password=p${w} #; database=shop sslmode=require";

const list = (text, env) =>
  explain(text, { showSecrets: true, env })
    .fields.map(({ name, value }) => `${name}=${value}`)
    .join(" ");

test.each([
  ["postgresql://app:p%24%7Bw%7D%20%23%3B@db.example.com:5432/shop?sslmode=require", POSTGRES],
  [
    "host=db.example.com port=5432 dbname=shop user=app password='p${w} #;' sslmode=require",
    POSTGRES,
  ],
  [
    "jdbc:postgresql://db.example.com:5432/shop?user=app&password=p%24%7Bw%7D%20%23%3B&sslmode=require",
    POSTGRES,
  ],
  [
    "mongodb://app:p%2Fw@db.example.com?replicaSet=rs0",
    "host=db.example.com user=app password=p/w replicaSet=rs0",
  ],
  [
    "sqlserver://db.example.com?instanceName=EXPRESS&databaseName=shop&user=app&password=p%3Bw&encrypt=true",
    "host=db.example.com instance=EXPRESS user=app password=p;w database=shop",
  ],
  ["sqlite:///%3Amemory%3A", "database=:memory:"],
  ["sqlite:///C%3A%5Cdata%5Capp.db", "database=C:\\data\\app.db"],
])("%s opens whole", (text, fields) => {
  expect(list(text)).toContain(fields);
});

test("its exports open whole as an .env file", () => {
  const saved =
    "export PGHOST='db.example.com'\nexport PGPORT='5432'\nexport PGDATABASE='shop'\nexport PGUSER='app'\nexport PGPASSWORD='p${w} #;'\nexport PGSSLMODE='require'";
  expect(list("", readDotenv(saved, { name: "DATABASE_URL", label: "File" }))).toBe(POSTGRES);
});

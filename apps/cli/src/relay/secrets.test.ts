import { createConfig } from "@x/pg-connection";
import { expect, test } from "vitest";
import { holdsSecret } from "./secrets.ts";

test.each([
  ["secret", "DB_PASSWORD=secret", true],
  ["secret", "DSN=host=db password=secret user=app", true],
  ["p(w)*", "URL=redis://:p%28w%29%2A@cache", true],
  ["secret", "JWT_SECRET=not-so-secret", false],
  ["test", "NODE_ENV=test", false],
  ["postgres", "PATH=/usr/lib/postgres/bin", false],
  ["my_shop_dev", "PATH=/home/me/my_shop_dev/node_modules/.bin", false],
  ["my_shop_dev", "POSTGRES_PASSWORD=my_shop_dev", true],
  ["Zq7vKx2m", "ANYTHING=before-Zq7vKx2m-after", true],
  ['Zq7v"Kx}2m', 'ADO=Server=db;Password="Zq7v""Kx}2m"', true],
  ['Zq7v"Kx}2m', 'ODBC=Server=db;PWD={Zq7v"Kx}}2m}', true],
  ["Zq7v%41Kx2m", "URL=postgres://app:Zq7v%2541Kx2m@db", true],
  ["Zq7vKx2m", "DB_PASSWORD=another", false],
])("the password %s in %s: %s", (password, line, expected) => {
  const config = createConfig({ host: "db.example.com", user: "my_shop_dev", password });
  const [name, value] = line.split(/=(.*)/);
  expect(holdsSecret(name, value, config)).toBe(expected);
});

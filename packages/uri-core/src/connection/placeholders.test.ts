import { expect, test } from "vitest";
import { isPlaceholder, isUnexpandedVariable } from "../internal.ts";

test.each([
  "[YOUR-PASSWORD]",
  "[password]",
  "<ENTER-SQL-USER-PASSWORD>",
  "<your password>",
  "{your_password}",
  "{{ db.password }}",
  "{{ .Values.password }}",
  "YOUR_PASSWORD",
  "YOUR_DB_PASS",
  "your-postgres-password",
  "pscale_pw_********",
  "********",
  "••••••",
  "show-password",
])("%s is a placeholder", (value) => {
  expect(isPlaceholder(value)).toBe(true);
});

test.each([
  "${PW}",
  "${PW:-dev}",
  "${{ Postgres.PGPASSWORD }}",
  "$(DB_PW)",
  "$DB_PW",
  "$PGPASSWORD",
  "${process.env.PW}",
  "${db.password:dev}",
  "#{password}",
  "$env:PW",
  "%PGPASSWORD%",
  "%env(resolve:PW)%",
])("%s is a variable", (value) => {
  expect(isUnexpandedVariable(value)).toBe(true);
});

test.each([
  "",
  "password",
  "[Zq7v]",
  "<a>b",
  "{x9!k}",
  "*",
  "pa$word",
  "$ECRET",
  "$2b$10",
  "a${B}",
  "%Zq7v%",
])("%j may be a real password", (value) => {
  expect([isPlaceholder(value), isUnexpandedVariable(value)]).toEqual([false, false]);
});

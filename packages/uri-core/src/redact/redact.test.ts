import { describe, expect, test } from "vitest";
import { redact } from "../index.ts";
import { conceal, HARMLESS, reveal, SECRETS } from "./samples/index.ts";

// What stands between « and » must be hidden, and nothing else.
test.each([
  "mysql://app:«Zq9x+t/e4=»@db.example.com:3306/shop",
  "postgres://app:«left@Zq9x»@db.example.com/shop?application_name=job@night",
  "postgres://app:«a@b?k=v»@db.example.com/shop",
  "postgres://app:«4821/x»@db.example.com/shop",
  "postgres://app:«two words»@db.example.com/shop",
  "postgres://app:«a@b.c d»@db.example.com/shop",
  "postgres://app:«x://y»@db",
  "postgres://a[b:«pw»@db",
  "postgres://a/b:«pw»@db:5432",
  "postgres://app:«secr»",
  "postgres://app:«a ://b»@db/shop",
  "postgres://app:«longer-than-a-port/x=»",
  "postgres://db:port/shop",
  "postgres://app:«wrapped\nbase64»@db/shop",
  "postgres://app:«a@b;c=d»@db",
  'connect "mysql://app:«"a»@db:3306/x" failed',
  "dial postgres://app:«pw»@db.example.com:5432: refused, mail ops@example.com",
  "redis://:«pw»@[::1/0",
  "postgres://app:«pw»@db.example.com:54x2/shop",
  "postgres://app:«pw»@/shop?host=/run&user=a@b",
  "postgres://db/shop?password=«a&b c»&sslpassword=«d»&sslkey=a.key&passfile=x",
  "postgres://db/shop?%70assword=«pw»",
  "host=db password=«'left \\' x=y'» dbname=shop",
  "host=db password = «two words» dbname=shop",
  "host=db password=«a\\ b;c=d» dbname=shop",
  "host=db password=«'never closed dbname=shop»",
  "jdbc:sqlserver://db:1433;user=app@db;password=«{a}};b=c}»;encrypt=true",
  "sqlserver://db;pwd=«a{;k=}b»;user=app",
  "Server=db; Password=«two words»; User Id=app",
  "jdbc:mysql://address=(host=db)(password=«a b»)/shop",
  "jdbc:oracle:thin:app/«Zq9x»@//db.example.com:1521/shop",
  'jdbc:oracle:thin:app/«"a@b c"»@db:1521:ORCL',
  "jdbc:oracle:thin:@//db:1521/shop",
  "app:«p/w»@tcp(db:3306)/shop",
  "redis:«Zq9x»@?host[a:26379]&host[b:26379]&redis_sentinel=main&auth=«hunter»",
  "cannot reach redis://app:«Zq9x»@cache.example.com/0 after 3 tries, mail ops@example.com",
  "cannot reach redis://app:«Zq9x»@cache.example.com:6379, mail ops@example.com",
  "tried amqp://a:«one»@x.example.com/v and amqp://b:«two»@y.example.com/v",
  "GET https://example.com:8443/a?next=postgres://u:«pw»@db/x",
  "login with password=«abc» failed",
  "export PGPASSWORD=«abc»\r\nexport PGUSER=app",
  '{"url":"redis://u:«pw»@db/0","to":"a@example.com","at":"12:00","password":"«a\\"b»"}',
  '{"url":"redis://db/0?password=«pw»","n":1}',
  "{ host: 'db', password: '«it\\'s, a}»', port: 5432 }",
  "  password: `«a'b\"c»`,",
  "{'user': 'app', 'password': '«a b»'}",
  '{:password => "«a b»", "api_key"=>"«c»"}',
  'Config{Password:"«a b»", Host:"db"}',
  '{"msg":"cfg {\\"password\\":\\"«a\\\\\\"b»\\",\\"a\\":1}"}',
  "db:\n  POSTGRES_PASSWORD: «two words»\r\n  - secret: «x»\n  user: app",
  "login with password: «abc» failed",
  "password:\nuser: app",
  "duplicate key: 5, pass: 12, tokens: 7",
  "primary_conninfo = 'user=rep password=«''two words''» host=db'",
  'run "psql password=«\\"two words\\"» host=db" failed',
  "password=«''» host=db",
  "mongodb://db/?authMechanismProperties=AWS_SESSION_TOKEN:«abc»",
  "mssql+pyodbc:///?odbc_connect=UID%3Dapp%3BPWD%3D«a%3Bb»&autocommit=true",
  "GET /cb?to=postgres%3A%2F%2Fapp%3A«p%40ss»%40db%3A5432 and https%3A%2F%2Fexample.com%3A8443",
  "postgres%3A//app%3A«pw»%40db/shop",
  "to=redis%3A%2F%2Fdb%2F0%3Ftoken%3D«abc»%26n%3D1",
  "mongodb://db/?authMechanismProperties=AWS_SESSION_TOKEN%3A«abc»",
  "odbc_connect=UID%3Dapp%3BPassword+%3D+«a+b»%3B",
  "next=https%3A%2F%2Fexample.com%3A8443%2Fhome%3Femail%3Dbob%40example.com",
  "postgres://app:«a%3Ab%40c%2F»@db:5432/shop?options=-c%20search_path%3Da",
  "postgres://token:«pw»@db/shop",
  "https://example.com:8443/a?b=c",
  "see http://localhost:3000, or mailto:help@example.com",
  "postgres://app@[::1]:5432/shop",
  "postgres://app@db:5432/shop?user=a@b",
  "postgres://app@corp:«pw»@db",
  "ssh://git@example.com/a at 12:00:01",
  "'mysql://app:«ab@cd.ef', gh»@db.example.com/shop'",
  "user:«password»@db.example.com",
  'DB_PASSWORD=«"Zq7v\nKx2m"»\nDB_HOST=db',
  "-----BEGIN RSA PRIVATE KEY-----\nProc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,AB12\n\n«MIIZq7v+/Kx2m»\n«Wn4t==»\n-----END RSA PRIVATE KEY-----\nDone",
  "app:«pw»@db",
])("%s", (marked) => {
  expect(redact(reveal(marked))).toBe(conceal(marked));
});

test("an error is refused with a hint on how to pass it", () => {
  const hint = expect.stringContaining("redact(inspect(value))");
  expect(() => redact(new Error("no"))).toThrow(
    expect.objectContaining({ reason: "INVALID_ARGUMENT", hint }),
  );
});

test("NULs that start a truncated log stay, and hide nothing from a rule", () => {
  expect(redact("\0\0db:5432:shop:app:pw")).toBe("\0\0db:5432:shop:app:***");
});

describe.each([
  ["as it is", (text) => text],
  ["with CRLF", (text) => `${text}\n`.replaceAll("\n", "\r\n")],
  ["amid other lines", (text) => `started\n${text}\nstopped by ann@example.com\n`],
  ["in a JSON string", (text) => JSON.stringify({ msg: text, by: "ann@example.com" })],
])("a sample, %s,", (_, wrap) => {
  test("loses its secrets and nothing else", () => {
    expect(SECRETS.map((marked) => redact(wrap(reveal(marked))))).toEqual(
      SECRETS.map((marked) => wrap(conceal(marked))),
    );
  });
  test("stays whole if it has none", () => {
    expect(HARMLESS.map(wrap).filter((text) => redact(text) !== text)).toEqual([]);
  });
});

test.each([
  ['{"password": 123456, "token": null}', '{"password": "***", "token": null}'],
  ['{"msg":"{\\"password\\":-1.5e3}"}', '{"msg":"{\\"password\\":\\"***\\"}"}'],
])("a number in JSON becomes a string: %s", (text, wanted) => {
  expect(redact(text)).toBe(wanted);
});

import { inspect } from "node:util";
import { expect, test } from "vitest";
import { parse, parseConninfo, resolveConnection } from "../index.ts";

const resolve = (text) => resolveConnection(text, { env: {} });

function failure(read, text) {
  try {
    return read(text);
  } catch (error) {
    expect(inspect(error)).not.toContain("Zq7v");
    return error;
  }
}

test.each([
  ["Uid=app;Pwd=Zq7v;Server=db.example.com", "ADO.NET"],
  ["User Id=app; Password=Zq7v; Server=db.example.com; Port=5432;", "ADO.NET"],
  ["Data Source=tcp:db.example.com,1433;Password=Zq7v", "ADO.NET"],
  ["Password='Zq7v; a=b';Host=db.example.com", "ADO.NET"],
  ["user=app;password=Zq7v;host=db.example.com", "ADO.NET"],
  ["user=app; password=Zq7v; host=db.example.com; ssl mode=require", "ADO.NET"],
  ["password=Zq7v==;host=db.example.com", "ADO.NET"],
  ["Password=Zq7v's;Host=db.example.com;Username=o'neil", "ADO.NET"],
  ["AccountName=shop;AccountKey=Zq7v==", "ADO.NET"],
  ["Driver={PostgreSQL Unicode};Server=db.example.com;Pwd={Zq7v}", "ODBC"],
  ["DSN=shop;PWD=Zq7v", "ODBC"],
  ["pgsql:host=db.example.com;password=Zq7v", "PDO"],
  ["dbi:Pg:dbname=shop;password=Zq7v", "DBI"],
  [":memory:", "SQLite"],
  ["cache.example.com:6380,password=Zq7v=,ssl=True", "StackExchange.Redis"],
  ["localhost,password=Zq7v", "StackExchange.Redis"],
  ["app:Zq7v x@tcp(db.example.com:3306)/shop", "Go"],
  ["app:Zq7v@unix(/run/mysql.sock)/shop", "Go"],
  ["jdbc:postgresql://db.example.com/shop?password=Zq7v", "JDBC"],
  ["file:dev.db?mode=ro", "SQLite"],
  ["sqlite::memory:", "SQLite"],
])("%s is told to be for %s", (text, owner) => {
  const error = { reason: "UNSUPPORTED_SCHEME", message: expect.stringContaining(owner) };
  expect(failure(resolve, text)).toMatchObject(error);
  expect(failure(parse, text)).toMatchObject(error);
  expect(failure(parseConninfo, text)).toBeInstanceOf(Error);
});

test("another database's URL is sent to the package that connects with it", () => {
  expect(failure(resolve, "mysql://app:Zq7v@db.example.com").hint).toContain("@x/driver-options");
});

// The drop-in reads these, as its peer does.
test.each([
  ["https://project.example.com", "web API"],
  ["ecto://app:Zq7v@db.example.com/shop", "Ecto"],
  ["./dev.db", "SQLite"],
])("resolving tells that %s is for %s", (text, owner) => {
  expect(failure(resolve, text).message).toContain(owner);
});

test.each(["prisma+postgres", "prisma"])("%s: is sent to the direct string", (scheme) => {
  const text = `${scheme}://accelerate.example.com/?api_key=Zq7v`;
  expect(failure(resolve, text).hint).toContain("direct");
});

test.each([
  "DATABASE_URL: postgres://app:Zq7v@h/shop",
  "`postgres://app:Zq7v@h/shop`",
  '{"url":"postgresql://app:Zq7v@h/shop"}',
])("%s is told to pass the URI alone", (text) => {
  expect(failure(resolve, text).hint).toBe("Pass the URI alone");
});

test.each([
  ["password=a;b=c host=h", "a;b=c"],
  ["password=endpoint=ep-1;pw host=h", "endpoint=ep-1;pw"],
  ["password='a;host=b' host=h", "a;host=b"],
  ["host=h password=a;user=b", "a;user=b"],
  ["password=a; host=h user=app", "a;"],
  ["password=a;db=b host=h", "a;db=b"],
  ["password=a,b=c", "a,b=c"],
  ["password=a@tcp(b)", "a@tcp(b)"],
])("%s is still libpq's", (text, password) => {
  expect(parseConninfo(text).password).toBe(password);
});

test.each([
  ["app:pw@h:5432/shop", "app:pw@h:5432/shop"],
  ["h.example.com/shop", "h.example.com/shop"],
  ["postgress://app:pw@h/shop", "app:pw@h/shop"],
  ["postgres:/app:pw@h/shop", "app:pw@h/shop"],
  ["postgres//h/shop", "h/shop"],
  ["r2dbc:postgresql://h/shop", "h/shop"],
  ["db+postgresql://h/shop", "h/shop"],
  ["postgresqlext+pool://h/shop", "h/shop"],
  ["psycopg2://h/shop", "h/shop"],
])("%s is told to start with postgresql://, which works", (text, rest) => {
  expect(failure(resolve, text).hint).toBe("Start it with postgresql://");
  expect(parseConninfo(`postgresql://${rest}`).dbname).toBe("shop");
});

test.each([
  "mysql://app:pw@h/shop",
  "https://project.example.com",
  "r2dbc:mysql://h/shop",
  "postgress://h:port/shop",
  "localhost:5432:shop:app:Zq7v",
  "undefined?sslmode=require",
  '{"host":"h","password":"Zq7v"}',
])("%s is not, since that would not work", (text) => {
  const error = failure(resolve, text);
  expect(error).toBeInstanceOf(Error);
  expect(error.hint ?? "").not.toContain("postgresql://");
});

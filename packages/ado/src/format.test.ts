import { expect, test } from "vitest";
import { formatAdo, parseAdo } from "./index.ts";

const hosts = [{ host: "h" }];

test.each([
  'Data Source=h\\i,1;Initial Catalog=d;User ID=u;Password="a;b";Encrypt=Strict',
  "Data Source=[::1],1;Encrypt=true;TrustServerCertificate=yes",
  "Data Source=(localdb)\\v1;Encrypt=false",
  "Data Source=np:\\\\.\\pipe\\sql\\query;Encrypt=false",
  "Data Source=admin:h;Encrypt=true",
  'Host=a,b;Port=1;Username=u;Password="";SSL Mode=Require;Search Path=s',
  "Host=a:1,[::1]:2,c;Username=u;SSL Mode=Allow",
  "Server=/run/m;User ID=u;SSL Mode=None",
])("writes %s as it was read", (text) => {
  expect(formatAdo(parseAdo(text))).toBe(text);
});

test.each([
  [{ dialect: "sqlserver", hosts }, "Data Source=h"],
  [{ dialect: "sqlserver", hosts, sslMode: "verify-full" }, "Data Source=h;Encrypt=true"],
  [
    {
      dialect: "sqlserver",
      hosts,
      sslMode: "verify-full",
      properties: { "trust server certificate": "true" },
    },
    "Data Source=h;Encrypt=true",
  ],
  [
    { dialect: "postgresql", properties: { maxpoolsize: "5" } },
    "Host=localhost;Maximum Pool Size=5",
  ],
  [
    { dialect: "mysql", hosts, sslMode: "verify-ca", properties: { SslMode: "None" } },
    "Server=h;SSL Mode=VerifyCA",
  ],
])("writes %j", (value, text) => {
  expect(formatAdo(value)).toBe(text);
});

test.each([
  [{ sslMode: "disable" }, "UNSUPPORTED_PARAMETER"],
  [{ sslMode: "on" }, "INVALID_SSLMODE"],
  [{ sslMode: "allow", properties: { Encrypt: "true" } }, "CONFLICTING_PARAMETERS"],
  [{ properties: { App: "a", "Application Name": "b" } }, "CONFLICTING_PARAMETERS"],
  [{ properties: { Encrypt: "1" } }, "INVALID_SSLMODE"],
  [{ properties: { "x=1;Encrypt": "false" } }, "UNKNOWN_PARAMETER"],
  [{ properties: { Server: "other" } }, "INVALID_VALUE"],
  [{ properties: { Pooling: true } }, "INVALID_ARGUMENT"],
  [{ hosts: [{ host: "h;Encrypt=false" }] }, "PARSE_ERROR"],
  [{ hosts: [{ host: "h", port: 0 }] }, "INVALID_PORT"],
  [{ hosts: [...hosts, ...hosts] }, "INVALID_VALUE"],
  [{ hosts: "h" }, "INVALID_ARGUMENT"],
  [{ instance: "i,2" }, "INVALID_VALUE"],
  [{ password: 5 }, "INVALID_ARGUMENT"],
  [{ variant: "odbc" }, "INVALID_VALUE"],
  [{ dialect: "oracle" }, "INVALID_ARGUMENT"],
  [{ dialect: "postgresql", instance: "i" }, "INVALID_VALUE"],
  [{ dialect: "postgresql", hosts: [{ host: "/a,b" }] }, "INVALID_VALUE"],
  [{ dialect: "mysql", sslMode: "allow" }, "UNSUPPORTED_PARAMETER"],
  [{ dialect: "mysql", hosts: [{ host: "a", port: 1 }, { host: "b" }] }, "INVALID_VALUE"],
])("refuses %j", (value, reason) => {
  expect(() => formatAdo({ dialect: "sqlserver", hosts, ...value })).toThrow(
    expect.objectContaining({ reason }),
  );
});

// What the other @x packages share. It is not offered to programs, and may change in any release.
export { readAdoConnection, writeAdoConnection } from "./convert/convert.ts";
export { readForMssql } from "./read/mssql.ts";
export { unwrapOdbcUrl } from "./read/odbc-url.ts";

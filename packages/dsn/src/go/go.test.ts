import { expect, test } from "vitest";
import { convertDsnToGo, convertGoToDsn } from "../go.ts";

const OFF = "ssl-mode=DISABLED";

function run(convert, text, options?) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  return [convert(text, { ...options, onWarning }), ...warnings];
}

const refusal = (reason, words) =>
  expect.objectContaining({
    name: "ConnectionStringError",
    reason,
    message: expect.stringContaining(words),
  });

test.each([
  ["a:p@ss/w%41@tcp(h:1)/d?tls=false", `mysql://a:p%40ss%2Fw%2541@h:1/d?${OFF}`],
  ["a@srv:b:c@tcp(h)/d?tls=true", "mysql://a%40srv:b%3Ac@h/d?ssl-mode=VERIFY_IDENTITY"],
  ["a:@tcp([::1]:1)/?tls=skip-verify", "mysql://a:@[::1]:1?ssl-mode=REQUIRED"],
  ["a://b@tcp(h)/d e?tls=preferred", "mysql://a:%2F%2Fb@h/d%20e?ssl-mode=PREFERRED"],
  ["a@unix(/run/p:r:i)/d?tls=false", `mysql://a@localhost/d?${OFF}&socket=%2Frun%2Fp%3Ar%3Ai`],
  ["unix(m.sock)/d?tls=false", `mysql://localhost/d?${OFF}&socket=m.sock`],
  [
    "tcp(h)/d?tls=false&timeout=5s&readTimeout=6s&writeTimeout=7s",
    `mysql://h/d?${OFF}&connect_timeout=5&read_timeout=6&write_timeout=7`,
  ],
  [
    "tcp(h)/d?tls=false&charset=utf8mb4&collation=utf8mb4_bin&multiStatements=true",
    `mysql://h/d?${OFF}&charset=utf8mb4&collation=utf8mb4_bin&multipleStatements=true`,
  ],
])("%s and %s turn into each other", (go, dsn) => {
  expect(run(convertGoToDsn, go)).toEqual([dsn]);
  expect(run(convertDsnToGo, dsn)).toEqual([go]);
});

test.each([
  ["/", `mysql://127.0.0.1?${OFF}`],
  ["a:b@/d", `mysql://a:b@127.0.0.1/d?${OFF}`],
  ["a@tcp/d", `mysql://a@127.0.0.1/d?${OFF}`],
  ["a@tcp(:1)/d", `mysql://a@127.0.0.1:1/d?${OFF}`],
  ["a@(h:1)/d?tls=1", "mysql://a@h:1/d?ssl-mode=VERIFY_IDENTITY"],
  ["a@tcp(::1)/d?tls=", `mysql://a@[::1]/d?${OFF}`],
  ["a@unix/d", `mysql://a@localhost/d?${OFF}&socket=%2Ftmp%2Fmysql.sock`],
  ['\ufeff "a:b@tcp(h)/d"\r\n', `mysql://a:b@h/d?${OFF}`],
  ["/?timeout=1m0.5s&readTimeout=0", `mysql://127.0.0.1?${OFF}&connect_timeout=61&read_timeout=0`],
  ["/?charset=utf8mb4,utf8", `mysql://127.0.0.1?${OFF}&charset=utf8mb4`],
  ["tcp(h)/?tls=skip-verify&allowFallbackToPlaintext=1", "mysql://h?ssl-mode=PREFERRED"],
  [
    "tcp(h)/?tls=true&allowFallbackToPlaintext=true",
    "mysql://h?ssl-mode=PREFERRED",
    "With allowFallbackToPlaintext, tls=true protects no better than prefer",
  ],
  [
    "tcp(h)/?allowNativePasswords=true&parseTime=True&__proto__=1",
    `mysql://h?${OFF}`,
    'The setting "allowNativePasswords" has no counterpart, and is dropped',
    'The setting "parseTime" has no counterpart, and is dropped',
    "A setting has no counterpart, and is dropped",
  ],
  [
    "tcp(h)/?tls=true&tls=false",
    `mysql://h?${OFF}`,
    'The setting "tls" is repeated, and only its last value is kept',
  ],
  ["tcp6([::1]:1)/", `mysql://[::1]:1?${OFF}`, expect.stringContaining("tcp6")],
  ["tcp(h)/a%2Fb", `mysql://h/a%2Fb?${OFF}`, expect.stringContaining("release 1.8")],
  ["mysql://a:b%40@tcp(h)/d", `mysql://a:b%40@h/d?${OFF}`, expect.stringContaining("migrate")],
  ["mysql://tcp(h)/d", `mysql://h/d?${OFF}`, expect.stringContaining("migrate")],
])("Go's %j becomes %s", (text, ...expected) => {
  expect(run(convertGoToDsn, text)).toEqual(expected);
});

test.each([
  ["mysql://a:p/w#@h/d", "a:p/w#@tcp(h)/d?tls=true"],
  ["MariaDB+pymysql://[::1]/d", "tcp([::1]:3306)/d?tls=preferred"],
  ["mysql:///d?user=a&host=h&port=1&ssl=false", "a@tcp(h:1)/d?tls=false"],
  ["mysql://%2Frun%2Fm/d", "unix(/run/m)/d?tls=false"],
  ["mysql://a@/d?unix_socket=/run/m", "a@unix(/run/m)/d?tls=false"],
  ["mysql://h?sslaccept=strict&sslrootcert=system", "tcp(h)/?tls=true"],
  ['mysql://h?ssl={"rejectUnauthorized":false}', "tcp(h)/?tls=skip-verify"],
  ["mysql://h?connectTimeout=1500", "tcp(h)/?tls=true&timeout=1500ms"],
  ["mysql://h?charset=utf8mb4,utf8", "tcp(h)/?tls=true&charset=utf8mb4,utf8"],
  ["mysql://h?sql_mode=ANSI", "tcp(h)/?tls=true", expect.stringContaining("sql_mode")],
  ["mysql://h?charset=UTF8MB4_BIN", "tcp(h)/?tls=true&collation=utf8mb4_bin"],
  ["mysql://h?parseTime&loc=Asia/Tokyo", "tcp(h)/?tls=true&parseTime=true&loc=Asia%2FTokyo"],
  ["mysql://h?allowFallbackToPlaintext=true", "tcp(h)/?tls=true", expect.any(String)],
  ["mysql://h?connection_limit=1", "tcp(h)/?tls=true", expect.stringContaining("connection_limit")],
  ["mysql://h?loc=UTC&loc=Local", "tcp(h)/?tls=true&loc=Local", expect.stringMatching(/repeated/)],
  ["mysql://h/a%2Fb", "tcp(h)/a%2Fb?tls=true", expect.stringContaining("release 1.8")],
])("the DSN %s becomes %s", (text, ...expected) => {
  expect(run(convertDsnToGo, text)).toEqual(expected);
});

test("defaultSslMode holds only where the DSN is silent", () => {
  const options = { defaultSslMode: "require" };
  expect(convertDsnToGo("mysql://h", options)).toBe("tcp(h)/?tls=skip-verify");
  expect(convertDsnToGo("mysql://h?ssl=true", options)).toBe("tcp(h)/?tls=true");
});

test.each([
  [7, "INVALID_ARGUMENT", "must be a string"],
  [" ", "EMPTY_DSN", "empty"],
  [`/${"d".repeat(65_536)}`, "TOO_LONG", "65536"],
  ["/\0d", "INVALID_VALUE", "NUL"],
  ["DB_DSN=a:b@tcp(h)/d", "PARSE_ERROR", "variable name"],
  ["dsn = a:b@tcp(h)/d", "PARSE_ERROR", "variable name"],
  ["“a:b@tcp(h)/d”", "PARSE_ERROR", "curly"],
  ["a:b@tcp(${HOST})/d", "PARSE_ERROR", "unexpanded"],
  ["a:b@tcp(h:${PORT})/d", "PARSE_ERROR", "unexpanded"],
  ["a:b@tcp(h)", "PARSE_ERROR", "No /"],
  ["a:b@unix(/run/m)", "PARSE_ERROR", "not followed by )/"],
  ["a:b@h:1/d", "PARSE_ERROR", "not in tcp"],
  ["a:b@localhost/d", "PARSE_ERROR", "not in tcp"],
  ["a:b@tcp([::1])/d", "PARSE_ERROR", "only with a port"],
  ["a:b@tcp(g,h)/d", "PARSE_ERROR", "one host"],
  ["a:b@tcp(h:)/d", "INVALID_PORT", "Port"],
  ["a:b@/c@tcp(h)", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["mysql://a:b@h/d", "UNSUPPORTED_SCHEME", "is a URL"],
  ["postgres://a:b@/d", "UNSUPPORTED_SCHEME", "is a URL"],
  ["jdbc:mysql://h/d", "UNSUPPORTED_SCHEME", "is a URL"],
  ["a@cloudsql-mysql(p:r:i)/d", "UNSUPPORTED_PARAMETER", "network"],
  ["tcp(h)/d?loc=Asia/Tokyo", "PARSE_ERROR", "raw /"],
  ["tcp(h)/d?tls", "PARSE_ERROR", "no ="],
  ["tcp(h)/d?a=1&amp;tls=true", "PARSE_ERROR", "does not follow &"],
  ["tcp(h)/d?charset=utf8?tls=true", "PARSE_ERROR", "does not follow &"],
  ["tcp(h)/d&tls=true", "PARSE_ERROR", "without a ?"],
  ["tcp(h)/d?tls=custom", "UNSUPPORTED_PARAMETER", "registers"],
  ["tcp(h)/d?ssl-mode=REQUIRED", "UNSUPPORTED_PARAMETER", "TLS setting"],
  ["tcp(h)/d?TLS=true", "UNSUPPORTED_PARAMETER", "TLS setting"],
  ["tcp(h)/d?serverPubKey=k", "UNSUPPORTED_PARAMETER", "serverPubKey"],
  ["tcp(h)/d?allowNativePasswords=false", "UNSUPPORTED_PARAMETER", "allowNativePasswords"],
  ["tcp(h)/d?timeout=5", "INVALID_VALUE", "not a duration"],
  ["tcp(h)/d?timeout=5d", "INVALID_VALUE", "not a duration"],
])("refusal %# of Go's form", (text, reason, words) => {
  expect(() => convertGoToDsn(text)).toThrow(refusal(reason, words));
});

test.each([
  [null, "INVALID_ARGUMENT", "must be a string"],
  ["", "EMPTY_DSN", "empty"],
  ["URL=mysql://h", "PARSE_ERROR", "variable name"],
  ["postgres://h", "UNSUPPORTED_SCHEME", "mysql://"],
  ["a:b@tcp(h)/d", "UNSUPPORTED_SCHEME", "mysql://"],
  ["mysql+srv://h", "UNSUPPORTED_PARAMETER", "SRV"],
  ["mysql://g,h", "UNSUPPORTED_PARAMETER", "list of hosts"],
  ["mysql://h?ssl-mode=VERIFY_CA", "UNSUPPORTED_PARAMETER", "verify-ca"],
  ["mysql://h?ssl-ca=ca.pem", "UNSUPPORTED_PARAMETER", "ssl-ca"],
  ["mysql://h?ssl-cipher=a", "UNSUPPORTED_PARAMETER", "ssl-cipher"],
  ["mysql://h?sslmod=REQUIRED", "UNKNOWN_PARAMETER", "misspelt"],
  ["mysql://h?charset=a;DROP", "INVALID_VALUE", "not a name"],
  ["mysql://a%3Ab@h", "INVALID_VALUE", ": in the user name"],
  ["mysql://%20a@h", "INVALID_VALUE", "user name"],
  ["mysql://mysql:%2F%2Fa@h", "INVALID_VALUE", "user name"],
  ["mysql://h?socket=/a@b", "INVALID_VALUE", "socket"],
  ["mysql://h?host=a)/b", "PARSE_ERROR", "Host"],
])("refuses the DSN %j", (text, reason, words) => {
  expect(() => convertDsnToGo(text)).toThrow(refusal(reason, words));
});

test("a position points into the text as it was passed", () => {
  expect(() => convertGoToDsn(' "a:b@tcp(h:x)/d"')).toThrow(
    expect.objectContaining({ position: { start: 6, end: 14 } }),
  );
});

import { convertDsnToJdbc, convertJdbcToDsn } from "@x/jdbc";
import { expect, test } from "vitest";
import { convertAdoToDsn, convertDsnToAdo, isAdo } from "../index.ts";

const PG = "Host=h;Username=u";

function run(text, options?) {
  const warnings = [];
  const convert = isAdo(text) ? convertAdoToDsn : convertDsnToAdo;
  const result = convert(text, { ...options, onWarning: ({ message }) => warnings.push(message) });
  return [result, ...warnings];
}

const dropped = (name) => `The setting "${name}" has no counterpart, and is dropped`;

test.each([
  [
    'Host=h;Port=1;Database=d;Username=u;Password="a;b@c";SSL Mode=Prefer',
    "postgresql://u:a%3Bb%40c@h:1/d?sslmode=prefer",
  ],
  [
    "Host=a:1,[::1]:2;Root Certificate=r;Timeout=5;Target Session Attributes=primary;Load Balance Hosts=true;SSL Mode=VerifyCA",
    "postgresql://a:1,[::1]:2?sslmode=verify-ca&sslrootcert=r&connect_timeout=5&target_session_attrs=primary&load_balance_hosts=random",
  ],
  [
    `${PG};SSL Negotiation=Direct;Require Auth=ScramSHA256,MD5;SSL Mode=Require`,
    "postgresql://u@h?sslmode=require&sslnegotiation=direct&require_auth=scram-sha-256%2Cmd5",
  ],
  ["Host=/run/pg;SSL Mode=Disable", "postgresql://%2Frun%2Fpg?sslmode=disable"],
  [
    "Server=a,b;Port=1;Database=d;User ID=u;SSL CA=r;Connection Timeout=2;SSL Mode=VerifyFull",
    "mysql://u@a:1,b:1/d?ssl-mode=VERIFY_IDENTITY&ssl-ca=r&connect_timeout=2",
  ],
  [
    "Server=/run/m;Connection Protocol=Unix;SSL Mode=None",
    "mysql://localhost?ssl-mode=DISABLED&socket=%2Frun%2Fm",
  ],
  [
    'Data Source=h\\i,1;Initial Catalog=d;User ID=u;Password="a;&$";Encrypt=true;TrustServerCertificate=true',
    "sqlserver://h:1?instanceName=i&databaseName=d&user=u&password=a%3B%26%24&encrypt=true&trustServerCertificate=true",
  ],
  [
    "Data Source=h;Encrypt=strict;HostNameInCertificate=n",
    "sqlserver://h?hostNameInCertificate=n&encrypt=strict",
  ],
  [
    "Data Source=h;Encrypt=false;TrustServerCertificate=true",
    "sqlserver://h?encrypt=false&trustServerCertificate=true",
  ],
])("%s and %s turn into each other", (ado, dsn) => {
  expect(run(ado)).toEqual([dsn]);
  expect(run(dsn)).toEqual([ado]);
});

test.each([
  [
    "Azure SQL",
    "Server=tcp:x.database.windows.net,1433;Initial Catalog=shop;Persist Security Info=False;User ID=app;Password=pw;MultipleActiveResultSets=False;Encrypt=True;TrustServerCertificate=False;Connection Timeout=30;",
    "sqlserver://x.database.windows.net:1433?databaseName=shop&user=app&password=pw&loginTimeout=30&encrypt=true",
    dropped("Persist Security Info"),
    dropped("MultipleActiveResultSets"),
  ],
  [
    "Azure SQL with Entra",
    'Server=tcp:x.database.windows.net,1433;Initial Catalog=shop;Encrypt=True;Authentication="Active Directory Default";',
    "sqlserver://x.database.windows.net:1433?databaseName=shop&authentication=ActiveDirectoryDefault&encrypt=true",
  ],
  [
    "Azure SQL for ODBC",
    "Driver={ODBC Driver 18 for SQL Server};Server=tcp:x.database.windows.net,1433;Database=shop;Uid=app;Pwd={a;b};Encrypt=yes;TrustServerCertificate=no;Connection Timeout=30;",
    "sqlserver://x.database.windows.net:1433?databaseName=shop&user=app&password=a%3Bb&loginTimeout=30&encrypt=true",
  ],
  [
    "Azure PostgreSQL",
    "Server=x.postgres.database.azure.com;Database=shop;Port=5432;User Id=app;Password=pw;Ssl Mode=Require;",
    "postgresql://app:pw@x.postgres.database.azure.com:5432/shop?sslmode=require",
  ],
  [
    "Azure MySQL",
    "Server=x.mysql.database.azure.com; Port=3306; Database=shop; Uid=app@x; Pwd=pw; SslMode=Preferred;",
    "mysql://app%40x:pw@x.mysql.database.azure.com:3306/shop?ssl-mode=PREFERRED",
  ],
  [
    "Aspire PostgreSQL",
    "Host=localhost;Port=54321;Username=postgres;Password={a+b}~;Database=shop",
    "postgresql://postgres:%7Ba%2Bb%7D~@localhost:54321/shop?sslmode=prefer",
  ],
  [
    "Aspire SQL Server",
    "Server=127.0.0.1,54321;User ID=sa;Password=pw;TrustServerCertificate=true;Initial Catalog=shop",
    "sqlserver://127.0.0.1:54321?databaseName=shop&user=sa&password=pw&encrypt=true&trustServerCertificate=true",
  ],
  [
    "Neon",
    "Host=ep-x.neon.tech; Database=shop; Username=app; Password=pw; SSL Mode=VerifyFull; Channel Binding=Require;",
    "postgresql://app:pw@ep-x.neon.tech/shop?sslmode=verify-full&channel_binding=require",
  ],
  [
    "Supabase's pooler",
    "User Id=postgres.ref;Password=pw;Server=aws-0.pooler.supabase.com;Port=6543;Database=postgres",
    "postgresql://postgres.ref:pw@aws-0.pooler.supabase.com:6543/postgres?sslmode=prefer",
  ],
  [
    "Supabase",
    "Host=db.ref.supabase.co;Database=postgres;Username=postgres;Password=pw;SSL Mode=Require;Trust Server Certificate=true",
    "postgresql://postgres:pw@db.ref.supabase.co/postgres?sslmode=require",
  ],
])("converts the string of %s", (_, ado, ...expected) => {
  expect(run(ado)).toEqual(expected);
});

test.each([
  [
    `${PG};Options=-c a=1;Search Path=x, y;Timezone=UTC`,
    "postgresql://u@h?sslmode=prefer&options=-c%20a%3D1%20-c%20search_path%3Dx%2C%5C%20y%20-c%20TimeZone%3DUTC",
  ],
  [
    `${PG};Password=p;MaxPoolSize=5`,
    "postgresql://u:p@h?sslmode=prefer",
    dropped("Maximum Pool Size"),
  ],
  [
    `${PG};Color=red`,
    "postgresql://u@h?sslmode=prefer",
    '"color" is not a known keyword of Npgsql',
  ],
  [
    `${PG};SSL Mode=Require;Root Certificate=r`,
    "postgresql://u@h?sslmode=require",
    'The driver makes no use of "Root Certificate" here, so it is dropped',
  ],
  [
    `${PG};Check Certificate Revocation=false`,
    "postgresql://u@h?sslmode=prefer",
    dropped("Check Certificate Revocation"),
  ],
  [
    "Server=.\\i;Trusted_Connection=SSPI",
    "sqlserver://localhost?instanceName=i&integratedSecurity=true&encrypt=true",
  ],
  ["Driver={ODBC Driver 17 for SQL Server};Server=h", "sqlserver://h?encrypt=false"],
  [
    "Driver={SQL Server};Server=h;Trusted_Connection=yes;APP=a",
    "sqlserver://h?integratedSecurity=true&applicationName=a&encrypt=false",
  ],
  ["Driver={PostgreSQL};Server=h", "postgresql://h?sslmode=disable"],

  ["postgres://u:p/w@h/d", "Host=h;Database=d;Username=u;Password=p/w;SSL Mode=VerifyFull"],
  ["postgres:///d", "Host=localhost;Database=d;SSL Mode=Prefer"],
  ["postgis://h?sslrootcert=system&sslsni=1", "Host=h;SSL Mode=VerifyFull"],
  ["postgres://h?sslmode=require&sslrootcert=r", "Host=h;Root Certificate=r;SSL Mode=VerifyCA"],
  [
    "postgresql+pg8000://u@/?dbname=d&unix_sock=/run/pg/.s.PGSQL.5433",
    "Host=/run/pg;Port=5433;Database=d;Username=u;SSL Mode=Disable",
  ],
  [
    "postgres://h?schema=Shop&pgbouncer=true",
    `Host=h;Search Path='"Shop"';SSL Mode=VerifyFull`,
    dropped("pgbouncer"),
  ],
  [
    "mysql://h?charset=a&charset=b",
    "Server=h;SSL Mode=VerifyFull",
    'The setting "charset" is repeated, and only its last value is kept',
    dropped("charset"),
  ],
  [
    "Server=h;Port=3306;CharSet=latin1",
    "mysql://h:3306?ssl-mode=PREFERRED",
    dropped("Character Set"),
  ],
  [
    "Driver={MariaDB Unicode};Server=h;CHARSET=latin1",
    "mysql://h?ssl-mode=DISABLED&charset=latin1",
  ],
  ["Server=h;TLS Version=TLS 1.3", "mysql://h?ssl-mode=PREFERRED&ssl_min_protocol_version=TLSv1.3"],
  [
    "mysql://h?ssl_min_protocol_version=TLSv1.3",
    'Server=h;TLS Version="TLS 1.3";SSL Mode=VerifyFull',
  ],
  ["mysql://h?sslcert=ca.pem", "Server=h;SSL CA=ca.pem;SSL Mode=VerifyFull"],
  ["mysql://h?unix_sock=/run/m", "Server=/run/m;Connection Protocol=Unix;SSL Mode=None"],
  [
    "mssql://h?connectionTimeout=30000&queryTimeout=-1&multiSubnetFailover=1&Pooling=0",
    "Data Source=h;Connect Timeout=30;Command Timeout=0;MultiSubnetFailover=true;Pooling=false;Encrypt=true",
  ],
  ["postgres://h?keepalives=0&keepalives_idle=5", "Host=h;TCP Keepalive=false;SSL Mode=VerifyFull"],
  [
    "postgres://h?keepalives_interval=5",
    "Host=h;SSL Mode=VerifyFull",
    expect.stringContaining("without keepalives_idle"),
  ],
  [
    `${PG};TCP Keepalive=false;TCP Keepalive Time=5`,
    "postgresql://u@h?sslmode=prefer&keepalives=1&keepalives_idle=5",
  ],
  ["mssql://h\\i:1/d", "Data Source=h\\i,1;Initial Catalog=d;Encrypt=true"],
  [
    "mariadb://localhost?connectTimeout=1500",
    "Server=localhost;Connection Timeout=2;SSL Mode=Preferred",
  ],
  ["mysql://h?tls=skip-verify", "Server=h;SSL Mode=Required"],
  ["mssql://localhost", "Data Source=localhost;Encrypt=true"],
  [
    "mssql+pyodbc://a:b@h/d?driver=x&TrustServerCertificate=yes&Trusted_Connection=yes",
    "Data Source=h;Initial Catalog=d;User ID=a;Password=b;Integrated Security=true;Encrypt=true;TrustServerCertificate=true",
    dropped("driver"),
  ],
  [
    "sqlserver://h/i?database=d&app+name=x&encrypt=no&trustServerCertificate=1",
    "Data Source=h\\i;Initial Catalog=d;Encrypt=false;TrustServerCertificate=true;Application Name=x",
  ],
])("%s becomes %s", (text, ...expected) => {
  expect(run(text)).toEqual(expected);
});

test.each([
  ["postgres://h", "Host=h;SSL Mode=Require"],
  ["postgres://h?sslmode=disable", "Host=h;SSL Mode=Disable"],
  ["mysql://h", "Server=h;SSL Mode=Required"],
  ["mssql://h", "Data Source=h;Encrypt=true;TrustServerCertificate=true"],
  ["mssql://h?encrypt=true", "Data Source=h;Encrypt=true"],
])("defaultSslMode holds only where %s is silent", (dsn, ado) => {
  expect(run(dsn, { defaultSslMode: "require" })).toEqual([ado]);
});

test.each([
  [`${PG};Check Certificate Revocation=true`, "Check Certificate Revocation"],
  [`${PG};Integrated Security=true`, "Integrated Security"],
  [`${PG};SSL Certificate=me.pfx`, "PKCS"],
  [`${PG};Target Session Attributes=prefer-primary`, "Target Session Attributes"],
  ["Server=h;Certificate File=me.pfx", "Certificate File"],
  ["postgres://h?target_session_attrs=primary", "with one host"],
  ["mysql://h?ssl=Amazon RDS", "Amazon RDS"],
  ["mysql://h?ssl-mode=VERIFY_IDENTITY&ssl-mode=DISABLED", "two values"],
  ["Server=h;Server RSA Public Key File=k", "RSA"],
  ["Server=h;Protocol=Pipe", "named pipe"],
  ["Server=(localdb)\\v1", "LocalDB"],
  ["Server=np:h", "named pipe"],
  ["Server=h;Network Library=dbnmpntw", "Network Library"],
  ["Server=.;AttachDbFilename=a.mdf", "AttachDbFilename"],
  ["postgres://h?hostaddr=192.0.2.1", "hostaddr"],
  ["postgres://h?service=a", "service"],
  ["postgres://h?sslcrl=a", "sslcrl"],
  ["postgres://h?sslMode=require", "sslmode"],
  ["postgres://h?sslmode=prefer&sslrootcert=r", "sslmode=prefer"],
  ["postgres://h?sslrootcert=-----BEGIN%20CERTIFICATE-----", "given as text"],
  ["postgres://u:4821/x@h/d", "which @"],
  ["mysql://h?ssl-cipher=a", "ssl-cipher"],
  ["mysql://h?ssl-crl=a", "revocation"],
  ["mysql://h?ssl-cert=c", "without a key"],
  ["mssql://h?addr=g", "for the host"],
  ["mysql://a:1,b:2", "one port"],
  ["mysql://h?socket=m.sock", "relative path"],
  ["mysql+srv://h", "SRV"],
  ["mssql://h?encrypt=disable", "means disable"],
  ["mssql://h?certificate=r", "certificate file"],
  ["mssql://h?trustStore=a", "trustStore"],
  ["mssql+pyodbc:///?odbc_connect=SERVER%3Dh", "cannot be translated"],
  ["sqlserver://h:1;database=d", "Prisma's form"],
  ["jdbc:mysql://h", "JDBC URL"],
  ["redis://h", "not a DSN for"],
  ["DATABASE_URL=postgres://h", "variable name"],
])("refuses %s", (text, words) => {
  expect(() => run(text)).toThrow(
    expect.objectContaining({
      name: "ConnectionStringError",
      message: expect.stringContaining(words),
    }),
  );
});

test.each([
  [
    "Data Source=h\\i,1;Initial Catalog=d;User ID=u;Password=p;Connect Timeout=5;Application Name=a;ApplicationIntent=ReadOnly;Encrypt=true",
    "jdbc:sqlserver://h:1;instanceName=i;databaseName=d;user=u;password=p;loginTimeout=5;applicationName=a;applicationIntent=ReadOnly;encrypt=true",
  ],
  [
    "Server=h;Port=1;Database=d;User ID=u;Password=p;Connection Timeout=2;SSL Mode=Required",
    "jdbc:mysql://h:1/d?user=u&password=p&sslMode=REQUIRED&connectTimeout=2000",
  ],
])("%s has the DSN that @x/jdbc reads and writes", (ado, jdbc) => {
  expect(convertAdoToDsn(ado)).toBe(convertJdbcToDsn(jdbc));
  expect(convertDsnToJdbc(convertAdoToDsn(ado))).toBe(jdbc);
  expect(convertDsnToAdo(convertJdbcToDsn(jdbc))).toBe(ado);
});

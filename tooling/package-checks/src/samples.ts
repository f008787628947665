export interface Sample {
  /** An expression, in which `api` is the entry point. Valid TypeScript. */
  call: string;
  result: string;
  /** A package that `call` also uses, as `root`. */
  root?: string;
  /** Optional peers that the entry point needs. */
  peers?: string[];
}

const CONFIG = `{ endpoints: [{ kind: "network", host: "db.example.com", port: 5432 }], user: "app" }`;

/** One use of each entry point, which reaches into the packages that it depends on. */
const SAMPLES: Record<string, Sample> = {
  "@x/uri-core": {
    call: `api.redact("redis://app:p@ss@cache.example.com/0")`,
    result: "redis://app:***@cache.example.com/0",
  },
  "@x/uri-core/internal": { call: `api.formatQuery([["a", "b c"]])`, result: "?a=b%20c" },
  "@x/dsn": {
    call: `api.parseDsnOrThrow("mysql://app:p#%C3%9F@db.example.com/shop").pass`,
    result: "p#ß",
  },
  "@x/dsn/simple": { call: `api.parse("mysql://db.example.com/shop")?.path`, result: "shop" },
  "@x/dsn/go": {
    call: `api.convertGoToDsn("app:pw@tcp(db.example.com)/shop?tls=true")`,
    result: "mysql://app:pw@db.example.com/shop?ssl-mode=VERIFY_IDENTITY",
  },
  "@x/sslmode": {
    call: `api.resolveSslMode("postgres://db.example.com/shop").mode`,
    result: "verify-full",
  },
  "@x/sslmode/internal": { call: `api.SSL_MODES[0]`, result: "disable" },
  "@x/sslmode/node": {
    call: `typeof api.explainTlsError(Object.assign(new Error(), { code: "CERT_HAS_EXPIRED" }))`,
    result: "object",
  },
  "@x/jdbc": {
    call: `api.convertJdbcToDsn("jdbc:postgresql://db.example.com/shop?user=app&ssl=true")`,
    result: "postgresql://app@db.example.com/shop?sslmode=verify-full",
  },
  "@x/ado": {
    call: `api.convertAdoToDsn("Host=db.example.com;Database=shop;Username=app;SSL Mode=VerifyFull")`,
    result: "postgresql://app@db.example.com/shop?sslmode=verify-full",
  },
  "@x/connstr": {
    call: `api.writeConnection(api.readConnection("app:p@ss@tcp(db.example.com)/shop?tls=true"), "ado")`,
    result: "Server=db.example.com;Database=shop;User ID=app;Password=p@ss;SSL Mode=VerifyFull",
  },
  "@x/pg-connection": {
    call: `api.resolveConnection("postgres://app:p#ss@db.example.com/shop", { env: {} }).tls.mode`,
    result: "verify-full",
  },
  "@x/pg-connection/pg": {
    // A pool connects on its first query.
    call: `api.createPool("postgres://app@db.example.com/shop").totalCount.toString()`,
    result: "0",
    peers: ["pg", "@types/pg"],
  },
  "@x/pg-connection/postgres": {
    call: `api.toPostgresOptions(root.createConfig(${CONFIG})).user`,
    result: "app",
    root: "@x/pg-connection",
    peers: ["postgres"],
  },
  "@x/driver-options/mysql": {
    call: `api.toMysql2Options("mysql://app:p#ss@db.example.com/shop").password`,
    result: "p#ss",
  },
  "@x/driver-options/redis": {
    call: `api.toIoredisOptions("rediss://app:p#ss@cache.example.com/2").password`,
    result: "p#ss",
  },
  "@x/driver-options/mssql": {
    call: `api.toMssqlOptions("Data Source=db.example.com;User ID=app;Password='p;ss'").password`,
    result: "p;ss",
  },
};

export function sampleOf(id: string): Sample {
  const sample = SAMPLES[id];
  if (!sample) throw new Error(`Add a sample for ${id} to samples.ts`);
  return sample;
}

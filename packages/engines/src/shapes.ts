// How each syntax looks. This entry has no table of keys, so that a small parser can ask it.

/** `sqlserver://host;key=value`, where a URL would go on with `/` or `?`. */
const PRISMA = /^sqlserver:\/\/(\[[^\]]*]|[^/?@;:[]*)(: *\d+ *)?;/;

/** SQLAlchemy's URL around an ODBC string, which is the group. */
export const ODBC_URL = /^mssql\+\w+:\/\/\/?\?odbc_connect=([^&]+)$/;

/** `host:6380,password=…`, where the password may also come first. */
const STACKEXCHANGE = [
  /^[^\s=;,/]+,(.*,)? *(password|ssl|abortConnect|defaultDatabase|serviceName|user) *=/is,
  /^[^\s=;,/]+,(.*,)? *(allowAdmin|connectRetry|(connect|a?sync)Timeout) *=/is,
  /^password=\S*,[\w.-]+:\d+(,|$)/i,
];

/** `app:secret@tcp(db:3306)/shop`. No URL has this. */
export const GO_ADDRESS = /(^|@|\/\/)(tcp[46]?|unix)\([^()@]*\)\//;

/** What else is in Go's form, or is a try at it. */
const LIKE_GO = [
  // The database may hold an @.
  /(^|@)(tcp[46]?|unix)\([^()@]*\)\/[^/]*$/,
  // Any network, and no slash after it: the driver wants one, and people forget it.
  /(^(tcp[46]?|unix)|:\/\/(tcp|unix)|@[\w-]*)\([^()]*\)([/?][^@]*)?$/,
  // No address, as in `app:secret@/shop`. With a scheme, that is an ordinary URL.
  /^(?![\w+.:-]+:\/\/)[^:]*(:.*)?@(tcp|unix)?\/(?!\/)[^@]*$/s,
];

/** How other text starts, whose password may end as Go's form does. */
const UNLIKE_GO = [
  /^(jdbc|r2dbcs?):/i,
  /^[^:@(]*[=\s]/, // host=db, DSN=app, psql app
  /^[^:@]*:\d+,\w+=/, // cache:6380,password=
];

export function isPrisma(text: string): boolean {
  return PRISMA.test(text);
}

export function isStackExchange(text: string): boolean {
  return STACKEXCHANGE.some((shape) => shape.test(text));
}

export function isGo(text: string): boolean {
  const fits = (shape: RegExp): boolean => shape.test(text);
  return LIKE_GO.some(fits) && !UNLIKE_GO.some(fits);
}

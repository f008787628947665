// Secrets that one pattern finds by their place. Each is tried at its rule's mark.

/** `host:port:database:user:password`, with the port of PostgreSQL or PgBouncer, or a wildcard. */
export const PASSFILE_LINE =
  /(?<=^\s*[\w.*/-]+):(?:[56]432|\*):[\w.*-]+:[\w.*@-]+:(?<secret>\S.*)/dsy;

/** PHP's call that connects, up to the password's quote: its name, the address and the user. */
export const PHP_CALL = /[\w>-]+\((?:(["'])[^"']{0,256}\1, ?){2}(?=["'])/y;

/** The password may be in quotes, and ends at the last `@`. `thin:@//db` and `thin://db` have none. */
export const ORACLE_URL =
  /jdbc:oracle:\w+:(?:"[^"]*"|[^/@\s:"]*)\/(?!\/[^@\s]*(?:\s|$))(?<secret>(?:".*?"(?=@)|".*)?[^@]*(?:@\S*(?=@))?)/diy;

/** `user/password` before what only Oracle writes: `@//db`, its usual ports, or a descriptor. */
export const ORACLE_LOGIN =
  /(?=@(?:\/\/[\w[]|[\w.-]+:152\d\b|\(DESCRIPTION))(?<=(?:^|[\s=])[a-z][\w$#]*\/(?<secret>[^\s/]{1,128}))/diy;

export const SQLPLUS_CONNECT = /(?<=(?:^|SQL> )conn(?:ect)? [\w$#]+\/(?<secret>\S{1,128}))@/diy;

/** `redis://password@host`. Redis has no use for a user alone, and its own client reads it so. */
export const REDIS_PASSWORD =
  /(?<=\b(?:redis|valkey)[\w+-]{0,10}):\/\/(?!default@)(?<secret>[^\s:/]+)@[^\s@]*(?!\S)/dy;

/** Symfony's `redis:password@?host[a]`, which has no `//`. */
export const SYMFONY_LOGIN = /(?=@\?)(?<=\b(?:redis|valkey)s?:(?<secret>[^\s/]{1,256}))/dy;

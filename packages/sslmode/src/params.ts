import {
  assertObject,
  decodePart,
  fail,
  findAuthorityStart,
  findNearMiss,
  findSchemeEnd,
  mendCredentials,
  readPasted,
  rejectStrayStart,
  scanLibpqUri,
  splitHosts,
  splitPairs,
} from "@x/uri-core/internal";

/** libpq's keywords with their values. Keys that have nothing to do with TLS are passed over. */
export type SslParams = Readonly<Record<string, string | number | boolean | undefined>>;

const KEYS = [
  "sslmode",
  "ssl-mode",
  "ssl",
  "requiressl",
  "sslaccept",
  "sslrootcert",
  "sslcert",
  "sslkey",
  "sslpassword",
  "sslcertmode",
  "sslcrl",
  "sslcrldir",
  "sslsni",
  "sslnegotiation",
  "ssl_min_protocol_version",
  "ssl_max_protocol_version",
  "sslcompression",
  "sslkeylogfile",
] as const;

export type Settings = Partial<Record<(typeof KEYS)[number] | "host" | "hostaddr", string>>;

function readUrl(text: string): string[][] {
  const schemeEnd = findSchemeEnd(text);
  const start = findAuthorityStart(text, schemeEnd);
  if (start < 0) {
    rejectStrayStart(text);
    fail("PARSE_ERROR", "The text is not a URL", "Pass scheme://… or an object of parameters");
  }
  const tokens = mendCredentials(text, scanLibpqUri(text, start));
  // The setting would be buried in another pair, as after &amp;.
  if (/[?;](ssl|tls|requiressl)[\w-]*=/i.test(text.slice(tokens.pathEnd + 1))) {
    fail("PARSE_ERROR", "A TLS parameter does not follow &");
  }
  const part = (from: number, to: number): string =>
    decodePart(text.slice(from, to), "The URL", from, true);
  const hosts = splitHosts(text, tokens.hostStart, tokens.pathStart);
  return [
    ["host", hosts.map((span) => part(span.start, span.middle)).join()],
    ...splitPairs(text, tokens.pathEnd + 1, text.length).map(({ start, middle, end }) => [
      part(start, middle),
      middle < end ? part(middle + 1, end) : "true",
    ]),
  ];
}

/** The TLS settings of a URL or of parameters. A key that only looks like one is an error. */
export function readSettings(input: string | URL | SslParams | URLSearchParams): Settings {
  if (typeof input !== "string") assertObject(input, "A URL that is no string");
  const entries =
    typeof input === "string" || input instanceof URL
      ? readPasted(`${input}`, "URL", readUrl)
      : Symbol.iterator in input
        ? input
        : Object.entries(input);
  const settings: Record<string, string> = {};
  for (const [key, value] of entries as Iterable<[string, unknown]>) {
    if (value === undefined) continue;
    if ([...KEYS, "host", "hostaddr"].includes(key)) {
      settings[key] = `${value}`;
      continue;
    }
    const meant = findNearMiss(key, KEYS);
    if (meant) fail("UNKNOWN_PARAMETER", `A parameter is a misspelt ${meant}`, `Write ${meant}`);
    if (/^(ssl|tls)/i.test(key)) {
      fail(
        "UNSUPPORTED_PARAMETER",
        "A TLS parameter is not one of libpq's",
        "Use sslmode, sslrootcert, sslcert and sslkey",
      );
    }
  }
  return settings;
}

import { fail } from "@x/uri-core/internal";
import { MODES, parseSslMode, type SslMode } from "./mode.ts";
import { readSettings, type Settings, type SslParams } from "./params.ts";
import type { SslPlan, TlsVersion } from "./plan.ts";

export interface SslModeOptions {
  /** libpq's defaults and leniency, in place of the secure ones. */
  libpq?: boolean | undefined;
  /** The mode where the settings give none. */
  defaultSslMode?: SslMode | undefined;
}

const VERSIONS: TlsVersion[] = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"];
const LOOPBACK = /^(localhost|\[?::1\]?|(::ffff:)?127(\.\d+){3})$/i;

function conflict(message: string): never {
  return fail("CONFLICTING_PARAMETERS", message);
}

function choose<Value extends string>(
  settings: Settings,
  key: keyof Settings,
  values: Value[],
): Value | undefined {
  const given = settings[key]?.toLowerCase();
  if (!given) return undefined;
  return (
    values.find((value) => value.toLowerCase() === given) ??
    fail("INVALID_VALUE", `${key} must be one of ${values.join(", ")}`)
  );
}

/** The mode that the settings spell out, under whichever keys. */
function findMode(settings: Settings, libpq: boolean): SslMode | undefined {
  const { sslmode, "ssl-mode": mysql, ssl, requiressl } = settings;
  const accept = choose(settings, "sslaccept", ["strict", "accept_invalid_certs"]);
  const modes = [
    sslmode === undefined ? undefined : parseSslMode(sslmode, { libpq }),
    mysql,
    libpq && (ssl === "true" || ssl === "1") ? "require" : ssl,
    requiressl && (requiressl[0] === "1" ? "require" : "prefer"),
    accept && "require",
  ].flatMap((value) => (value === undefined ? [] : parseSslMode(value)));
  // The first key wins, so long as the others agree with it on whether TLS is a must.
  if (new Set(modes.map((mode) => MODES.indexOf(mode) > 2)).size > 1) {
    conflict("One parameter demands TLS and another does not");
  }
  return accept === "strict" ? "verify-full" : modes[0];
}

/**
 * Turns TLS settings into a plan. With no mode given it is verify-full, but prefer on loopback and
 * no TLS on a Unix socket. No file is read.
 *
 * @example
 * resolveSslMode("postgres://db.example.com/shop?sslmode=prefer").attempts; // ["tls", "plain"]
 */
export function resolveSslMode(
  urlOrParams: string | URL | SslParams | URLSearchParams,
  options?: SslModeOptions,
): SslPlan {
  const settings = readSettings(urlOrParams);
  const libpq = !!options?.libpq;
  const hosts = (settings.host ?? "").split(",");
  const dialled = (settings.hostaddr?.split(",") ?? []).reduce((list, address, index) => {
    if (address) list[index] = address;
    return list;
  }, hosts);
  const network = dialled.filter((host) => !/^[/@]/.test(host));
  const rootCert = settings.sslrootcert;
  const system = rootCert === "system";
  const negotiation = choose(settings, "sslnegotiation", ["postgres", "direct"]) ?? "postgres";
  const direct = negotiation === "direct";
  const local = network.every((host) => LOOPBACK.test(host)) && !direct;
  const fallback = libpq ? "prefer" : local ? (network[0] ? "prefer" : "disable") : "verify-full";
  const mode =
    findMode(settings, libpq) ??
    (system ? "verify-full" : parseSslMode(options?.defaultSslMode ?? fallback));
  const strength = MODES.indexOf(mode);

  const minVersion = choose(settings, "ssl_min_protocol_version", VERSIONS) ?? "TLSv1.2";
  const maxVersion = choose(settings, "ssl_max_protocol_version", VERSIONS);
  if (system && mode !== "verify-full") conflict("sslrootcert=system needs sslmode=verify-full");
  if (direct && strength < 3) conflict("sslnegotiation=direct needs sslmode=require or stronger");
  if (maxVersion && maxVersion < minVersion) {
    conflict(`ssl_max_protocol_version is below the minimum, ${minVersion}`);
  }

  const tls = strength > 0 && network.length > 0;
  const verifyChain = tls && (strength > 3 || !!rootCert);
  const given = {
    rootCert,
    clientCert: settings.sslcert,
    clientKey: settings.sslkey,
    crl: settings.sslcrl,
    crlDir: settings.sslcrldir,
    maxVersion,
  };
  const plan: SslPlan = {
    mode,
    protection: !tls ? "disabled" : verifyChain && strength > 2 ? "verified" : "unverified",
    attempts: !tls
      ? ["plain"]
      : strength > 2
        ? ["tls"]
        : mode === "allow"
          ? ["plain", "tls"]
          : ["tls", "plain"],
    verifyChain,
    verifyHost: tls && mode === "verify-full",
    clientCertMode: choose(settings, "sslcertmode", ["disable", "allow", "require"]) ?? "allow",
    sni: (settings.sslsni ?? "1")[0] === "1",
    minVersion,
    negotiation,
    libpq,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value)),
  };
  return Object.defineProperty(plan, "clientKeyPassword", { value: settings.sslpassword });
}

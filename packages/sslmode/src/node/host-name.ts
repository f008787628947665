import { isIP } from "node:net";
import type { PeerCertificate } from "node:tls";

export const WRONG_NAME = "ERR_TLS_CERT_ALTNAME_INVALID";

/** Node writes a name as JSON if it holds a comma or a quote. */
const ALT_NAME = /(?:^|, )([^:,]+):("(?:[^"\\]|\\.)*"|[^,]*)/g;

function canonicalIp(address: string): string | undefined {
  const version = isIP(address);
  if (!version) return undefined;
  // A zone, as in fe80::1%eth0, is no part of the address.
  return version === 4 ? address : new URL(`http://[${address.replace(/%.*/, "")}]`).hostname;
}

/** `*` stands for exactly one label, and only as the whole first one. */
function matchesName(pattern: string, host: string): boolean {
  const [name, wanted] = [pattern.toLowerCase(), host.toLowerCase()];
  const dot = wanted.indexOf(".");
  return name === wanted || (dot > 0 && name.length > 2 && name === `*${wanted.slice(dot)}`);
}

/**
 * Checks a certificate's names by libpq's rules, which are not Node's: an IP address may also match
 * a DNS name, and the common name counts unless there is a name of the host's own kind.
 */
export function checkHostName(host: string, certificate: PeerCertificate): Error | undefined {
  const altNames = [...(certificate.subjectaltname ?? "").matchAll(ALT_NAME)];
  const ofType = (wanted: string): string[] =>
    altNames.flatMap(([, type, name = ""]) => (type === wanted ? [name] : []));
  const names = ofType("DNS");
  const addresses = ofType("IP Address");
  const ip = canonicalIp(host);
  if ((ip ? addresses : names).length === 0) {
    names.push(...[certificate.subject?.CN ?? []].flat().slice(0, 1));
  }
  if (names.some((name) => matchesName(name, host))) return undefined;
  if (ip && addresses.some((address) => canonicalIp(address) === ip)) return undefined;
  const listed = [...names, ...addresses].slice(0, 5).join(", ") || "no name";
  const error = new Error(`The server's certificate is for ${listed}, not for ${host}`);
  return Object.assign(error, { code: WRONG_NAME });
}

/** `localhost`, `::1` with or without brackets, and 127.x.x.x, also as an IPv6 address. */
const LOOPBACK = /^(localhost|\[?::1\]?|(::ffff:)?127(\.\d+){3})$/i;

/** A path, or after `@` a name in Linux's abstract namespace. */
export function isSocket(host: string): boolean {
  return host.startsWith("/") || host.startsWith("@");
}

/** Whether traffic to this host stays on the machine. */
export function isLocalHost(host: string): boolean {
  return isSocket(host) || LOOPBACK.test(host);
}

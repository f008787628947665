// Loaded into every process of an example, so that none reaches anything but the test servers.
// Plain JavaScript, because Node loads it as it is.
import dns from "node:dns";
import { appendFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { Server, Socket } from "node:net";
import process from "node:process";

const { EXAMPLE_PORTS = "", EXAMPLE_REFUSALS = "" } = process.env;
const LOOPBACK = "127.0.0.1";

/** tsx, which Drizzle Kit loads, looks for a parent at this socket, and does without. */
const TSX_PARENT = /\/tsx-\w+\/\d+\.pipe$/;

/**
 * Leaves a record too, since the example may catch the error.
 * @param {unknown} target
 * @returns {never}
 */
function refuse(target) {
  if (!TSX_PARENT.test(`${target}`)) appendFileSync(EXAMPLE_REFUSALS, `${target}\n`);
  throw new Error(`Examples may not reach ${target}`);
}

/**
 * `localhost` gets one address, so that output is the same with and without IPv6.
 * @param {unknown} host
 */
function toAddress(host = "localhost") {
  return host === "localhost" || host === LOOPBACK ? LOOPBACK : refuse(host);
}

for (const resolver of [dns, dns.promises]) {
  const { lookup } = resolver;
  /** @type {(host: string, ...rest: unknown[]) => unknown} */
  const guarded = (host, ...rest) => Reflect.apply(lookup, resolver, [toAddress(host), ...rest]);
  Object.assign(resolver, { lookup: guarded });
}

const { connect } = Socket.prototype;
/** @param {unknown[]} words */
Socket.prototype.connect = function (...words) {
  const [first, second] = words.flat();
  const target = typeof first === "object" ? first : { port: first, host: second };
  const { host, port, path } = /** @type {Record<string, unknown>} */ (target);
  if (path || !EXAMPLE_PORTS.split(",").includes(`${port}`)) refuse(path ?? `${host}:${port}`);
  toAddress(typeof host === "string" ? host : undefined);
  return Reflect.apply(connect, this, words);
};

// A program that `connstr run` starts may reach its relay.
const { listen } = Server.prototype;
/** @param {unknown[]} words */
Server.prototype.listen = function (...words) {
  this.once("listening", () => {
    const { port } = /** @type {import("node:net").AddressInfo} */ (this.address());
    process.env.EXAMPLE_PORTS += `,${port}`;
  });
  return Reflect.apply(listen, this, words);
};

syncBuiltinESMExports();

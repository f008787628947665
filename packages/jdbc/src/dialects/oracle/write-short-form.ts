// A short form is written only where every release of the driver reads it. A descriptor always does.
import { isVerifying } from "@x/sslmode/shared";
import { writeHost } from "@x/uri-core/shared";
import type { Jdbc, JdbcHost } from "../../types.ts";
import { DEFAULT_PORT } from "./target.ts";
import { fitsDescriptor, isKeyword } from "./write-descriptor.ts";

const PLAIN_WORD = /^[\w.-]+$/;

/** What Easy Connect takes in each place. */
const HOST = /^\w[\w.-]+$/;
const SERVICE = /^[a-z][\w.-]+$/i;
const SERVER_TYPE = /^(dedicated|shared|pooled)?$/;
const INSTANCE = /^([a-z]\w+)?$/i;

/** `host:port:SID`, which has room for nothing else. */
function writeSidForm(value: Jdbc, { host, port = DEFAULT_PORT }: JdbcHost): string | undefined {
  const { hosts, database, sid, instance, sslMode } = value;
  const { SERVER, ...settings } = value.properties;
  const saysMore = hosts.length > 1 || database || instance || SERVER || isVerifying(sslMode);
  const fits = !saysMore && !Object.keys(settings).some(fitsDescriptor);
  return fits && PLAIN_WORD.test(host + sid) ? `${host}:${port}:${sid}` : undefined;
}

/** Ahead of a comma the driver misreads a short port, and a host without one takes the next. */
function keepsPorts(hosts: JdbcHost[]): boolean {
  return hosts.every(({ port }, at) => (port ? port > 99 : !hosts[at + 1]?.port));
}

function fitsHostList({ hosts, properties }: Jdbc): boolean {
  if (!hosts.every(({ host }) => HOST.test(host))) return false;
  // Several hosts would switch on load balancing, unless a property decides that.
  return hosts.length === 1 || (keepsPorts(hosts) && Boolean(properties.load_balance));
}

/** `/service[:server][/instance]`. */
function writeService({ database = "", instance = "", properties }: Jdbc): string | undefined {
  const { SERVER = "" } = properties;
  if (!SERVICE.test(database) || !SERVER_TYPE.test(SERVER) || !INSTANCE.test(instance)) {
    return undefined;
  }
  return `/${database}${SERVER && `:${SERVER}`}${instance && `/${instance}`}`;
}

/** `[tcps:]//hosts`, and the service. */
function writeEasyConnect(value: Jdbc): string | undefined {
  const { hosts, password = "", sslMode } = value;
  const { SERVER, ...settings } = value.properties;
  const service = writeService(value);
  // The driver looks for Easy Connect after the first @, even one in a password.
  const needsDescriptor = password.includes("@") || Object.keys(settings).some(isKeyword);
  if (!service || needsDescriptor || !fitsHostList(value)) return undefined;
  return `${isVerifying(sslMode) ? "tcps:" : ""}//${hosts.map(writeHost).join()}${service}`;
}

export function writeShortForm(value: Jdbc): string | undefined {
  const [first] = value.hosts;
  if (!first) return undefined;
  return value.sid ? writeSidForm(value, first) : writeEasyConnect(value);
}

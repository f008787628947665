// The two targets that stand for a simple descriptor: `host:port:SID` and Easy Connect.
import { fail, toPairs } from "@x/uri-core/shared";
import { readHosts } from "../../syntax/hosts.ts";
import { search } from "../../syntax/search.ts";
import type { JdbcHost } from "../../types.ts";
import type { Target } from "./target.ts";

export const FORM = "jdbc:oracle:thin:user/password@//host:port/service";

/** `[//]host:port:SID`. */
const SID_FORM = /^(\/\/)?([^/]+:\d+):([\w$#.-]+)$/;
/** `[tcp:|tcps:][//]`, before Easy Connect's hosts. */
const PROTOCOL = /^(?:(tcps?):)?(?:\/\/)?(?=[^/])/i;
/** `[/service[:server][/instance]]`, after them. */
const SERVICE = /^(?:\/([^/:]*)(?::(dedicated|shared|pooled))?(?:\/([^/:]+))?)?$/i;

function rejectTarget(): never {
  fail("PARSE_ERROR", "The target is malformed", `Write ${FORM}`);
}

/** A port also holds for the hosts before it that have none: in `a,b:1,c`, for `a`. */
function sharePorts(hosts: JdbcHost[]): JdbcHost[] {
  let nextPort: number | undefined;
  for (const host of hosts.toReversed()) {
    nextPort = host.port ?? nextPort;
    if (nextPort) host.port = nextPort;
  }
  return hosts;
}

/** Reads `a,b:1;c:2`, where a semicolon parts two address lists. */
function readAddressLists(text: string, start: number, end: number): JdbcHost[] {
  let from = start;
  return text
    .slice(start, end)
    .split(";")
    .flatMap((list) => {
      const hosts = readHosts(text, from, from + list.length);
      from += list.length + 1;
      return sharePorts(hosts);
    });
}

function readSidForm(text: string, start: number, target: string): Target | undefined {
  const [, slashes = "", address, SID] = SID_FORM.exec(target) ?? [];
  if (!address || !SID) return undefined;
  const from = start + slashes.length;
  const hosts = readAddressLists(text, from, from + address.length);
  return { hosts, secure: false, leaves: { SID }, end: start + target.length };
}

function readEasyConnect(text: string, start: number, target: string): Target {
  const [head, protocol] = PROTOCOL.exec(target) ?? rejectTarget();
  const slash = search(target, /\//g, head.length);
  const [, SERVICE_NAME, SERVER, INSTANCE_NAME] =
    SERVICE.exec(target.slice(slash)) ?? rejectTarget();
  return {
    hosts: readAddressLists(text, start + head.length, start + slash),
    secure: protocol?.toLowerCase() === "tcps",
    leaves: Object.fromEntries(toPairs({ SERVICE_NAME, SERVER, INSTANCE_NAME })),
    end: start + target.length,
  };
}

/** Reads the target that lies from `start` to `end`. */
export function readShortForm(text: string, start: number, end: number): Target {
  const target = text.slice(start, end).trimEnd();
  return readSidForm(text, start, target) ?? readEasyConnect(text, start, target);
}

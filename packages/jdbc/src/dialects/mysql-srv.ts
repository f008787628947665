// In an SRV lookup the host is the name of a DNS record, which lists the servers and their ports.
import { fail } from "@x/uri-core/shared";
import type { Jdbc } from "../types.ts";

type Parts = Pick<Jdbc, "variant" | "hosts" | "properties">;

/** `jdbc:mysql+srv:` asks for a lookup, and so does `dnsSrv=true`. */
export function usesSrv({ variant = "", properties }: Parts): boolean {
  return variant.startsWith("srv") || /^(true|yes)$/i.test(properties.dnsSrv ?? "");
}

/** Refuses what the driver does not take beside a lookup. */
export function checkSrv(parts: Parts): void {
  if (!usesSrv(parts)) return;
  const { variant = "", hosts, properties } = parts;
  if (hosts.some(({ port }) => port)) {
    fail("INVALID_PORT", "An SRV lookup takes no port");
  }
  const isPair = variant.endsWith("replication");
  if (hosts.length !== (isPair ? 2 : 1) || hosts.some(({ host }) => host === "localhost")) {
    const names = isPair ? "a source and a replica" : "one record";
    fail("PARSE_ERROR", `An SRV lookup takes the DNS name of ${names}`);
  }
  if (/^(false|no)$/i.test(properties.dnsSrv ?? "")) {
    fail("CONFLICTING_PARAMETERS", "dnsSrv is off in an SRV lookup");
  }
}

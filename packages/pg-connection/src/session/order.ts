// The order in which hosts, and one host's addresses, are tried.
import type { ConnectionConfig } from "../config/types.ts";
import type { Attempt, SessionRequest } from "./types.ts";

/** A host in a wanted role, or one of its addresses. */
type Candidate = Omit<Attempt, "target"> & Partial<Pick<Attempt, "target">>;

export function balance<Item>(items: readonly Item[], config: ConnectionConfig): readonly Item[] {
  if (config.load_balance_hosts === "disable") return items;
  const drawn = items.map((item) => ({ item, lot: Math.random() }));
  return drawn.sort((a, b) => a.lot - b.lot).map(({ item }) => item);
}

function toFact({ label, wanted, target }: Candidate): string {
  return `no ${wanted} at ${label} ${JSON.stringify(target)}`;
}

export function noteFailure({ memory }: SessionRequest, candidate: Candidate): void {
  memory?.add(toFact(candidate));
}

export function noteSuccess({ memory }: SessionRequest, candidate: Candidate): void {
  memory?.delete(toFact(candidate));
}

/** Those that just failed are still tried, since they may be all that is left. */
export function putFailedLast<Item extends Candidate>(
  { memory, config }: SessionRequest,
  candidates: Item[],
): Item[] {
  if (!memory || config.libpq) return candidates;
  const rank = (candidate: Item): number => Number(memory.has(toFact(candidate)));
  return candidates.toSorted((a, b) => rank(a) - rank(b));
}

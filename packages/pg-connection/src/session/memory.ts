/** As long as pgjdbc and Npgsql keep what they know of a host. */
const KEPT_MILLIS = 10_000;

/** What a pool's recent connections ran into. It is soon forgotten, since servers change. */
export class Memory {
  readonly #expiries = new Map<string, number>();

  has(fact: string): boolean {
    return (this.#expiries.get(fact) ?? 0) > performance.now();
  }

  add(fact: string): void {
    for (const old of this.#expiries.keys()) if (!this.has(old)) this.delete(old);
    this.#expiries.set(fact, performance.now() + KEPT_MILLIS);
  }

  delete(fact: string): void {
    this.#expiries.delete(fact);
  }
}

// One name's addresses get a staggered start (RFC 8305), so that a silent one holds up no other.
// They race only for the TCP connection: no two of them ever log in at once.
import { tryAddress, type Outcome } from "./attempt.ts";
import { timedOut } from "./failure.ts";
import type { Attempt, SessionRequest } from "./types.ts";

/** As in Node. */
const HEAD_START_MILLIS = 250;

/** Long enough for two lost packets. As in Node, a name's last address has no such limit. */
const SILENCE_SECONDS = 4;

const OVERTAKEN = Symbol("Another address answered first");

class Race {
  readonly #request: SessionRequest;
  readonly #runners: AbortController[] = [];
  /** Of all that were started, but not overtaken. */
  readonly outcomes = new Map<Attempt, Outcome>();
  decided = false;

  constructor(request: SessionRequest) {
    this.#request = request;
  }

  async enter(attempt: Attempt, patient: boolean): Promise<void> {
    const { signal } = this.#request;
    signal.throwIfAborted();
    const runner = new AbortController();
    this.#runners.push(runner);
    const onAbort = (): void => runner.abort(signal.reason);
    const onSilence = (): void => runner.abort(timedOut(`${SILENCE_SECONDS} s`));
    const timer = patient ? undefined : setTimeout(onSilence, SILENCE_SECONDS * 1000);
    const onAnswer = (): void => {
      clearTimeout(timer);
      this.#decide(runner);
    };
    signal.addEventListener("abort", onAbort);
    try {
      const request = { ...this.#request, signal: runner.signal };
      const outcome = await tryAddress(request, { ...attempt, onAnswer });
      this.outcomes.set(attempt, outcome);
      if ("error" in outcome && outcome.next !== "address") this.#decide(runner);
    } catch (error) {
      if (error === OVERTAKEN) return;
      this.#decide(runner);
      throw error;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", onAbort);
    }
  }

  #decide(winner: AbortController): void {
    this.decided = true;
    for (const runner of this.#runners) if (runner !== winner) runner.abort(OVERTAKEN);
  }
}

function giveHeadStart(running: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, HEAD_START_MILLIS);
    void running.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Gives each address with its outcome. One that was overtaken has another turn if the winner fails. */
export async function* tryAddresses(
  request: SessionRequest,
  attempts: Attempt[],
): AsyncGenerator<[Attempt, Outcome]> {
  const { libpq, connect_timeout } = request.config;
  if (libpq || attempts.length === 1) {
    for (const attempt of attempts) yield [attempt, await tryAddress(request, attempt)];
    return;
  }
  for (let waiting = attempts; waiting.length > 0;) {
    const race = new Race(request);
    const running: Promise<void>[] = [];
    for (const attempt of waiting) {
      const entry = race.enter(attempt, !!connect_timeout || attempt === attempts.at(-1));
      running.push(entry);
      await giveHeadStart(entry);
      if (race.decided) break;
    }
    await Promise.all(running);
    yield* race.outcomes;
    waiting = waiting.filter((attempt) => !race.outcomes.has(attempt));
  }
}

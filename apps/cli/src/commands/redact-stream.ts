import type { Position } from "@x/uri-core";
import { createLogRedactor, findSecrets } from "@x/uri-core/shared/redact";
import { Transcoder } from "./redact-codec.ts";

/** A line longer than this is redacted in pieces, to keep memory constant. */
const MAX_LINE = 4 << 20;

/** Input is decoded in steps of this size. No connection string is longer. */
const STEP = 65_536;

/** How far before a secret its key or scheme may stand. */
const LEAD = 1024;

/** Where to cut, best first. A space may also stand between a secret and its key. */
const JOINTS = [
  { name: "before an object in a JSON list", pattern: /,(?=\{")/g, lead: 0 },
  { name: "before a JSON string", pattern: /,(?="(?!value)\w)/gi, lead: 0 },
  { name: "between words", pattern: / /g, lead: LEAD },
];

/** The best place for a cut within one step before `limit`. */
function findJoint(line: string, limit: number, secrets: Position[]): number {
  const from = limit - STEP;
  const near = secrets.filter(({ start, end }) => end >= from && start < limit + LEAD);
  for (const { pattern, lead } of JOINTS) {
    for (const { index } of line.slice(from, limit).matchAll(pattern)) {
      const at = from + index;
      if (!near.some(({ start, end }) => at >= start - lead && at < end)) return at;
    }
  }
  return near[0] ? near[0].end + 1 : limit;
}

/** Where to cut a long line, outside any secret; -1 if one secret fills it to its end. */
function findCut(line: string): number {
  const secrets = findSecrets(line);
  const last = secrets.at(-1);
  // A secret that reaches the end may go on, so it is held back whole.
  const held = last?.end === line.length ? last.start - LEAD : line.length;
  const limit = Math.min(held, line.length - STEP);
  return limit <= STEP ? -1 : findJoint(line, limit, secrets);
}

/** Redacts text that comes in chunks. Where they end has no effect on the result. */
class LineFilter {
  readonly #redact = createLogRedactor();
  /** The start of a line whose end has not come yet. */
  #pending = "";
  /** Whether the rest of this line belongs to a secret that was too long to hold. */
  #inSecret = false;

  /** Takes a chunk far shorter than `MAX_LINE`, and gives all that is ready. */
  write(chunk: string): string {
    const lineEnd = chunk.indexOf("\n");
    if (lineEnd < 0) return this.#extendLine(chunk);
    const pieces = this.#extendLine(chunk.slice(0, lineEnd));
    const complete = chunk.lastIndexOf("\n") + 1;
    const firstLine = this.#redact(`${this.#pending}\n`);
    this.#pending = chunk.slice(complete);
    this.#inSecret = false;
    return pieces + firstLine + this.#redact(chunk.slice(lineEnd + 1, complete));
  }

  end(): string {
    return this.#redact(this.#pending);
  }

  #extendLine(text: string): string {
    if (!this.#inSecret) this.#pending += text;
    let pieces = "";
    while (this.#pending.length > MAX_LINE) {
      const line = this.#pending.slice(0, MAX_LINE);
      const cut = findCut(line);
      this.#inSecret = cut < 0;
      pieces += this.#redact(this.#inSecret ? line : line.slice(0, cut));
      this.#pending = this.#inSecret ? "" : this.#pending.slice(cut);
    }
    return pieces;
  }
}

type Allocate = (size: number) => Buffer;

function encode(text: string, allocate: Allocate): Buffer {
  const bytes = allocate(text.length);
  bytes.write(text, "latin1");
  return bytes;
}

/**
 * Redacts a log. Each line comes out as soon as its end has come in. A caller that is done with each
 * buffer before it asks for the next may have `allocate` hand out the same memory again.
 */
export async function* redactStream(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  allocate: Allocate = Buffer.allocUnsafe,
): AsyncGenerator<Buffer> {
  const filter = new LineFilter();
  const transcoder = new Transcoder();
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += STEP) {
      const bytes = transcoder.write(chunk.toString("latin1", at, at + STEP));
      yield encode(filter.write(bytes), allocate);
    }
  }
  yield encode(filter.write(transcoder.end()) + filter.end(), allocate);
}

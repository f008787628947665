// Loaded into a script example, to record what became of each `// =>` statement.
// Plain JavaScript, because Node loads it as it is.
import { appendFileSync } from "node:fs";
import process from "node:process";
import { inspect } from "node:util";

/**
 * Drops what a page cannot write down: prototypes and hidden properties.
 * @param {unknown} value
 * @returns {unknown}
 */
function toPlain(value) {
  if (Array.isArray(value)) return value.map(toPlain);
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  const entries = Object.entries(/** @type {object} */ (value));
  return Object.fromEntries(entries.map(([key, item]) => [key, toPlain(item)]));
}

/** @param {unknown} value */
function show(value) {
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  return inspect(toPlain(value), { ...whole, sorted: true, breakLength: Infinity });
}

/** @param {object} outcome */
function record(outcome) {
  appendFileSync(`${process.argv[1]}.outcomes`, `${JSON.stringify(outcome)}\n`);
}

Object.assign(globalThis, {
  /** @type {(index: number, actual: unknown, shown: unknown) => void} */
  reportValue: (index, actual, shown) =>
    record({ index, actual: show(actual), shown: show(shown) }),
  /** @type {(index: number, error: Error & { reason?: string }) => void} */
  reportError: (index, { reason, name, message }) =>
    record({ index, actual: `throws ${reason ?? name}: ${message}` }),
});

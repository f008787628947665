/** The file of a client's certificate may hold its key too. */
const SECRET_KEYS = ["password", "key", "cert"];

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value?.constructor === Object;
}

function toMasked(this: Record<string, unknown>): object {
  const masks = SECRET_KEYS.filter((key) => this[key]).map((key) => [key, "***"]);
  return { ...this, ...Object.fromEntries(masks) };
}

/**
 * Makes `console.log` and `JSON.stringify` mask the secrets, at any depth. The fields stay ordinary
 * and writable, since the drivers copy and change the options that they are given.
 */
export function hideSecrets<Options>(options: Options): Options {
  if (!isRecord(options)) return options;
  Object.values(options).forEach(hideSecrets);
  if (!SECRET_KEYS.some((key) => options[key])) return options;
  const method = { value: toMasked, writable: true, configurable: true };
  return Object.defineProperties(options, { toJSON: method, [INSPECT]: method });
}

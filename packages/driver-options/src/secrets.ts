/** The file of a client's certificate may hold its key too. */
const SECRET_KEYS = ["password", "sentinelPassword", "clientSecret", "key", "cert"];

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value?.constructor === Object;
}

/**
 * Makes `console.log` and `JSON.stringify` mask the secrets, at any depth. The fields stay ordinary
 * and writable, since the drivers copy and change the options that they are given.
 */
export function hideSecrets<Options>(options: Options, isUserSecret = false): Options {
  if (Array.isArray(options)) options.forEach((item) => hideSecrets(item, isUserSecret));
  if (!isRecord(options)) return options;
  for (const inner of Object.values(options)) hideSecrets(inner, isUserSecret);
  const keys = isUserSecret ? [...SECRET_KEYS, "username"] : SECRET_KEYS;
  if (!keys.some((key) => options[key])) return options;
  function toMasked(this: Record<string, unknown>): object {
    const masks = keys.filter((key) => this[key]).map((key) => [key, "***"]);
    return { ...this, ...Object.fromEntries(masks) };
  }
  const method = { value: toMasked, writable: true, configurable: true };
  return Object.defineProperties(options, { toJSON: method, [INSPECT]: method });
}

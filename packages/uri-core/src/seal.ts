/**
 * Freezes `value` with its secrets behind getters, which `console.log` does not call, and gives it
 * a `toJSON` that masks them. They stay enumerable, so that deep equality and spreading see them.
 */
export function seal<Value extends object>(
  value: Value,
  isSecret: (key: string, field: unknown) => boolean,
): Value {
  const masked: Record<string, unknown> = { ...(value as object) };
  for (const [key, secret] of Object.entries(value)) {
    if (!isSecret(key, secret)) continue;
    masked[key] = "***";
    Object.defineProperty(value, key, { get: () => secret, enumerable: true });
  }
  if (!Object.hasOwn(value, "toJSON")) {
    Object.defineProperty(value, "toJSON", { value: () => ({ ...masked }) });
  }
  return Object.freeze(value);
}

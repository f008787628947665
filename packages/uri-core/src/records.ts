/** `record[key] = value`, where `__proto__` is a key like any other. */
export function setOwn<Value>(record: Record<string, Value>, key: string, value: Value): void {
  if (key !== "__proto__") record[key] = value;
  else Object.defineProperties(record, Object.getOwnPropertyDescriptors({ [key]: value }));
}

export function withoutUndefined<Value extends object>(record: Value): Value {
  return Object.fromEntries(
    Object.entries(record).filter(([, value]) => value !== undefined),
  ) as Value;
}

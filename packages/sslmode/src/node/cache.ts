const LIMIT = 16;

/**
 * A small cache by content. Parsing a bundle of certificates takes tens of milliseconds, too long
 * to repeat for each connection; files are still read each time, so that a rotated one is seen.
 */
export function createCache<Value>(): (key: string, compute: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, compute) => {
    const value = values.get(key) ?? compute();
    values.set(key, value);
    if (values.size > LIMIT) values.delete(values.keys().next().value as string);
    return value;
  };
}

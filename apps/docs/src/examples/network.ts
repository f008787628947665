/** What a block may connect to. */
export interface Network {
  ports: number[];
  env: Record<string, string>;
  /** From the ports that a page shows to those in use. */
  toReal(text: string): string;
  toShown(text: string): string;
}

/** Running servers, which the pages of a test file share. */
export interface Cluster extends Network {
  /** Gives a page an empty database, and its folder the certificates. */
  prepare(folder: string): Promise<void>;
  /** Runs an `sql` block. */
  query(sql: string): Promise<void>;
  stop(): void | Promise<void>;
}

type PortPair = [shown: number, real: number];

function replaceNumbers(pairs: number[][]): (text: string) => string {
  const table = new Map(pairs.map(([from, to]) => [`${from}`, `${to}`]));
  return (text) => text.replace(/\b\d+\b/g, (number) => table.get(number) ?? number);
}

/** `env` is written with the ports that pages show. */
export function createNetwork(pairs: PortPair[], env: Record<string, string>): Network {
  const toReal = replaceNumbers(pairs);
  return {
    ports: pairs.map(([, real]) => real),
    env: Object.fromEntries(Object.entries(env).map(([name, value]) => [name, toReal(value)])),
    toReal,
    toShown: replaceNumbers(pairs.map((pair) => pair.toReversed())),
  };
}

export const NO_SERVERS: Network = createNetwork([], {});

import { Bench } from "tinybench";

const ROUNDS = 7;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/**
 * Median milliseconds for each task. The tasks take turns over several rounds, so that a busy
 * moment on the machine does not fall on one of them alone.
 */
export async function race(tasks: Record<string, () => unknown>): Promise<Map<string, number>> {
  const times = new Map<string, number[]>(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: 150,
      iterations: 5,
      warmupTime: 50,
      warmupIterations: 2,
      throws: true,
    });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task);
    for (const { name, result } of await bench.run()) {
      if (result.state === "completed") times.get(name)?.push(result.latency.p50);
    }
  }
  return new Map([...times].map(([name, list]) => [name, median(list)]));
}

/** Prints each time, and how many times longer it is than the first. */
export function report(times: Map<string, number>, show: (milliseconds: number) => string): void {
  const [own = NaN] = times.values();
  for (const [name, time] of times) {
    console.log(
      `  ${name.padEnd(34)}${show(time).padStart(10)}${(time / own).toFixed(2).padStart(8)}×`,
    );
  }
  console.log();
}

export const inMilliseconds = (time: number): string => `${time.toFixed(2)} ms`;

/** The median of what each subject measures for itself. They take turns, after one to warm up. */
export async function compare(
  rounds: number,
  subjects: Record<string, () => number | Promise<number>>,
  show = inMilliseconds,
): Promise<void> {
  const samples = new Map(Object.keys(subjects).map((name): [string, number[]] => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, measure] of Object.entries(subjects))
      samples.get(name)?.push(await measure());
  }
  const medians = [...samples].map(([name, list]): [string, number] => [
    name,
    median(list.slice(1)),
  ]);
  report(new Map(medians), show);
}

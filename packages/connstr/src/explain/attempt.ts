import { ConnectionStringError } from "@x/uri-core";

/** The result of `work`, or nothing if it refuses: some other driver may still take the string. */
export function attempt<Result>(
  work: () => Result,
  onRefusal?: (error: ConnectionStringError) => void,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    onRefusal?.(error);
    return undefined;
  }
}

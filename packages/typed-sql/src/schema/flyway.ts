import { posix } from "node:path";
import { inByteOrder } from "../folders.ts";

/** Versioned, baseline or repeatable, or a callback that runs once. */
const NAME =
  /^(?<prefix>[VB](?=\d)|R(?=__)|(?:before|after)Migrate(?!\d))(?<version>\d+(?:[._]\d+)*)?(?:__(?<description>.*))?\.(?:sql|java|kt)$/;

interface Migration {
  path: string;
  prefix: string;
  version: bigint[];
  description: string;
}

/** What `flyway migrate` runs on an empty database, in order. */
export function flywayFiles(paths: string[]): string[] {
  const migrations = paths
    .flatMap(readName)
    .sort((a, b) => byVersion(a, b) || inByteOrder(a.description, b.description));
  const all = (prefix: string): Migration[] => migrations.filter((each) => each.prefix === prefix);
  // The latest baseline stands for every version up to its own.
  const baseline = all("B").slice(-1);
  const later = all("V").filter((each) => baseline.every((base) => byVersion(each, base) > 0));
  return [all("beforeMigrate"), baseline, later, all("R"), all("afterMigrate")]
    .flat()
    .map(({ path }) => path);
}

function readName(path: string): Migration[] {
  const { prefix, version, description = "" } = NAME.exec(posix.basename(path))?.groups ?? {};
  if (!prefix) return [];
  const parts = version?.split(/[._]/).map(BigInt) ?? [];
  return [{ path, prefix, version: parts, description: description.replaceAll("_", " ") }];
}

/** Part by part, where a missing part is 0. */
function byVersion({ version: a }: Migration, { version: b }: Migration): number {
  const longer = a.length > b.length ? a : b;
  const differences = longer.map((_, index) => (a[index] ?? 0n) - (b[index] ?? 0n));
  return Number(differences.find((difference) => difference !== 0n) ?? 0n);
}

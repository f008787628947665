import { cpus } from "node:os";
import { benchConnecting } from "./connecting.ts";
import { benchParsing } from "./parsing.ts";
import { benchRedacting } from "./redacting.ts";
import { benchRelaying } from "./relaying.ts";
import { benchSoaking } from "./soaking.ts";
import { benchTyping } from "./typing.ts";

const SUITES: Record<string, () => Promise<void>> = {
  parse: benchParsing,
  connect: benchConnecting,
  relay: benchRelaying,
  redact: benchRedacting,
  soak: benchSoaking,
  sql: benchTyping,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
for (const name of names) {
  const suite = SUITES[name];
  if (!suite) throw new Error(`No suite "${name}"; there are ${Object.keys(SUITES).join(", ")}`);
  await suite();
}

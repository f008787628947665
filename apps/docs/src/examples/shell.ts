import type { Block } from "./blocks.ts";
import { expectText } from "./match.ts";
import { runProcess } from "./process.ts";
import type { Network } from "./network.ts";

/** A command, which goes on after a line that ends in `\` or `|`, and the output below it. */
const COMMAND = /^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)/gm;

export async function runShell(block: Block, folder: string, network: Network): Promise<void> {
  if (!block.code.startsWith("$ ")) throw new Error('A console block must start with "$ "');
  const steps = [...block.code.matchAll(COMMAND)];
  // Each command's status follows its output, between NULs.
  const script = steps.map(([, command]) => `${command}\nprintf '\\0%s\\0' $?\n`).join("");
  const parts = (await runProcess(network.toReal(script), folder, network)).split("\0");
  for (const [index, [, command, shown = ""]] of steps.entries()) {
    const [output = "", status] = parts.slice(index * 2);
    const expected = index === steps.length - 1 ? block.exit : 0;
    expectText(output, shown);
    if (status !== `${expected}`) {
      throw new Error(`${command}\nexited with ${status}, not ${expected}`);
    }
  }
}

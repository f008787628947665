import { runCommand } from "./command.ts";

const { argv, env, stdout, stderr } = process;
process.exitCode = await runCommand(argv.slice(2), { cwd: process.cwd(), env, stdout, stderr });

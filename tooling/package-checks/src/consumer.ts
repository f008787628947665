import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { run } from "./run.ts";
import { ROOT, withDependencies } from "./workspace.ts";

/** Someone else's project, in a folder of its own outside the checkout. */
export class Consumer {
  readonly dir: string = mkdtempSync(join(inject("scratch"), "consumer-"));

  constructor(manifest: object = {}) {
    this.write("package.json", JSON.stringify({ private: true, ...manifest }));
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(join(this.dir, path)), { recursive: true });
    writeFileSync(join(this.dir, path), text);
  }

  read(path: string): string {
    return readFileSync(join(this.dir, path), "utf8");
  }

  run(words: [string, ...string[]], env?: NodeJS.ProcessEnv): Promise<string> {
    return run(this.dir, words, env);
  }

  /** The path of an installed command. */
  bin(name: string): string {
    return join(this.dir, "node_modules/.bin", name);
  }

  async install(...specs: string[]): Promise<void> {
    await this.run(["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs]);
  }

  /** Compiles programs, and the packages' own declarations, strictly. */
  async compile(files: string[], options: object = {}): Promise<void> {
    const compilerOptions = {
      strict: true,
      module: "node16",
      target: "es2022",
      types: [],
      ...options,
    };
    this.write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    await this.run([join(ROOT, "node_modules/.bin/tsc")]);
  }

  /** The name of everything that npm has installed. */
  installed(): string[] {
    return Object.keys(JSON.parse(this.read("package-lock.json")).packages)
      .filter(Boolean)
      .map((path) => path.replace(/.*node_modules\//, ""));
  }
}

export function tarball(name: string): string {
  return join(ROOT, "tarballs", `${name.replace("@", "").replace("/", "-")}.tgz`);
}

/** Stands in for the registry: an override installs nothing that no package asks for. */
export function tarballOverrides(names: string[]): Record<string, string> {
  return Object.fromEntries(
    names.flatMap(withDependencies).map((name) => [name, `file:${tarball(name)}`]),
  );
}

/** A new project that depends on these packages' tarballs, and on nothing else. */
export async function installTarballs(...names: string[]): Promise<Consumer> {
  const overrides = tarballOverrides(names);
  const dependencies = Object.fromEntries(names.map((name) => [name, overrides[name]]));
  const consumer = new Consumer({ dependencies, overrides });
  await consumer.install();
  return consumer;
}

import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { inject } from "vitest";

/** Each export of a built declaration file with its full signature, and the types that it uses. */
export function reportApi(packageDir: string, declarations: string): string {
  const out = mkdtempSync(join(inject("scratch"), "api-"));
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(packageDir, "package.json"),
    configObject: {
      projectFolder: packageDir,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: {
            module: "preserve",
            strict: true,
            types: ["node"],
            skipLibCheck: true,
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: out,
        reportTempFolder: join(out, "temp"),
        includeForgottenExports: true,
      },
    },
  });
  const errors: string[] = [];
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      if (message.logLevel === "error") errors.push(message.text);
      message.handled = true;
    },
  });
  if (errors.length > 0) throw new Error(errors.join("\n"));

  const report = readFileSync(join(out, "report.api.md"), "utf8");
  // These notes say only whether there is a doc comment, which is no part of the API.
  return report
    .slice(report.indexOf("```ts\n") + 6, report.lastIndexOf("```"))
    .replace(/^ *\/\/ (@public)? ?(\(.*\))?\n/gm, "")
    .trim();
}

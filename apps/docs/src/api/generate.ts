// Writes the API reference into pages/api, from the libraries' source.
import { fileURLToPath } from "node:url";
import * as typedoc from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import { ModuleRouter } from "typedoc-plugin-markdown";
import { ENTRIES } from "./entries.ts";

const UNEXPORTED = "Types that are not exported";

/** Names each page after its entry point. */
class EntryRouter extends ModuleRouter {
  override getIdealBaseName(reflection: typedoc.Reflection): string {
    const entry = ENTRIES.find(({ name }) => name === reflection.name);
    return entry?.page ?? super.getIdealBaseName(reflection);
  }
}

/** Names a module as it is imported. */
function nameModule(context: typedoc.Context, reflection: typedoc.DeclarationReflection): void {
  if (!reflection.kindOf(typedoc.ReflectionKind.Module)) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile();
  const entry = ENTRIES.find(({ source }) => typedoc.normalizePath(source) === file?.fileName);
  if (entry) reflection.name = entry.name;
}

/** Of the types that only signatures mention, keeps those that explain something, set apart. */
function sortUnexported(context: typedoc.Context): void {
  for (const module of context.project.children ?? []) {
    const symbol = context.getSymbolFromReflection(module);
    const exported = symbol ? context.programs[0]?.getTypeChecker().getExportsOfModule(symbol) : [];
    for (const child of [...(module.children ?? [])]) {
      if (exported?.some(({ name }) => name === child.name)) continue;
      const { Interface, TypeAlias } = typedoc.ReflectionKind;
      if (child.kindOf(Interface) || (child.kindOf(TypeAlias) && child.comment)) {
        const group = new typedoc.CommentTag("@group", [{ kind: "text", text: UNEXPORTED }]);
        (child.comment ??= new typedoc.Comment()).blockTags.push(group);
      } else context.project.removeReflection(child);
    }
  }
}

const options: typedoc.TypeDocOptions & PluginOptions & { placeInternalsInOwningModule: true } = {
  plugin: ["typedoc-plugin-markdown", "typedoc-plugin-missing-exports"],
  entryPoints: ENTRIES.map(({ source }) => typedoc.normalizePath(source)),
  tsconfig: fileURLToPath(new URL("../../tsconfig.api.json", import.meta.url)),
  out: fileURLToPath(new URL("../../pages/api", import.meta.url)),
  name: "API reference",
  readme: "none",
  router: "entry",
  entryFileName: "index",
  groupOrder: ["Functions", "Variables", "Classes", "Interfaces", "Type Aliases", "*", UNEXPORTED],
  // The examples in comments are for editors. The manual shows only those that it runs.
  excludeTags: ["@example"],
  excludeExternals: true,
  placeInternalsInOwningModule: true,
  // `npm run lint` checks the types.
  skipErrorChecking: true,
  disableSources: true,
  logLevel: "Warn",
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  sanitizeComments: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
};

const app = await typedoc.Application.bootstrapWithPlugins(options);
app.renderer.defineRouter("entry", EntryRouter);
app.converter.on(typedoc.Converter.EVENT_CREATE_DECLARATION, nameModule);
// After comments are inherited (priority 0), and before groups are made (-100).
app.converter.on(typedoc.Converter.EVENT_RESOLVE_END, sortUnexported, -50);
const project = await app.convert();
if (project) await app.generateOutputs(project);
if (!project || app.logger.hasErrors()) process.exitCode = 1;

// Types that are made from an engine's table show no member in a declaration, so they are listed.
import ts from "typescript";

const DEPTH = 2;

/** Whether a type's members are ours to keep, and not those of Node's types or of an array. */
function isOwnObject(type: ts.Type): boolean {
  const members = type.getProperties().flatMap((member) => member.declarations ?? []);
  const isObject = (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
  return isObject && members.some((one) => !one.getSourceFile().fileName.includes("node_modules"));
}

function listMembers(checker: ts.TypeChecker, path: string, type: ts.Type, depth = 1): string[] {
  return type.getProperties().flatMap((member) => {
    const own = checker.getTypeOfSymbol(member);
    const name = `${path}.${member.name}`;
    const inner = checker.getNonNullableType(own);
    if (depth < DEPTH && isOwnObject(inner)) return listMembers(checker, name, inner, depth + 1);
    const parts = own.isUnion() ? own.types : [own];
    const names = parts.map((part) => checker.typeToString(part)).sort();
    return `// ${name}: ${names.join(" | ")}`;
  });
}

/** A line for each member of each type that a declaration file exports. */
export function reportMembers(declarations: string): string {
  const options = { strict: true, module: ts.ModuleKind.Preserve, types: ["node"] };
  const program = ts.createProgram([declarations], options);
  const checker = program.getTypeChecker();
  const file = checker.getSymbolAtLocation(program.getSourceFile(declarations) as ts.SourceFile);
  const lines = checker.getExportsOfModule(file as ts.Symbol).flatMap((symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    // The error has a snapshot where it is declared.
    const isListed = isOwnObject(type) && !symbol.name.startsWith("ConnectionString");
    return isListed ? listMembers(checker, symbol.name, type) : [];
  });
  return `\n${lines.sort().join("\n")}\n`;
}

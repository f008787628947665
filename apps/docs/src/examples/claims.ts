import ts from "typescript";

/** A `// =>` comment, and the statement that it is about. */
export interface Claim {
  statement: ts.ExpressionStatement;
  /** JavaScript, or `throws REASON: message`. */
  text: string;
  /** Within the block, from 1. */
  line: number;
}

const CLAIM = /^(?: *\/\/ =>(.*)| *\n *\/\/ =>(.*(?:\n *\/\/.*)*))/;
const UNMARKED_VALUE = /^\s*\/\/ *([[{"'→]|->|(\d+|true|false|undefined|null)$)/m;

/** Throws for a comment that shows a value which nothing would check. */
export function findClaims(code: string): Claim[] {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const claims: Claim[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isExpressionStatement(node)) {
      const after = code.slice(node.end);
      const match = CLAIM.exec(after);
      const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      const text = match?.[1] ?? match?.[2]?.replace(/\n *\/\/ ?/g, "\n");
      if (text !== undefined) claims.push({ statement: node, text: text.trim(), line });
      else if (UNMARKED_VALUE.exec(after)?.index === 0) {
        throw new Error("Start a comment that shows a value with // =>");
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  if (claims.length !== code.split("// =>").length - 1) {
    throw new Error("A // => comment must come right after an expression statement");
  }
  return claims.sort((a, b) => a.statement.pos - b.statement.pos);
}

/** The program, with each claimed statement reporting to `report.js`. */
export function instrument(code: string, claims: Claim[]): string {
  return claims.reduceRight((result, { statement, text }, index) => {
    const value = `(${statement.expression.getText()})`;
    const shown = text.startsWith("throws ") ? "undefined" : `(${text}\n)`;
    const call = `try { reportValue(${index}, ${value}, ${shown}) } catch (error) { reportError(${index}, error) }`;
    return result.slice(0, statement.getStart()) + call + result.slice(statement.end);
  }, code);
}

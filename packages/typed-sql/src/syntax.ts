import type { Node } from "libpg-query";

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
/** A node is an object with one key, its kind: `{ ColumnRef: { … } }`. */
export type Kind = KeysOf<Node>;
export type Body<K extends Kind> = Extract<Node, Record<K, unknown>>[K];

/** The operators that compare two values, or match one against the other. */
export const COMPARISONS = new Set(
  "= <> < <= > >= ~ ~* !~ !~* ~~ ~~* !~~ !~~* @> <@ && @@ ^@".split(" "),
);

export function kindOf(node: Node | undefined): Kind | undefined {
  return Object.keys(node ?? {})[0] as Kind | undefined;
}

/** The node's body, if it is of this kind. */
export function as<K extends Kind>(kind: K, node: Node | undefined): Body<K> | undefined {
  return (node as Partial<Record<K, Body<K>>> | undefined)?.[kind];
}

/** The bodies of the nodes in a list that are of this kind. */
export function each<K extends Kind>(kind: K, nodes: Node[] = []): Body<K>[] {
  return nodes.flatMap((node) => as(kind, node) ?? []) as Body<K>[];
}

/** The identifiers in a list, such as the parts of a qualified name. */
export function words(nodes: Node[] | undefined): string[] {
  return each("String", nodes).map((word) => word.sval ?? "");
}

/** Every node of this kind in a tree, outermost first, but none inside a node of kind `fence`. */
export function search<K extends Kind>(kind: K, tree: unknown, fence?: Kind): Body<K>[] {
  return collect(kind, tree, fence) as Body<K>[];
}

/** Every value that a tree holds under this key. */
export function collect(key: string, tree: unknown, fence?: Kind): unknown[] {
  const found: unknown[] = [];
  // Without recursion: a long chain of operators is a very deep tree.
  const pending = [tree];
  while (pending.length > 0) {
    const branch = pending.pop() as Record<string, unknown> | undefined;
    if (!branch) continue;
    if (key in branch) found.push(branch[key]);
    const skipped = fence && branch[fence];
    for (const child of Object.values(branch).reverse()) {
      if (typeof child === "object" && child !== skipped) pending.push(child);
    }
  }
  return found;
}

/** The expression inside any casts and `COLLATE` clauses. */
export function uncast(node: Node | undefined): Node | undefined {
  const wrapper = as("TypeCast", node) ?? as("CollateClause", node);
  return wrapper ? uncast(wrapper.arg) : node;
}

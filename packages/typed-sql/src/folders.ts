import { readdirSync, statSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { fileProblem, type Problem } from "./problem.ts";

/** A place for a `sql.ts`. Without queries, it is one whose `sql/` folder is gone or empty. */
export interface Folder {
  output: string;
  queries: string[];
}

/** Walks `src/`, in an order that is the same on every system. */
export function findFolders(root: string, problems: Problem[]): Folder[] {
  const list = (path: string): Dirent[] => {
    try {
      return readdirSync(join(root, path), { withFileTypes: true })
        .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      problems.push(fileProblem("read", path, error));
      return [];
    }
  };
  const isFolder = (path: string): boolean =>
    statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() ?? false;

  const walk = (path: string, entries: Dirent[]): Folder[] => {
    const hasSql = entries.some(({ name }) => name === "sql") && isFolder(`${path}/sql`);
    const inSql = hasSql ? list(`${path}/sql`) : [];
    const queries = inSql
      .filter((entry) => /\.sql$/i.test(entry.name) && !entry.isDirectory())
      .map(({ name }) => `${path}/sql/${name}`);
    const wanted =
      queries.length > 0 || entries.some((entry) => entry.name === "sql.ts" && entry.isFile());
    // Links to folders are not walked, since they can form a loop.
    const deeper = entries
      .filter((entry) => entry.isDirectory())
      .flatMap(({ name }) =>
        walk(`${path}/${name}`, name === "sql" ? inSql : list(`${path}/${name}`)),
      );
    return wanted ? [{ output: `${path}/sql.ts`, queries }, ...deeper] : deeper;
  };
  return isFolder("src") ? walk("src", list("src")) : [];
}

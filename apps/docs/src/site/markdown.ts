import type { MarkdownRenderer } from "vitepress";
import { readInfo } from "../examples/blocks.ts";
import { renderKeywordTable } from "./keyword-table.ts";
import { renderSettingsTables } from "./settings-table.ts";

/** Fills in the generated tables, and gives a caption to each block that is a file or an output. */
export function extendMarkdown(md: MarkdownRenderer): void {
  md.core.ruler.before("normalize", "generated-tables", (state) => {
    state.src = state.src
      .replace("<!-- keyword table -->", renderKeywordTable)
      .replace("<!-- settings tables -->", renderSettingsTables);
  });

  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const { flags } = readInfo(tokens[index]?.info ?? "");
    const caption = flags.file ?? flags.written ?? ("output" in flags ? "Output" : undefined);
    const html = fence?.(tokens, index, ...rest) ?? "";
    if (!caption) return html;
    return `<figure class="captioned"><figcaption>${md.utils.escapeHtml(caption)}</figcaption>${html}</figure>`;
  };
}

// To the first release a name line was a comment. So a file with one statement under one gave a
// function named after the file, which programs still call.
import { docCommentOf, exportsFunction } from "../codegen/module.ts";
import { capitalize } from "../names.ts";
import type { Findings } from "../problem.ts";
import { leadingComments } from "./comments.ts";
import { isUsable, nameOfFile, nameOfLine } from "./function-names.ts";
import { QUERY_KINDS } from "./kinds.ts";
import { findMacros } from "./macros.ts";
import { findAtNames } from "./mentions.ts";
import type { NameLine, Outline } from "./name-lines.ts";
import { at } from "./source.ts";
import { withoutComments } from "./tokens.ts";

/** Decides, for the files of one folder, what becomes of those functions. */
export class FormerFunctions {
  /** The name of each function that a file or a name line asks for. Some may repeat. */
  readonly #wanted: string[];
  readonly #previousOutput: string;

  constructor(files: Outline[], previousOutput = "") {
    this.#wanted = files.flatMap(namesWanted);
    this.#previousOutput = previousOutput;
  }

  /** The name of a file's former function, if it can be exported beside the name line's. */
  nameFor(file: Outline): string | undefined {
    const name = nameOfFile(file.whole.source.path);
    return loneNameLine(file) && this.#isFree(name) ? name : undefined;
  }

  /**
   * Where the two cannot both be exported, as for `FindTeam` in `find_team.sql`, only the previous
   * output tells which is meant: the former function has the name line in its doc comment.
   */
  staysPlain(file: Outline, { warn }: Findings): boolean {
    const line = loneNameLine(file);
    if (!line) return false;
    const lineFits = QUERY_KINDS.has(line.kind) && this.#isFree(nameOfLine(line));
    if (lineFits && this.nameFor(file)) return false;

    const { source } = file.whole;
    const name = nameOfFile(source.path);
    const [text] = leadingComments(line.token.text).comment;
    if (!text || !docCommentOf(name, this.#previousOutput).includes(text)) return false;
    warn({
      message: `This name line stays a comment, since ${name} was generated without regard to it`,
      ...at(source, line.token.start),
      hint: "To follow it, delete the generated file and run typed-sql again. Otherwise, delete the line",
    });
    return true;
  }

  /** Whether the previous output has the function that is named after this file. */
  wasGenerated({ whole }: Outline): boolean {
    return exportsFunction(nameOfFile(whole.source.path), this.#previousOutput);
  }

  #isFree(name: string): boolean {
    const rivals = this.#wanted.filter((other) => capitalize(other) === capitalize(name));
    return isUsable(name) && rivals.length === 1;
  }
}

function namesWanted(file: Outline): string[] {
  const names = file.named.map(({ line }) => nameOfLine(line));
  if (names.length === 0 || loneNameLine(file)) names.push(nameOfFile(file.whole.source.path));
  return names;
}

/** A file's name line, if nothing else in the file is new to the first release. */
function loneNameLine({ whole, preamble, named }: Outline): NameLine | undefined {
  if (named.length !== 1 || withoutComments(preamble.tokens).length > 0) return undefined;
  const hasNames = findAtNames(whole).length + findMacros(whole).length > 0;
  return hasNames ? undefined : named[0]?.line;
}

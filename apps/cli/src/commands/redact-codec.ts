// A log is redacted byte by byte, whatever its encoding, so that it loses nothing. UTF-16 would hide
// its secrets from that, so it becomes UTF-8 first. It may start or end midway, as when PowerShell's
// `>>` and another program append to one file. Here a string holds one byte in each character.

/** Where the encoding changes, and to which UTF-16, if any. */
interface Change {
  at: number;
  to?: "utf-16le" | "utf-16be";
}

/** It takes a mark, four characters or a whole line end to show UTF-16. A stray NUL does not. */
const BIG_ENDIAN = /(?<=^|\n)(?:\xfe\xff|(?:\0[\t-~]){4})/;
const LITTLE_ENDIAN = /(?<=^|\n)\xff\xfe|(?!\n)(?:[\t-~\xa0-\xff]\0){4}|(?:[ -~]\0){0,2}\r\0\n\0/;
const UTF16 = new RegExp(`(${BIG_ENDIAN.source})|${LITTLE_ENDIAN.source}`);

/** Chinese in UTF-16 has no NUL either, but hardly twelve bytes of ASCII with a word among them. */
const ASCII_TEXT = /(?=[\t\r\n -~]{12})[ -~]{0,8}[A-Za-z]{3}[ =:"]/;
const BYTES = new RegExp(`(?<=^|\\0)(?=[^\\0]{0,256}?${ASCII_TEXT.source})[^\\0]*\\n(?!\\0)`);

/** So many bytes wait at most for what follows to tell their encoding. */
const MAX_HELD = 65_536;

function findUtf16(bytes: string): Change | undefined {
  // Nearly no log has any of these, and they are found many times faster than the pattern.
  const match = (bytes.includes("\0") || bytes.includes("\xfe")) && UTF16.exec(bytes);
  return match ? { at: match.index, to: match[1] ? "utf-16be" : "utf-16le" } : undefined;
}

function findBytes(utf16: string): Change | undefined {
  const at = utf16.search(BYTES);
  return at < 0 ? undefined : { at: at + (at % 2) };
}

/** Turns the UTF-16 in a log into UTF-8, and passes all other bytes on. */
export class Transcoder {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #held = "";

  write(bytes: string): string {
    const ready = this.#passChanges(this.#held + bytes);
    const length = this.#held.length > MAX_HELD ? this.#held.length & ~1 : this.#countSettled();
    return ready + this.#take(length);
  }

  end(): string {
    // A last line that has no end of its own is judged like any other.
    const isBytes = this.#decoder && findBytes(`${this.#held}\n`)?.at === 0;
    return isBytes ? this.#held : this.#take(this.#held.length);
  }

  #passChanges(bytes: string): string {
    this.#held = bytes;
    let ready = "";
    for (let change; (change = (this.#decoder ? findBytes : findUtf16)(this.#held));) {
      ready += this.#take(change.at);
      this.#decoder = change.to && new TextDecoder(change.to);
      // The sign of a change belongs to what follows it, and must not be judged again.
      ready += this.#take(2);
    }
    return ready;
  }

  /** How many of the held bytes no later one can show to be of another encoding. */
  #countSettled(): number {
    const held = this.#held;
    if (this.#decoder) return Math.min(held.lastIndexOf("\0") + 2, held.length) & ~1;
    const lineEnd = held.lastIndexOf("\n");
    return held[lineEnd - 1] === "\0" ? 0 : lineEnd + 1;
  }

  #take(length: number): string {
    const bytes = this.#held.slice(0, length);
    this.#held = this.#held.slice(length);
    if (!this.#decoder) return bytes;
    const text = this.#decoder.decode(Buffer.from(bytes, "latin1"), { stream: true });
    return Buffer.from(text).toString("latin1");
  }
}

import { redact } from "@x/uri-core";
import { detectEncoding, findSecrets } from "@x/uri-core/internal";

/** A line longer than this is redacted in pieces, to keep memory constant. */
const MAX_LINE = 1 << 20;
/** How much of a long line is held back: the length of the longest connection string. */
const OVERLAP = 65_536;

interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/**
 * Bytes pass through one for one, whatever their encoding, so that a log loses nothing. A0 is part
 * of letters such as à, and must not count as a no-break space.
 */
const BYTES: Codec = {
  decode: (bytes) => bytes.toString("latin1").replaceAll("\xa0", "\u01a0"),
  // Latin-1 keeps the low byte of each character, which turns U+01A0 back.
  encode: (text) => Buffer.from(text, "latin1"),
};

/** UTF-16, which PowerShell writes, comes out as UTF-8. */
function chooseCodec(head: Buffer): Codec {
  const encoding = detectEncoding(head);
  if (encoding === "utf-8") return BYTES;
  const decoder = new TextDecoder(encoding);
  return {
    decode: (bytes) => decoder.decode(bytes, { stream: true }),
    encode: (text) => Buffer.from(text),
  };
}

/** Where to cut a long line, outside any secret; -1 if one secret runs past the cut to the end. */
function findCut(line: string): number {
  const limit = line.length - OVERLAP;
  const space = line.lastIndexOf(" ", limit);
  const cut = space > limit - OVERLAP ? space : limit;
  // A cut shortly before a secret would part it from the key or scheme that marks it.
  const near = findSecrets(line).find(({ start, end }) => end > cut && start < cut + 1024);
  if (!near) return cut;
  return near.end < line.length ? near.end + 1 : -1;
}

function redactLines(text: string): string {
  return text.split("\n").map(redact).join("\n");
}

/** Redacts a stream line by line. */
export async function* redactStream(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let codec: Codec | undefined;
  let head = Buffer.alloc(0);
  let pending = "";
  let inSecret = false;
  for await (const chunk of chunks) {
    if (!codec && (head = Buffer.concat([head, chunk])).length < 2) continue;
    let text = codec ? codec.decode(chunk) : (codec = chooseCodec(head)).decode(head);
    if (inSecret) {
      const lineEnd = text.indexOf("\n");
      if (lineEnd < 0) continue;
      text = text.slice(lineEnd);
      inSecret = false;
    }
    const complete = text.lastIndexOf("\n") + 1;
    if (complete > 0) {
      yield codec.encode(redactLines(pending + text.slice(0, complete)));
      pending = "";
    }
    pending += text.slice(complete);
    if (pending.length > MAX_LINE) {
      const cut = findCut(pending);
      inSecret = cut < 0;
      yield codec.encode(redact(inSecret ? pending : pending.slice(0, cut)));
      pending = inSecret ? "" : pending.slice(cut);
    }
  }
  yield codec ? codec.encode(redact(pending)) : head;
}

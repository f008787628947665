/** How the bytes of a log become text, and the redacted text bytes again. */
export interface Codec {
  decode(bytes: Buffer): string;
  output: "latin1" | "utf8";
  /** A byte-order mark to pass on. As text it would hide that a line starts after it. */
  mark?: Buffer;
}

/** Bytes pass through one for one, whatever their encoding, so that a log loses nothing. */
const BYTES: Codec = {
  decode: (bytes) => bytes.toString("latin1"),
  output: "latin1",
};

/** UTF-16, which PowerShell writes, comes out as UTF-8. */
function fromUtf16(encoding: string): Codec {
  const decoder = new TextDecoder(encoding);
  return {
    decode: (bytes) => decoder.decode(bytes, { stream: true }),
    output: "utf8",
  };
}

/** Stands for any ASCII character but NUL. */
const ASCII = -1;

interface Signature {
  bytes: number[];
  create(): Codec;
}

/** With no mark, it takes four characters to show UTF-16. A stray NUL does not. */
const SIGNATURES: Signature[] = [
  { bytes: [0xef, 0xbb, 0xbf], create: () => ({ ...BYTES, mark: Buffer.from("\ufeff") }) },
  { bytes: [0xff, 0xfe], create: () => fromUtf16("utf-16le") },
  { bytes: [0xfe, 0xff], create: () => fromUtf16("utf-16be") },
  { bytes: [ASCII, 0, ASCII, 0, ASCII, 0, ASCII, 0], create: () => fromUtf16("utf-16le") },
  { bytes: [0, ASCII, 0, ASCII, 0, ASCII, 0, ASCII], create: () => fromUtf16("utf-16be") },
];

function fits(byte: number, wanted: number | undefined): boolean {
  return wanted === ASCII ? byte > 0 && byte < 0x80 : byte === wanted;
}

/** The codec for a log that starts with these bytes; or nothing, if that takes more of them. */
export function chooseCodec(head: Buffer): Codec | undefined {
  const possible = SIGNATURES.filter(({ bytes }) =>
    head.subarray(0, bytes.length).every((byte, index) => fits(byte, bytes[index])),
  );
  if (possible.length === 0) return BYTES;
  return possible.find(({ bytes }) => bytes.length <= head.length)?.create();
}

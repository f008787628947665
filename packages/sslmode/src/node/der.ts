// Reads ASN.1 in DER, and in the two looser forms of BER that PKCS #12 archives also come in.

export interface Element {
  tag: number;
  content: Buffer;
}

const CONSTRUCTED = 0x20;
/** Alone, this length says that the content runs up to an end mark. Else it adds a count of bytes. */
const LONG_LENGTH = 0x80;
const END_MARK = 0;

/** The first element of `bytes`, and what follows it. Throws a `RangeError` if it is cut short. */
function readFirst(bytes: Buffer): [Element, rest: Buffer] {
  const tag = bytes.readUInt8(0);
  const first = bytes.readUInt8(1);
  if (first === LONG_LENGTH) {
    let rest = bytes.subarray(2);
    while (rest.readUInt16BE() !== END_MARK) [, rest] = readFirst(rest);
    return [{ tag, content: bytes.subarray(2, -rest.length) }, rest.subarray(2)];
  }
  const lengthBytes = Math.max(first - LONG_LENGTH, 0);
  const start = 2 + lengthBytes;
  const end = start + (lengthBytes ? bytes.readUIntBE(2, lengthBytes) : first);
  if (end > bytes.length) throw new RangeError("An ASN.1 element is cut short");
  return [{ tag, content: bytes.subarray(start, end) }, bytes.subarray(end)];
}

/** The element that `bytes` starts with. */
export function readElement(bytes: Buffer): Element {
  return readFirst(bytes)[0];
}

/** The elements that stand side by side in the content of `parent`. */
export function readChildren(parent: Pick<Element, "content"> | undefined): Element[] {
  const children: Element[] = [];
  for (let rest = parent?.content; rest?.length;) {
    const [child, after] = readFirst(rest);
    children.push(child);
    rest = after;
  }
  return children;
}

/** The bytes of an octet string, which may come in pieces or inside a tag. */
export function readOctets(element: Element | undefined): Buffer {
  if (element && !(element.tag & CONSTRUCTED)) return element.content;
  return Buffer.concat(readChildren(element).map(readOctets));
}

/** An integer that is neither negative nor huge. */
export function readInteger(element: Element | undefined): number {
  return readOctets(element).reduce((number, byte) => number * 256 + byte, 0);
}

/** An OID in dotted form. Each number takes seven bits a byte, and the first holds two. */
export function readOid(element: Element | undefined): string {
  const numbers: number[] = [];
  let number = 0;
  for (const byte of element?.content ?? []) {
    number = number * 128 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    numbers.push(number);
    number = 0;
  }
  const [first = 0, ...rest] = numbers;
  return [Math.floor(first / 40), first % 40, ...rest].join(".");
}

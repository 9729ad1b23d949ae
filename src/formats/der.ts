/** One value of DER: its tag, all its bytes, and those after its length. */
export interface Value {
  tag: number;
  whole: Buffer;
  content: Buffer;
}

/** The values that follow each other in these bytes. */
export function valuesIn(bytes: Buffer = Buffer.alloc(0)): Value[] {
  const values: Value[] = [];
  for (let at = 0; at < bytes.length;) {
    const first = bytes.readUInt8(at + 1);
    const digits = first < 0x80 ? 0 : first - 0x80;
    const start = at + 2 + digits;
    const end = start + (first < 0x80 ? first : bytes.readUIntBE(at + 2, digits));
    values.push({ tag: bytes.readUInt8(at), whole: bytes.subarray(at, end), content: bytes.subarray(start, end) });
    at = end;
  }
  return values;
}

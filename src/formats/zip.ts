import { inflateRawSync } from 'node:zlib';

export interface ZipMember {
  path: string;
  size: number;
  read(): Buffer;
}

/** The last record has 22 bytes, and a comment of up to 64 KiB. */
const longestEnd = 22 + 0xffff;

/** The members of a zip archive, from its central directory. ZIP64 and encryption are not read. */
export function membersOfZip(size: number, bytesAt: (offset: number, length: number) => Buffer): ZipMember[] {
  const tail = bytesAt(Math.max(size - longestEnd, 0), Math.min(size, longestEnd));
  const end = tail.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (end < 0) throw new Error('the zip archive is cut short');
  let at = tail.readUInt32LE(end + 16);
  return Array.from({ length: tail.readUInt16LE(end + 10) }, () => {
    const entry = bytesAt(at, 46);
    if (entry.toString('latin1', 0, 4) !== 'PK\x01\x02') throw new Error('the zip archive is damaged');
    const [method, nameBytes] = [entry.readUInt16LE(10), entry.readUInt16LE(28)];
    const [packedBytes, plainBytes, offset] = [entry.readUInt32LE(20), entry.readUInt32LE(24), entry.readUInt32LE(42)];
    const path = bytesAt(at + 46, nameBytes).toString();
    at += 46 + nameBytes + entry.readUInt16LE(30) + entry.readUInt16LE(32);
    const read = (): Buffer => {
      const header = bytesAt(offset, 30);
      const packed = bytesAt(offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), packedBytes);
      return method === 0 ? packed : inflateRawSync(packed, { maxOutputLength: plainBytes + 1 });
    };
    return { path, size: plainBytes, read };
  });
}

export function zipMembers(zip: Buffer): ZipMember[] {
  return membersOfZip(zip.length, (offset, length) => zip.subarray(offset, offset + length));
}

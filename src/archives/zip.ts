import { inflateRawSync } from 'node:zlib';

export interface ZipMember {
  path: string;
  size: number;
  read(): Buffer;
}

/** The members of a zip archive, from its central directory. ZIP64 and encryption are not read. */
export function zipMembers(zip: Buffer): ZipMember[] {
  const end = zip.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (end < 0) throw new Error('the zip archive is cut short');
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    if (zip.toString('latin1', at, at + 4) !== 'PK\x01\x02') throw new Error('the zip archive is damaged');
    const [method, nameBytes] = [zip.readUInt16LE(at + 10), zip.readUInt16LE(at + 28)];
    const [packedBytes, size, header] = [
      zip.readUInt32LE(at + 20),
      zip.readUInt32LE(at + 24),
      zip.readUInt32LE(at + 42),
    ];
    const path = zip.toString('utf8', at + 46, at + 46 + nameBytes);
    at += 46 + nameBytes + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    const read = (): Buffer => {
      const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      const packed = zip.subarray(start, start + packedBytes);
      return method === 0 ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
    };
    return { path, size, read };
  });
}

import { buffer } from 'node:stream/consumers';
import { readMember } from './member.js';

/** Where the data of a sparse file lies, in order. The rest of the file is zeros. */
export interface Extents {
  size: number;
  extents: { offset: number; length: number }[];
}

/** Reads a stage's list of them: a line with the file's size, then an offset and a length on each line. */
export async function readExtents(archive: string, member: string, stage: string): Promise<Extents> {
  const [size, ...rows] = (await buffer(readMember(archive, member, stage))).toString().trimEnd().split('\n');
  const extents = rows.map((row) => row.split(' ').map(Number)).map(([offset = 0, length = 0]) => ({ offset, length }));
  return { size: Number(size), extents };
}

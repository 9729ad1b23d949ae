import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from './folders.js';
import { tool } from './images.js';

export const mebibyte = 1 << 20;

/** What sfdisk reads. Each partition also has its `offset` and `bytes`. */
export function tableOf(image: string) {
  const table = JSON.parse(tool('sfdisk', ['--json', image])).partitiontable;
  const partitions = (table.partitions ?? []).map((each: { start: number; size: number }) => ({
    ...each,
    offset: each.start * 512,
    bytes: each.size * 512,
  }));
  return { ...table, partitions };
}

export function bytesAt(image: string, offset: number, length: number): Buffer {
  const [descriptor, bytes] = [openSync(image, 'r'), Buffer.alloc(length)];
  readSync(descriptor, bytes, 0, length, offset);
  closeSync(descriptor);
  return bytes;
}

/** A file with the bytes of one partition, counted from 1. */
export function partitionFile(image: string, number: number): string {
  const { offset, bytes } = tableOf(image).partitions[number - 1];
  const file = join(folderWith(), 'partition');
  const flags = ['bs=1M', 'iflag=skip_bytes,count_bytes', 'conv=sparse'];
  tool('dd', [`if=${image}`, `of=${file}`, `skip=${offset}`, `count=${bytes}`, ...flags]);
  return file;
}

/** Runs a command of mtools on a FAT file system. */
export const mtools = (command: string, partition: string, ...args: string[]): string =>
  tool('env', ['LC_ALL=C.UTF-8', 'MTOOLS_SKIP_CHECK=1', command, '-i', partition, ...args]);

export const debugfs = (partition: string, request: string): string => tool('debugfs', ['-R', request, partition]);

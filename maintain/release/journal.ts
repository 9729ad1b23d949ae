// Jest's processes, and the commands that tests start, tell the runner what happens through one file, a line at a time.
import { appendFileSync, readFileSync } from 'node:fs';
import type { SavedProject } from './saved-project.js';

/** What the runner asks of one run of jest. */
export interface Orders {
  root: string;
  journal: string;
  /** The files that may be split into parts. */
  splittable: string[];
  /** By file, the names of the parts to run. */
  due: Record<string, string[]>;
  /** No part begins after this time, in milliseconds since 1970. */
  deadline?: number;
}

export type JournalEntry =
  | { kind: 'listed'; file: string; names: string[] }
  | { kind: 'ended'; file: string; name: string; passed: boolean; tests: number }
  /** The file's last part is over, or none is to run. */
  | { kind: 'closed'; file: string }
  /** The running part has started a command that only makes, or runs, the stages of this project. */
  | { kind: 'command'; command: string; project: SavedProject }
  /** It has done something that stage keys do not speak for. */
  | { kind: 'whole-tool' };

/** Names the file that holds the orders. */
export const ordersVariable = 'EMBTK_RELEASE_ORDERS';

export function readOrders(): Orders | undefined {
  const file = process.env[ordersVariable];
  return file ? (JSON.parse(readFileSync(file, 'utf8')) as Orders) : undefined;
}

export function append({ journal }: Orders, entry: JournalEntry): void {
  appendFileSync(journal, `${JSON.stringify(entry)}\n`);
}

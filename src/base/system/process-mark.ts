import { randomBytes } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { digestOf } from './digest.js';
import { errorCode } from '../errors.js';

/** Stands for the processes whose ids this one can test. On Linux, containers of one host each have their own. */
function thisMachine(): string {
  let namespace = '';
  try {
    namespace = readlinkSync('/proc/self/ns/pid');
  } catch {
    // Other systems have one set of process ids.
  }
  return digestOf(`${hostname()} ${namespace}`).slice(0, 10);
}

/** A unique word for the name of something temporary, which tells who made it: `MACHINE.PID-RANDOM`. */
export function processMark(pid = process.pid): string {
  return `${thisMachine()}.${pid}-${randomBytes(4).toString('hex')}`;
}

/** What has become of the process whose mark is in this name. A name with no mark gives nothing. */
export function ownerOf(name: string): 'alive' | 'dead' | 'elsewhere' | undefined {
  const [, machine, pid] = /[.-]([0-9a-f]{10})\.(\d{1,9})-[0-9a-f]{8}(\.partial)?$/.exec(name) ?? [];
  if (!machine) return undefined;
  if (machine !== thisMachine()) return 'elsewhere';
  try {
    process.kill(Number(pid), 0);
    return 'alive';
  } catch (error) {
    return errorCode(error) === 'ESRCH' ? 'dead' : 'alive';
  }
}

/** True when the maker of this thing is dead. When that cannot be known for sure, a day without use stands for it. */
export function isAbandoned(name: string, idleMilliseconds: number): boolean {
  const owner = ownerOf(name);
  return owner === 'dead' || (owner !== undefined && idleMilliseconds > 24 * 60 * 60 * 1000);
}

import { randomBytes } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { digestOf } from './digest.js';
import { attempt, errorCode } from '../errors.js';

/** Identifies this process id namespace. On Linux, each container of a host has its own. */
function thisMachine(): string {
  // Other systems have one set of process ids.
  const namespace = attempt(() => readlinkSync('/proc/self/ns/pid')) ?? '';
  return digestOf(`${hostname()} ${namespace}`).slice(0, 10);
}

/** A unique word for temporary names, which records the process that made them: `MACHINE.PID-RANDOM`. */
export function processMark(pid = process.pid): string {
  return `${thisMachine()}.${pid}-${randomBytes(4).toString('hex')}`;
}

/** Whether the process marked in this name still runs. Undefined for a name with no mark. */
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

/** Whether the process that made this name has died. If that cannot be checked, a day without use counts as dead. */
export function isAbandoned(name: string, idleMilliseconds: number): boolean {
  const owner = ownerOf(name);
  return owner === 'dead' || (owner !== undefined && idleMilliseconds > 24 * 60 * 60 * 1000);
}

import { randomBytes } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { digestOf } from '../digest.js';
import { errorCode } from '../errors.js';

/** On every image and container that this tool makes. The value is the version of the naming scheme. */
export const label = { name: 'embtk-docker', value: '1' };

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

/** The owner is in the name, because a label would pass to committed images and on to other people's containers. */
export function containerName(pid = process.pid): string {
  return `embtk-${thisMachine()}-${pid}-${randomBytes(4).toString('hex')}`;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

const day = 24 * 60 * 60;

/** True when the process that made the container is dead. One from another machine must be idle and a day old. */
export function isAbandoned(container: { name: string; running: boolean; ageSeconds: number }): boolean {
  const [, machine, pid] = /^\/?embtk-([0-9a-f]{10})-(\d+)-[0-9a-f]{8}$/.exec(container.name) ?? [];
  if (!machine) return false;
  if (machine === thisMachine() && !isAlive(Number(pid))) return true;
  return !container.running && container.ageSeconds > day;
}

import type { Report } from '../build/events.js';
import type { WorkshopOptions } from '../build/workshop.js';
import { InputFailure } from '../errors.js';

/** The flags of every command that may have to build. */
export const buildFlags = {
  jobs: {
    type: 'number',
    alias: 'j',
    requiresArg: true,
    describe: "How many cores to keep busy; default: this machine's",
  },
  offline: { type: 'boolean', describe: 'Use only what has been downloaded' },
  verbose: { type: 'boolean', alias: 'v', describe: 'Show what stages print' },
} as const;

interface BuildFlags {
  jobs?: number;
  offline?: boolean;
}

export function workshopOptions(flags: BuildFlags, report: Report, signal: AbortSignal): Promise<WorkshopOptions> {
  const { jobs, offline } = flags;
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1 && jobs <= 4096)) {
    throw new InputFailure('--jobs takes a whole number from 1 to 4096.');
  }
  return Promise.resolve({ jobs, offline, report, signal });
}

import { createInterface } from 'node:readline/promises';
import { chooseItems, diskItems, engineItems, type Item, type Limits } from './prune.js';
import { connectEngine } from '../../run/engine/engine.js';
import { InputFailure, Interruption, UnavailableFailure } from '../../base/errors.js';
import { parseSize } from '../../base/yaml/sizes.js';
import { readSettings } from '../../base/system/settings.js';
import { command } from '../../cli/command.js';
import { formatBytes } from '../../base/text/units.js';

const hour = 60 * 60 * 1000;
const ageUnits: Record<string, number> = { h: hour, d: 24 * hour, w: 7 * 24 * hour };

function readLimits({ olderThan, keep, all }: { olderThan?: string; keep?: string; all?: boolean }): Limits {
  if (all && (olderThan ?? keep) !== undefined) throw new InputFailure('Give --all or a limit, not both.');
  if (all) return { usedBefore: Infinity };
  const keepBytes = keep === undefined ? undefined : parseSize(keep);
  // A bare number would be bytes, which nobody means.
  if (keep !== undefined && (keepBytes === undefined || /^[\d.]*[1-9][\d.]*$/.test(keep))) {
    throw new InputFailure('--keep takes a size with its unit, such as 10GiB.');
  }
  if (olderThan === undefined && keep !== undefined) return { keepBytes };
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?) ?([hdw])$/.exec((olderThan ?? '30d').toLowerCase()) ?? [];
  if (!count) throw new InputFailure('--older-than takes hours, days or weeks, such as 12h, 30d or 2w.');
  return { keepBytes, usedBefore: Math.max(1, Date.now() - Number(count) * ageUnits[unit]!) };
}

const total = (items: Item[]): string => formatBytes(items.reduce((sum, { bytes }) => sum + bytes, 0));

function table(items: Item[], verbose = false): string {
  const row = (what: string, some: Item[]): string => `${total(some).padStart(12)}  ${what}\n`;
  if (verbose) return items.map((item) => row(`${item.kind} ${item.name}`, [item])).join('');
  const rows = [...new Set(items.map(({ kind }) => kind))].sort().map((kind) => {
    const some = items.filter((item) => item.kind === kind);
    return row(`${some.length} ${kind}${some.length === 1 ? '' : 's'}`, some);
  });
  return rows.join('');
}

async function itemsOfEngine(signal: AbortSignal): Promise<Item[]> {
  try {
    return await engineItems(await connectEngine({ signal }));
  } catch (error) {
    if (!(error instanceof UnavailableFailure)) throw error;
    process.stderr.write(`warning: images and containers are left out. ${error.message}\n`);
    return [];
  }
}

async function agrees(signal: AbortSignal): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const prompt = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  const ended = new Promise<string>((resolve) => prompt.once('close', () => resolve('')));
  try {
    return /^y(es)?$/i.test((await Promise.race([prompt.question('Free it? [y/N] ', { signal }), ended])).trim());
  } finally {
    prompt.close();
  }
}

export default command({
  usage: 'prune',
  summary: 'Free disk: cached stages, logs, downloads and images of this tool',
  examples: [
    ['prune', 'Show what has not been used for 30 days, and ask'],
    ['prune --keep 10GiB --yes', 'Free the least recently used until 10 GiB are left'],
  ],
  flags: (parser) =>
    parser.options({
      'older-than': { type: 'string', requiresArg: true, describe: 'Unused for this long, such as 12h; default: 30d' },
      keep: { type: 'string', requiresArg: true, describe: 'Keep only this much, such as 10GiB' },
      all: { type: 'boolean', describe: 'Free everything' },
      'dry-run': { type: 'boolean', alias: 'n', describe: 'Only show what would be freed' },
      yes: { type: 'boolean', alias: 'y', describe: 'Do not ask' },
      verbose: { type: 'boolean', alias: 'v', describe: 'List each item' },
    }),
  async run(flags, signal) {
    const say = (text: string): void => void process.stdout.write(text);
    const limits = readLimits(flags);
    const items = [...(await itemsOfEngine(signal)), ...(await diskItems(readSettings()))];
    const chosen = chooseItems(items, limits);
    if (chosen.length === 0) return say(`Nothing to free. This tool takes up ${total(items)}.\n`);
    say(`This would free ${total(chosen)} of ${total(items)}:\n${table(chosen, flags.verbose)}`);
    if (flags.dryRun) return;
    if (!flags.yes && !(await agrees(signal))) return say('Nothing was removed. --yes frees it without asking.\n');
    const freed: Item[] = [];
    for (const item of chosen) {
      if (signal.aborted) throw new Interruption();
      if (await item.remove()) freed.push(item);
      else say(`Kept ${item.name}, which is in use.\n`);
    }
    say(`Freed ${total(freed)}.\n`);
  },
});

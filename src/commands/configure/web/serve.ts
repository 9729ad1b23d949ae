import { once } from 'node:events';
import { DiskCache } from '../../../run/cache/disk-cache.js';
import { readSettings } from '../../../base/system/settings.js';
import { Configurator } from './configurator.js';
import { serve } from './server.js';
import { showFailure } from '../../../cli/failure.js';

/** Serves the menus until Ctrl-C. Standard output gets the address and nothing else. */
export async function configureInBrowser(file: string, port: number, signal: AbortSignal): Promise<void> {
  const say = (line: string): void => void process.stderr.write(`${line}\n`);
  const configurator = new Configurator(file, new DiskCache(readSettings().cacheFolder), () => say(`Saved ${file}.`));
  const serving = await serve(configurator, port, showFailure);
  process.stdout.write(`${serving.address}\n`);
  say(`Open this address in a browser on this machine. Anyone who has it can change ${file}. Ctrl-C stops.`);
  if (!signal.aborted) await once(signal, 'abort');
  await serving.close();
  if (!configurator.isSaved) say('The last changes in the page were not saved.');
  signal.throwIfAborted();
}

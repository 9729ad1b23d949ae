// npm run pin: writes the lock of each built-in recipe that names something new, and moves no pin.
// npm run pin NAME…: also moves these recipes' pins to Debian's newest files of their versions. --all moves every pin.
import { parseArgs } from 'node:util';
import { Catalogue } from '../dist/load/catalogue/catalogue.js';
import { readImageLock } from '../dist/load/catalogue/host-image.js';
import { errorMessage } from '../dist/base/errors.js';
import { describePinChange, pinFile } from '../dist/fetch/locks/pinning.js';
import { unknownWord } from '../dist/base/text/nearest.js';
import { aptDownloads } from './debian-files.js';

async function pinRecipes(names: string[], all: boolean): Promise<void> {
  const { recipes } = new Catalogue([], []);
  const unknown = names.find((name) => !recipes.has(name));
  if (unknown) throw new Error(unknownWord('recipe', unknown, [...recipes.keys()]));
  const pinning = { downloads: aptDownloads(), suite: readImageLock().suite, warn: console.error };
  for (const { name, file } of recipes.values()) {
    try {
      const changes = await pinFile(file, () => all || names.includes(name), pinning);
      const told = changes.filter(({ before, after }) => before !== after || names.includes(name));
      for (const change of told) console.log(`${name}: ${describePinChange(change)}`);
    } catch (error) {
      console.error(`${name}: ${errorMessage(error)}`);
      process.exitCode = 1;
    }
  }
}

try {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });
  await pinRecipes(positionals, values.all ?? false);
} catch (error) {
  console.error(errorMessage(error));
  process.exitCode = 1;
}

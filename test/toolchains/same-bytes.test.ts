import { readSettings } from '../../src/base/system/settings.js';
import { build, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { longestBuild, manifestOf } from './built-row.js';
import { rows } from './rows.js';

test(
  'same-bytes: a GCC toolchain from an empty cache is the same, and a second CPU reuses its compiler',
  async () => {
    const [first, second] = rows;
    const sums = ({ outputs }) => outputs.map(({ sha256 }) => sha256);
    const usual = await build(manifestOf(first));

    const env = { EMBTK_CACHE_DIR: folderWith(), EMBTK_DOWNLOAD_DIR: readSettings().downloadFolder, TZ: 'Asia/Tokyo' };
    const again = await build(manifestOf(first), ['--jobs', '3'], { env });
    expect(again.built).toEqual(expect.arrayContaining(['binutils', 'gcc', 'musl', 'libstdc++']));
    expect(sums(again)).toEqual(sums(usual));

    const { stdout } = await cli(['plan', manifestOf(second), '--json'], { env });
    expect(JSON.parse(stdout).stages).toContainEqual(expect.objectContaining({ name: 'gcc', action: 'cached' }));
  },
  2 * longestBuild,
);

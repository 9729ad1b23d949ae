import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, cli } from './cli.js';
import { folderWith } from './folders.js';
import { sharedDownloads } from './tiny-project.js';

const loader = {
  compiler: 'none',
  build: 'script',
  'boot-files': ['loader.bin', 'trees/one.dtb', 'trees/two.dtb'],
  script: `mkdir -p "$DESTDIR/boot/trees" && cd "$DESTDIR/boot"
    seq 9000 >loader.bin && chmod 640 loader.bin && echo one >trees/one.dtb && ln -s one.dtb trees/two.dtb`,
};
export const loaderText = Array.from({ length: 9000 }, (_, index) => `${index + 1}\n`).join('');

/** A disk that needs no toolchain, with a stage cache of its own. */
export function diskProject(disk: object, files: Record<string, string | Buffer> = {}) {
  const text = (keys: object): string =>
    JSON.stringify({ name: 'card', target: { cpu: 'cortex-a9' }, packages: { loader }, disk: keys });
  const folder = folderWith({ ...files, 'manifest.yaml': text(disk) });
  const manifest = join(folder, 'manifest.yaml');
  const options = { env: { EMBTK_CACHE_DIR: join(folder, 'cache'), EMBTK_DOWNLOAD_DIR: sharedDownloads } };
  return {
    folder,
    manifest,
    options,
    change: (keys: object) => writeFileSync(manifest, text(keys)),
    build: () => build(manifest, ['--only', 'disk'], options),
    shell: (line: string) => cli(['shell', manifest, 'disk', '--', 'sh', '-c', line], options),
    run: (command: string) => cli([command, manifest, '--only', 'disk'], options),
  };
}

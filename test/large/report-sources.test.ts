import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { folderWith } from '../support/folders.js';
import { files, keys } from '../support/reported.js';

const read = (name, folder) => readFileSync(join(folder, name), 'utf8');

test('--sources collects the exact sources, patches, licence texts and settings', async () => {
  const output = folderWith();
  expect(await cli(['report', firmware(keys, files), '--sources', '--output', output])).toMatchObject({ status: 0 });
  const sources = join(output, 'sources');
  execFileSync('sha256sum', ['--check', '--quiet', 'SHA256SUMS'], { cwd: sources });
  const folderOf = (name) =>
    join(
      sources,
      readdirSync(sources).find((each) => each.startsWith(`${name}-1`)),
    );
  expect(read('licences/LICENSE', folderOf('busybox'))).toContain('GNU GENERAL PUBLIC LICENSE');
  expect(readdirSync(folderOf('busybox'))).toContainEqual(expect.stringMatching(/^busybox_.*\.tar\./));
  expect(existsSync(join(folderOf('busybox'), 'build/fragments/0001.config'))).toBe(true);
  expect(read('licences/compiler-rt/LICENSE.TXT', folderOf('llvm-source'))).toContain('Apache License');
  expect([read('own/licences/COPYING', sources), read('own/patches/0001-fix.patch', sources)]).toEqual([
    files['own/COPYING'],
    files['fix.patch'],
  ]);
  expect(
    execFileSync('tar', ['-xOf', join(sources, 'own/source.tar'), '--wildcards', '*data'], { encoding: 'utf8' }),
  ).toBe('old\n');
});

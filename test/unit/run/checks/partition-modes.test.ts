import { chmodSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refusePrivateFiles } from '../../../../src/run/checks/partition-modes.js';
import { readTree } from '../../../../src/fetch/local/local-tree.js';
import { projectOf, target } from '../../../support/projects.js';

/** Checks a partition whose files have these modes, and otherwise those of the usual umask. */
function check(modes: Record<string, number>, keys = '', rootfs = '{}'): Promise<void> {
  const disk = `{ partitions: { data: { format: ext4, mount: /data, files: [{ file: ./seed, as: etc }, ./token], ${keys} } } }`;
  const project = projectOf(`${target}rootfs: ${rootfs}\ndisk: ${disk}\n`, {
    'seed/wifi.conf': '',
    'seed/a: #1': '',
    token: '',
  });
  const usual = { '.': 0o755, seed: 0o755, 'seed/wifi.conf': 0o644, 'seed/a: #1': 0o644, token: 0o644 };
  for (const [path, mode] of Object.entries({ ...usual, ...modes })) chmodSync(join(dirname(project.file), path), mode);
  return refusePrivateFiles(project, async (folder) => (await readTree(folder, { role: 'data', exclude: [] })).closed);
}

test.each([
  ['seed/wifi.conf', 0o600, `"/etc/wifi.conf: { mode: '0600' }"`],
  ['seed', 0o750, `"/etc: { mode: '0750' }"`],
  ['token', 0o400, `"/token: { mode: '0400' }"`],
])('%s, which others cannot read, is refused with the line to write', async (path, mode, line) => {
  await expect(check({ [path]: mode })).rejects.toThrow(`${line} under "disk.partitions.data.permissions"`);
});

test.each([
  ["the partition's permissions", "permissions: { /token: { mode: '0644' } }", '{}'],
  ["the root's permissions", '', "{ permissions: { /data/token: { mode: '0600' } } }"],
])('a mode in %s settles it', async (_, keys, rootfs) => {
  await expect(check({ token: 0o600 }, keys, rootfs)).resolves.toBeUndefined();
});

test('the line for a name that YAML would misread is quoted', async () => {
  await expect(check({ 'seed/a: #1': 0o600 })).rejects.toThrow(`"'/etc/a: #1': { mode: '0600' }"`);
});

test('a umask that closes everything says nothing of any file', async () => {
  await expect(check({ '.': 0o700, seed: 0o700, 'seed/wifi.conf': 0o600, token: 0o600 })).resolves.toBeUndefined();
});

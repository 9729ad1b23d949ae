import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { findManifest } from '../../../../src/cli/manifest-argument.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { lockBeside } from '../../../../src/load/recipe/lock-file.js';
import { follow, pathBetween } from '../../../../src/base/yaml/paths.js';
import { folderWith } from '../../../support/folders.js';
import { target } from '../../../support/projects.js';

const manifest = (overlay) => `${target}rootfs: { overlays: [${overlay}] }\n`;
const top = realpathSync(
  folderWith({
    'shared/which': 'wrong\n',
    'real/shared/which': 'right\n',
    'real/product/manifest.yaml': manifest('../shared'),
    'real/product/only.yaml': manifest('./own'),
    'real/product/only.lock.yaml': 'format: 1\n',
    'real/product/own/a': '',
    'real/both.yaml': manifest('./shared'),
  }),
);
symlinkSync('real/product', join(top, 'product'));
symlinkSync('real/product/only.yaml', join(top, 'only.yaml'));
symlinkSync('real/both.yaml', join(top, 'both.yaml'));
const overlayOf = (typed) => loadProject(findManifest(`${top}/${typed}`)).rootfs.overlays[0];

test.each([
  'real/product',
  'product',
  'product/manifest.yaml',
  'product/../product/manifest.yaml',
  'product/../both.yaml',
])('a manifest that is named as %s has the overlay beside its real folder', (typed) =>
  expect(overlayOf(typed)).toBe(join(top, 'real/shared')),
);

test("a linked manifest finds what lies beside its target, and is refused if the link's folder has that too", () => {
  expect(overlayOf('only.yaml')).toBe(join(top, 'real/product/own'));
  expect(() => overlayOf('both.yaml')).toThrow(/both\.yaml:2:\d+: this file is a link, .* "extends: real\/both\.yaml"/);
});

test('a linked manifest has the lock of its target', () => {
  expect(lockBeside(join(top, 'only.yaml'))).toBe(join(top, 'real/product/only.lock.yaml'));
  expect(lockBeside(join(top, 'both.yaml'))).toBe(join(top, 'both.lock.yaml'));
});

test('every path leads where the system says, and is found again from a linked folder', () => {
  const steps = fc.array(fc.constantFrom('..', '.', 'real', 'product', 'shared', 'own'), {
    minLength: 1,
    maxLength: 4,
  });
  const agrees = (from, names) => {
    let real;
    try {
      real = realpathSync.native(`${top}/${from}/${names.join('/')}`);
    } catch {
      fc.pre(false);
    }
    const folder = join(top, from);
    expect(realpathSync(follow(folder, names.join('/')))).toBe(real);
    expect(realpathSync.native(`${folder}/${pathBetween(folder, real)}`)).toBe(real);
  };
  fc.assert(fc.property(fc.constantFrom('.', 'product', 'product/own', 'real'), steps, agrees), { seed: 1 });
});

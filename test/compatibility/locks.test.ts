import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { expectSuccess } from '../support/cli.js';
import { debianMirror, tarball } from '../support/debian-archive.js';
import { writeFiles } from '../support/folders.js';
import { gitRepository } from '../support/repositories.js';
import { tinyProject } from '../support/tiny-project.js';
import { byRelease, installRelease } from './released.js';

beforeAll(installRelease);

const sourcePackage = (Package, version, word) => ({
  Package,
  Version: `${version}-1`,
  files: { [`${Package}_${version}.orig.tar.gz`]: tarball({ [`${Package}/word`]: word }) },
});

test("the release's locks, of a manifest and of a recipe, still pin what they did after their sources move on", async () => {
  const repository = gitRepository({ word: 'pinned commit\n' });
  const pinned = [
    sourcePackage('own', '1.0', 'pinned by the manifest\n'),
    sourcePackage('shared', '1.0', 'pinned by the recipe\n'),
  ];
  const project = tinyProject();
  const copying = (name, source) => ({
    source,
    compiler: 'none',
    script: `install -D word "$DESTDIR/usr/share/words/${name}"`,
  });
  const second = {
    depends: ['a', 'b', 'c'],
    compiler: 'none',
    script: 'cat "$SYSROOT"/usr/share/words/* | install -D /dev/stdin "$DESTDIR/usr/share/second"',
  };
  const packages = { a: copying('a', { git: repository.folder, ref: 'main' }), b: copying('b', 'debian:own'), second };
  writeFiles(project.folder, {
    'manifest.yaml': stringify({ target: { cpu: 'cortex-a9' }, recipes: ['./recipes'], packages }),
    'recipes/c/recipe.yaml': stringify(copying('c', 'debian:shared')),
  });
  const locks = () =>
    ['manifest.lock.yaml', 'recipes/c/recipe.lock.yaml'].map((file) =>
      readFileSync(join(project.folder, file), 'utf8'),
    );
  const from = ({ env }) => ({ env: { ...project.options.env, ...env, EMBTK_FETCH_FROM: 'mirror' } });
  await expectSuccess(['lock', project.manifest], byRelease(from(await debianMirror({ trixie: pinned }))));
  const written = locks();

  repository.commit({ word: 'later\n' });
  const later = ['own', 'shared'].map((name) => sourcePackage(name, '2.0', 'later\n'));
  const mirror = await debianMirror({ trixie: [...pinned, ...later] });
  await expectSuccess(['build', project.manifest, '--only', 'second'], from(mirror));
  expect(project.word()).toBe('pinned commit\npinned by the manifest\npinned by the recipe\n');
  expect(locks()).toEqual(written);
});

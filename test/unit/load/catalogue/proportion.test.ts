import { execFileSync } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { checkout } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { manifestWith } from '../../../support/recipes.js';

// In a process of its own, since a module's imports of node:fs cannot be watched under Jest.
const watcher = `
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  const { loadProject, planProject } = await import(process.argv[1]);
  const read = [];
  const { readFileSync } = fs;
  fs.readFileSync = (file, ...rest) => (read.push(String(file)), readFileSync(file, ...rest));
  syncBuiltinESMExports();
  const project = loadProject(process.argv[2]);
  planProject(project);
  console.log(JSON.stringify({ read, packages: [...project.packages.keys()] }));`;

function load(packages, unused) {
  const others = Array.from({ length: unused }, (_, index) => [`extra/p${index}/recipe.yaml`, 'script: "true"\n']);
  const manifest = manifestWith(packages, {}, { rootfs: {}, recipes: folderWith(Object.fromEntries(others)) });
  const args = ['--input-type=module', '-e', watcher, `${checkout}dist/index.js`, manifest];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

test("loading and planning read the manifest's own recipes, each once, however large the catalogue is", () => {
  const [small, large] = [0, 300].map((unused) => load({ busybox: {}, tcpdump: {} }, unused));
  expect(large.read).toHaveLength(small.read.length);
  const recipes = large.read.filter((file) => basename(file) === 'recipe.yaml').map((file) => basename(dirname(file)));
  expect(recipes).toContain('libpcap');
  // The default init system's recipe says that it is the default.
  expect(recipes.sort()).toEqual([...large.packages, 'init-busybox'].sort());
  const locks = large.read.filter((file) => basename(file) === 'recipe.lock.yaml');
  expect(large.packages).toEqual(expect.arrayContaining(locks.map((file) => basename(dirname(file)))));
  expect(load({ busybox: {}, tcpdump: {}, p7: {} }, 300).read).toHaveLength(small.read.length + 1);
});

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ProjectWatcher } from '../../../../src/commands/deploy/watch.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { folderWith, writeFiles } from '../../../support/folders.js';
import { target } from '../../../support/projects.js';

const files = {
  'manifest.yaml': [
    'extends: base/base.yaml',
    'packages: { app: { source: ./linked, script: { file: build.sh } } }',
    'rootfs: { post-build: ./post.sh, users: { me: { authorized-keys: [{ file: me.pub }] } } }',
  ].join('\n'),
  'base/base.yaml': target,
  'build.sh': 'true\n',
  'post.sh': 'true\n',
  'me.pub': 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl me\n',
  'app/main.c': '',
};
let folder, watcher;

beforeEach(() => {
  folder = folderWith(files);
  symlinkSync('app', join(folder, 'linked'));
  watcher = new ProjectWatcher();
});
afterEach(() => watcher.close());

const follow = () => watcher.follow(() => loadProject(join(folder, 'manifest.yaml')));

/** Saves again and again, since the watching begins a moment after it is asked for. */
async function isNoticed(name, milliseconds) {
  let outcome;
  watcher.nextSave(AbortSignal.timeout(milliseconds)).then(
    () => (outcome = true),
    () => (outcome = false),
  );
  for (await sleep(100); outcome === undefined; await sleep(400)) writeFiles(folder, { [name]: files[name] ?? '\n' });
  return outcome;
}

test.each(Object.keys(files))('a save of %s is noticed', async (name) => {
  follow();
  expect(await isNoticed(name, 4000)).toBe(true);
});

test('a file that nothing names is not watched', async () => {
  follow();
  expect(await isNoticed('notes.txt', 800)).toBe(false);
});

test('a missing file that made the loading fail is waited for', async () => {
  writeFiles(folder, { 'manifest.yaml': target });
  follow();
  writeFiles(folder, { 'manifest.yaml': `${target}rootfs: { post-build: ./new.sh }` });
  await isNoticed('notes.txt', 600);
  expect(follow).toThrow('there is no file');
  expect(await isNoticed('new.sh', 4000)).toBe(true);
});

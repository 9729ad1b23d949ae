import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../../src/base/system/digest.js';
import { loadHostImage } from '../../src/load/catalogue/host-image.js';
import { Downloads } from '../../src/fetch/downloads.js';
import { cli } from '../support/cli.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { account, dockerConfig, startRegistry } from '../support/registry.js';
import { gitRepository } from '../support/repositories.js';
import { freePort } from '../support/servers.js';
import { tinyProject } from '../support/tiny-project.js';

const statuses = ({ stages }) => stages.map(({ name, status }) => `${name} ${status}`);

test("the machine's apt gives a pinned package, and one that it does not list fails alone", async () => {
  const downloads = new Downloads({ folder: folderWith(), mirrors: [], places: ['apt'] });
  const pin = loadHostImage().base.packages.find(({ file }) => file.startsWith('hostname_'));
  const [found, replaced] = await Promise.allSettled(
    [pin, { ...pin, sha256: '0'.repeat(64) }].map((each) => downloads.fetch(each)),
  );
  expect(digestOf(readFileSync(found.value))).toBe(pin.sha256);
  expect(replaced.reason.message).toContain('apt hostname/trixie: trixie lists no file of hostname with this hash');
});

test('a Git source is pinned by the first build, and a moved branch is built only after lock', async () => {
  const repository = gitRepository({ word: 'one' });
  const project = tinyProject();
  const manifest = readFileSync(project.manifest, 'utf8');
  writeFiles(project.folder, {
    'manifest.yaml': manifest.replace('"path":"./source"', `"git":"${repository.folder}"`),
  });
  await project.build();
  expect(readFileSync(join(project.folder, 'manifest.lock.yaml'), 'utf8')).toContain(repository.first);
  const second = repository.commit({ word: 'two' });
  expect([(await project.build()).built, project.word()]).toEqual([[], 'one']);

  const { stdout } = await cli(['lock', project.manifest], project.options);
  expect(stdout).toContain(`HEAD: moved from ${repository.first.slice(0, 12)} to ${second.slice(0, 12)}`);
  const { stdout: log } = await cli(
    ['build', project.manifest, '--only', 'first', '--offline', '--json'],
    project.options,
  );
  expect(statuses(JSON.parse(log))).toEqual(['first built']);
});

test('fetch names every file that is missing, with status 3', async () => {
  const { manifest } = tinyProject();
  const env = { EMBTK_DOWNLOAD_DIR: folderWith(), EMBTK_MIRRORS: '', DOCKER_HOST: 'unix:///no/engine' };
  const { status, stderr } = await cli(['fetch', manifest, '--offline'], { env });
  expect([status, stderr.match(/Cannot get /g).length]).toEqual([3, 10]);
  expect(stderr).toMatch(/… and \d+ more files/);
});

test('a team builds each stage once, through a registry with a password', async () => {
  const { host, repository } = await startRegistry({ password: true });
  const { DOCKER_CONFIG } = dockerConfig({ auths: { [host]: { auth: btoa(`${account.user}:${account.password}`) } } });
  // A Docker context is kept beside the logins, so they come through Podman's variable.
  const machine = () => tinyProject({ env: { REGISTRY_AUTH_FILE: join(DOCKER_CONFIG, 'config.json') } });
  const flags = ['--cache-from', repository, '--cache-to', repository];
  expect(statuses(await machine().build(...flags))).toEqual(['first built', 'second built']);

  const unchanged = machine();
  expect(statuses(await unchanged.build(...flags))).toEqual(['first pulled', 'second pulled']);
  expect(unchanged.filesIn('archives')).toEqual([]);

  const edited = machine();
  const manifest = readFileSync(edited.manifest, 'utf8');
  writeFiles(edited.folder, { 'manifest.yaml': manifest.replace('install -D \\"$SYSROOT', 'true; $&') });
  expect(statuses(await edited.build(...flags))).toEqual(['first pulled', 'second built']);
  expect(edited.word()).toBe('right\n');
});

test('an unreachable cache is a warning and a build, and a failed push is an error that keeps the results', async () => {
  const [project, repository] = [tinyProject(), `127.0.0.1:${await freePort()}/team/cache`];
  const { status, stderr } = await project.tryBuild('--cache-from', repository, '--cache-to', repository);
  expect(stderr).toMatch(/warning: going on without the cache.*second: built.*error: Cannot push/s);
  expect([status, project.word()]).toEqual([3, 'right\n']);
});

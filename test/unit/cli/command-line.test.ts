import { readdirSync } from 'node:fs';
import { readSettings } from '../../../src/base/system/settings.js';
import { checkout, cli } from '../../support/cli.js';
import { folderWith } from '../../support/folders.js';
import { target } from '../../support/projects.js';

function withNoEngine(args, manifest = `${target}packages: [zlib]`, env = {}) {
  const cwd = folderWith({ 'manifest.yaml': manifest });
  return cli(args, { cwd, env: { DOCKER_HOST: `unix://${cwd}/none.sock`, EMBTK_CACHE_DIR: `${cwd}/cache`, ...env } });
}

test('check passes a good manifest with no engine', async () => {
  expect(await withNoEngine(['check', 'manifest.yaml'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/is valid/),
    stderr: '',
  });
});

test.each(['check', 'build'])('%s prints every mistake as file:line:column, with status 2', async (command) => {
  const { status, stdout, stderr } = await withNoEngine([command, 'manifest.yaml'], `${target}nme: a\npackages: [zlb]`);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^manifest.yaml:2:1: error: .*"name".*\nmanifest.yaml:3:12: error: .*"zlib".*\n$/);
});

test('a mistake does not repeat the secret in a URL', async () => {
  const { stderr } = await withNoEngine(
    ['check', 'manifest.yaml'],
    `${target}packages: { zlib: { source: { url: 'ftp://me:hunter2@example.invalid/a' } } }`,
  );
  expect(stderr).toMatch(/example.invalid/);
  expect(stderr).not.toMatch(/hunter2/);
});

test('a build with no engine has status 3, says what to do, and writes no output', async () => {
  const output = folderWith();
  const { status, stderr } = await withNoEngine(['build', 'manifest.yaml', '--output', output]);
  expect(status).toBe(3);
  expect(stderr).toMatch(/none\.sock[^]*DOCKER_HOST/);
  expect(readdirSync(output)).toEqual([]);
});

test('plan needs no engine', async () => {
  const { status, stdout } = await withNoEngine(['plan', 'manifest.yaml', '--json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).stages).toContainEqual(expect.objectContaining({ name: 'zlib', action: 'build' }));
});

test.each([
  [[], /name a command/],
  [['biuld'], /Did you mean "build"/],
  [['build', 'manifest.yaml', 'more'], /embtk-docker build --help/],
  [['build', 'missing.yaml'], /there is no file .*missing.yaml/],
  [['build', '/dev'], /is not a file/],
  [['build', 'manifest.yaml', '--fast'], /fast/],
  [['build', 'manifest.yaml', '--jobs', '0'], /--jobs takes a whole number/],
  [['build', 'manifest.yaml', '--jobs', 'many'], /--jobs takes a whole number/],
  [['build', 'manifest.yaml', '--only', 'zlb'], /Did you mean "zlib"/],
  [['build', 'manifest.yaml', '--only', 'kernel'], /has no "kernel"/],
  [['build', 'manifest.yaml', '--rebuild', 'zlb'], /Did you mean "zlib"/],
  [['build', 'manifest.yaml', '--output', 'manifest.yaml'], /is not a folder/],
  [['build', 'manifest.yaml', '--output', 'manifest.yaml/below'], /is not a folder/],
])('%j has status 2 and a remedy', async (args, message) => {
  expect(await withNoEngine(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test.each(readdirSync(`${checkout}src/commands`))('%s --help has an example', async (command) => {
  expect(await cli([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(`Examples:\n +embtk-docker ${command}`),
  });
});

test('completion offers commands and their flags', async () => {
  const offered = async (...words) =>
    (await cli(['--get-yargs-completions', 'embtk-docker', ...words], { env: { SHELL: '/bin/bash' } })).stdout.split(
      '\n',
    );
  expect(await offered('')).toEqual(expect.arrayContaining(['build', 'shell']));
  expect(await offered('build', 'manifest.yaml', '--')).toContain('--jobs');
});

test('settings come from the environment', () => {
  const env = {
    EMBTK_CACHE_DIR: '/c',
    EMBTK_MIRRORS: '/a b:/d, https://m.invalid:8080/x /e',
    EMBTK_FETCH_FROM: 'URL, mirror',
  };
  expect(readSettings(env)).toEqual({
    cacheFolder: '/c',
    downloadFolder: '/c/downloads',
    mirrors: ['/a b', '/d', 'https://m.invalid:8080/x', '/e'],
    places: ['mirror', 'url'],
  });
  expect(() => readSettings({ EMBTK_FETCH_FROM: 'mirrors' })).toThrow('Did you mean "mirror"');
});

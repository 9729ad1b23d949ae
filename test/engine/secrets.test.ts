import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { loadProject } from '../../src/project/load.js';
import { collectSources } from '../../src/report/source-bundle.js';
import { withWorkshop } from '../../src/runner/workshop.js';
import { digestOf } from '../../src/system/digest.js';
import { build, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { startRegistry } from '../support/registry.js';
import { key, signingProject, token, traces } from '../support/signing.js';

const only = ['--only', 'app'];
const tracesIn = (text, sought = traces) => sought.filter((trace) => text.includes(trace));
const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => statSync(file).isFile());
const textUnder = (folder) =>
  filesUnder(folder)
    .map((file) => readFileSync(file, 'latin1'))
    .join('');

test('a stage gets its secrets, which nothing stores or shows, and is built again when one changes', async () => {
  const { manifest, cache, env } = signingProject();
  const { status, stderr } = await cli(['build', manifest, ...only, '--verbose'], { env });
  expect([status, stderr, tracesIn(stderr)]).toEqual([0, expect.stringContaining('token: ***'), []]);
  const [archive] = filesUnder(join(cache, 'v1/archives'));
  expect(execFileSync('tar', ['-xOf', archive, './signature'], { encoding: 'utf8' })).toBe(
    `${digestOf(key)}  -\n${digestOf(token)}  -\n400\nCOPYING\n`,
  );
  expect(tracesIn(textUnder(cache))).toEqual([]);
  expect(tracesIn(textUnder(join(cache, 'v1/projects')), [key, token].map(digestOf))).toEqual([]);
  expect(statSync(cache).mode & 0o777).toBe(0o700);

  expect((await build(manifest, only, { env })).built).toEqual([]);
  const changed = { env: { ...env, RELEASE_TOKEN: 'another token' } };
  expect((await cli(['plan', manifest, ...only], changed)).stdout).toContain('the secret TOKEN changed');
  expect((await build(manifest, only, changed)).built).toEqual(['app']);
});

test.each([
  ['fails', 'printf %s "$TOKEN" | while read -r line; do echo "error: $line"; done; false', 'error: ***'],
  ['installs a secret', 'cp "$KEY" "$DESTDIR/copy"', '/copy holds the secret KEY'],
])('a stage that %s leaves no secret behind', async (_, script, message) => {
  const { manifest, cache, env } = signingProject(script);
  const { status, stderr } = await cli(['build', manifest, ...only], { env });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(tracesIn(stderr + textUnder(cache))).toEqual([]);
});

test("a package's shell has its secrets", async () => {
  const { manifest, env } = signingProject();
  const command = ['sh', '-c', 'cat "$KEY"; printf %s "$TOKEN"'];
  expect(await cli(['shell', manifest, 'app', '--', ...command], { env })).toMatchObject({ stdout: key + token });
});

test('the source bundle has no secret, not even the one in the source folder', async () => {
  const project = loadProject(signingProject().manifest);
  const packages = new Map([['app', project.packages.get('app')]]);
  const folder = join(folderWith(), 'sources');
  await withWorkshop({ ...project, packages }, {}, (workshop) => collectSources(folder, workshop));
  expect(tracesIn(textUnder(folder), [...traces, 'Ours'])).toEqual(['Ours']);
});

test('a push warns of a private key that a stage has made', async () => {
  const made = 'printf -- \'-----BEGIN EC PRIVATE KEY-----\\n%064d\\n\' 7 >"$DESTDIR/host.key"';
  const [{ manifest, env }, { repository }] = [signingProject(made), await startRegistry()];
  const { status, stderr } = await cli(['build', manifest, ...only, '--cache-to', repository], { env });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: .*of app, .*private key: \/host.key/)]);
});

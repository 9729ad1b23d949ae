import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { chmodSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { DiskCache } from '../../../../src/run/cache/disk-cache.js';
import { refuseSecretCopies } from '../../../../src/run/checks/secret-copies.js';
import { reviewPublished, reviewPushed } from '../../../../src/run/checks/published-secrets.js';
import { refuseCopiesInFiles, refuseCopiesInTree } from '../../../../src/run/checks/refuse-secret-copies.js';
import { bakeFile } from '../../../../src/commands/export/bake-file.js';
import { planProject } from '../../../../src/plan/plan.js';
import { makeStage } from '../../../../src/plan/stage.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { withheldFiles } from '../../../../src/run/inputs/secrets.js';
import { withBuildContext } from '../../../../src/run/build-context.js';
import { Downloads } from '../../../../src/fetch/downloads.js';
import { isOpenToOthers } from '../../../../src/base/system/private-folder.js';
import { isCredential } from '../../../../src/base/text/credentials.js';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const key = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
const manifest = (keys) => `${target}packages:\n  app:\n    script: "true"\n    ${keys}\n`;

function tarOf(files) {
  const archive = join(folderWith(), 'result.tar');
  execFileSync('tar', ['-cf', archive, '-C', folderWith(files), '.']);
  return archive;
}

async function warningsOf(project, work) {
  const warnings = [];
  await withBuildContext(project, { report: ({ message }) => warnings.push(message) }, work);
  return warnings;
}

test.each(['hunter2-value', '{ env: $hunter2 }', '{ env: A, file: hunter2 }', '{}'])(
  'the secret %s is a mistake, whose message does not repeat it',
  (typed) => {
    const mistakes = mistakesOf(manifest(`secrets: { TOKEN: ${typed} }`));
    expect(mistakes).toEqual([expect.stringMatching(/^manifest.yaml:5:/)]);
    expect(mistakes[0]).not.toContain('hunter2');
  },
);

test('every secret that cannot be had is named before an engine is needed, and check asks only for files', async () => {
  const { file } = projectOf(manifest('secrets: { A: { env: UNSET_ONE }, B: { env: BLANK }, C: { file: gone } }'));
  const env = { BLANK: '', DOCKER_HOST: `unix://${folderWith()}/none` };
  const { status, stderr } = await cli(['build', file], { env });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/:5:.*UNSET_ONE is not set[^]*BLANK is empty[^]*no file/),
  ]);
  expect(await cli(['check', file])).toMatchObject({ status: 2, stderr: expect.not.stringContaining('UNSET_ONE') });
  expect(await cli(['plan', file, '--only', 'linux-headers'])).toMatchObject({ status: 0 });
});

test.each([
  ['an overlay', 'rootfs: { overlays: [data] }', /lies in the overlay \S+data, /],
  ["another package's files", '  other: { script: "true", files: data }', /lies in the "files" of other, /],
])("a secret's file in %s is a mistake, since it would be missing there", async (_, more, message) => {
  const text = `${manifest('secrets: { KEY: { file: data/etc/key.pem } }')}${more}\n`;
  const { file } = projectOf(text, { 'data/etc/key.pem': key });
  for (const command of ['check', 'plan', 'build', 'export']) {
    const { status, stderr } = await cli([command, file, ...(command === 'export' ? ['--output', folderWith()] : [])]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).toContain('manifest.yaml:5:');
  }
});

test.each([
  ['a file', 'disk: { partitions: { a: { format: vfat, files: [./keys/key.pem] } } }', 'an input of the stage disk'],
  ['a folder', 'disk: { partitions: { a: { format: ext4, files: [./keys] } } }', 'the "files" of the partition a'],
  ['a link in a folder', 'disk: { partitions: { a: { format: ext4, files: [./links] } } }', 'of the partition a'],
  ['an image', 'disk: { partitions: { a: { image: ./keys/key.pem } } }', 'an input of the stage disk'],
  ['a raw piece', 'disk: { raw: { file: ./links/key.pem, offset: 1MiB } }', 'an input of the stage disk'],
  [
    "U-Boot's script",
    'bootloader: { u-boot: { defconfig: qemu_arm, script: ./keys/key.pem } }',
    'an input of the stage',
  ],
])("a secret's file never reaches a disk as %s", (_, more, message) => {
  const folder = folderWith({
    'manifest.yaml': `${manifest('secrets: { KEY: { file: links/key.pem } }')}${more}\n`,
    'keys/key.pem': key,
    'links/other': '',
  });
  symlinkSync('../keys/key.pem', join(folder, 'links/key.pem'));
  expect(() => withheldFiles(loadProject(join(folder, 'manifest.yaml')))).toThrow(message);
});

test.each([
  ['as it is', { key }],
  ['with other line ends', { key: key.replaceAll('\n', '\r\n') }],
  ['as JSON', { key: JSON.stringify(key) }],
  ['across two pieces of a large file', { key: Buffer.concat([Buffer.alloc((16 << 20) - 50), Buffer.from(key)]) }],
])('a result that holds a key %s is refused', async (_, files) => {
  const secrets = [{ name: 'KEY', bytes: Buffer.from(`${key}the certificate\n`) }];
  await expect(refuseSecretCopies('app', tarOf(files), secrets)).rejects.toThrow('/key holds the secret KEY');
  await refuseSecretCopies('app', tarOf({ certificate: 'the certificate\n' }), secrets);
});

test("a secret in a file's name is refused, and not shown", async () => {
  const secrets = [{ name: 'TOKEN', bytes: Buffer.from('hunter2-value') }];
  await expect(refuseSecretCopies('app', tarOf({ 'a-hunter2-value': '' }), secrets)).rejects.toThrow('/a-*** holds');
});

test('publishing warns of a key among the files and of a token in env, and refuses a copy of a secret', async () => {
  const review = (project) =>
    warningsOf(project, (context) => reviewPublished(planProject(project).stages, 'the export', context));
  const files = { 'data/key.pem': key, 'data/parser.c': '"-----BEGIN PRIVATE KEY-----\\n"' };
  expect(await review(projectOf(manifest('files: data\n    env: { API_TOKEN: abc123, MODE: fast }'), files))).toEqual([
    expect.stringMatching(/private key: \S+data\/key.pem\. /),
    expect.stringMatching(/manifest.yaml:6:12: API_TOKEN looks like a token/),
  ]);
  const declared = manifest('files: data\n    secrets: { KEY: { file: data/key.pem } }');
  expect(await review(projectOf(declared, files))).toEqual([]);
  await expect(review(projectOf(declared, { ...files, 'data/old': key }))).rejects.toThrow('data/old holds a copy');
});

test('publishing refuses a key that "keys" has made, and in public a token in .env', async () => {
  const review = (files, isPublic) => {
    const project = projectOf(manifest('files: data'), files);
    return warningsOf(project, (context) => reviewPublished(planProject(project).stages, 'it', context, { isPublic }));
  };
  await expect(review({ 'data/cache.key': key, 'data/cache.pub': '' }, false)).rejects.toThrow(
    /would hold \S+cache.key/,
  );
  await expect(review({ 'data/.env': 'export API_TOKEN="abc123"\r\n' }, true)).rejects.toThrow(/would hold \S+\.env/);
  expect(await review({ 'data/.env': 'API_TOKEN=abc123\n' }, false)).toEqual([]);
  expect(await review({ 'data/.env': 'API_TOKEN=\nMODE=fast\n' }, true)).toEqual([]);
});

describe('a build', () => {
  const declared = manifest('secrets: { KEY: { file: key.pem }, TOKEN: { env: EMBTK_TEST_TOKEN } }');
  const token = 'abcdef123456789';
  const search = (keys, files) => {
    const project = projectOf(`${declared}${keys}\n`, { 'key.pem': key, ...files });
    return warningsOf(project, (context) => refuseCopiesInFiles(planProject(project).stages, context));
  };
  const overlay = 'rootfs: { overlays: [./files] }';
  const disk = (keys) => `disk: { partitions: { a: { ${keys} } } }`;
  beforeEach(() => void (process.env.EMBTK_TEST_TOKEN = token));
  afterEach(() => void delete process.env.EMBTK_TEST_TOKEN);

  test.each([
    [overlay, key, 'KEY'],
    [overlay, `token=${token}\n`, 'TOKEN'],
    [disk('format: ext4, files: [./files]'), key, 'KEY'],
    [disk('format: ext4, files: [./files/a]'), token, 'TOKEN'],
    [disk('image: ./files/a'), key, 'KEY'],
  ])('refuses a copy of a secret in %s', async (keys, text, name) => {
    await expect(search(keys, { 'files/a': text })).rejects.toThrow(`files/a holds a copy of the secret ${name}`);
  });

  test('searches for the secrets that it has, and asks for no other', async () => {
    delete process.env.EMBTK_TEST_TOKEN;
    await expect(search(overlay, { 'files/a': token })).resolves.toEqual([]);
    await expect(search(overlay, { 'files/a': key })).rejects.toThrow('the secret KEY');
  });

  test('refuses a copy that a script puts into the tree, and reads no tree if there is no secret', async () => {
    const tree = tarOf({ 'root/etc/a': token, 'origins/1': 'the post-build script\0\0/etc/a\0' });
    const inTree = (text, archive) => {
      const project = projectOf(`${text}rootfs: {}\n`, { 'key.pem': key });
      return refuseCopiesInTree(planProject(project).stages, project, async () => archive);
    };
    await expect(inTree(declared, tree)).rejects.toThrow('/etc/a, from the post-build script, holds a copy');
    await expect(inTree(target, '/no/such/file')).resolves.toBeUndefined();
  });
});

test("a push warns of a key in a result, but not of a download's own test keys", async () => {
  const project = projectOf(manifest('compiler: none'));
  const review = (inputs) =>
    warningsOf(project, (context) => reviewPushed(makeStage({ name: 'app', inputs }), tarOf({ key }), context));
  const source = { kind: 'download', pin: {} };
  expect(await review({})).toEqual([expect.stringContaining('private key: /key.')]);
  expect(await review({ source })).toEqual([]);
  expect(await review({ source, own: { kind: 'text', text: key } })).toHaveLength(1);
});

test.each([
  ['GITHUB_TOKEN', 'abc123', true],
  ['db_password', 'hunter2', true],
  ['INDEX', 'https://me:hunter2@example.org/', true],
  ['TOKENIZER', 'simple', false],
  ['TOKEN_FILE', 'token.txt', false],
  ['ENABLE_PASSWORD_AUTH', 'yes', false],
  ['SIGNING_KEY', '/build/files/key.pem', false],
])('whether %s=%s is a credential: %s', (name, value, expected) => {
  expect(isCredential(name, value)).toBe(expected);
});

test("the path of a secret's file stays text in the bake file", () => {
  const input = { kind: 'secret', name: 'KEY', secret: { file: '/a/${b},"c"' } };
  expect(bakeFile([makeStage({ name: 'app', inputs: { input } })], '/a/bake')).toContain(
    String.raw`["id=app-KEY,type=file,\"src=../$` + String.raw`${'$'}{b},\"\"c\"\"\""]`,
  );
});

test('a new cache is private even in an open folder, and one that exists is left as it is', async () => {
  const folder = folderWith();
  chmodSync(folder, 0o755);
  const use = async () => {
    new Downloads({ folder: join(folder, 'downloads'), mirrors: [], places: [] });
    await new DiskCache(folder).remember('key', {});
    return ['v1', 'downloads'].map((name) => statSync(join(folder, name)).mode & 0o777);
  };
  expect(await use()).toEqual([0o700, 0o700]);
  chmodSync(join(folder, 'v1'), 0o755);
  expect(await use()).toEqual([0o755, 0o700]);
  expect(['/usr', join(folder, 'downloads'), join(folder, 'none')].map(isOpenToOthers)).toEqual([true, false, false]);
});

import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadHostImage } from '../../src/load/catalogue/host-image.js';
import { readPackedLayers } from '../../src/load/catalogue/packed-layers.js';
import { build, checkout, cli } from '../support/cli.js';
import { docker, startEngine } from '../support/engine.js';
import { folderWith } from '../support/folders.js';
import { account, dockerConfig, startRegistry } from '../support/registry.js';

const hour = 60 * 60 * 1000;
const sumsIn = (folder) => readFileSync(join(folder, 'SHA256SUMS'), 'utf8');
const listed = (folder) => (existsSync(folder) ? readdirSync(folder) : []);

describe.each([
  ['an open registry', false],
  ['a registry with a password', true],
])('the quick start through %s', (_name, password) => {
  const pushed = folderWith();
  let registry, engine, DOCKER_CONFIG;

  beforeAll(async () => {
    [registry, engine] = await Promise.all([startRegistry({ password }), startEngine()]);
    const auths = password ? { [registry.host]: { auth: btoa(`${account.user}:${account.password}`) } } : {};
    ({ DOCKER_CONFIG } = dockerConfig({ auths }));
    const env = { REGISTRY_AUTH_FILE: join(DOCKER_CONFIG, 'config.json') };
    await build('examples/quickstart/manifest.yaml', ['--output', pushed, '--cache-to', registry.repository], { env });
  }, hour);

  /** The second engine, empty caches, and nowhere to download from. */
  function newMachine() {
    const [project, cache] = [folderWith(), folderWith()];
    cpSync(`${checkout}examples/quickstart`, project, { recursive: true, filter: (path) => !/generated$/.test(path) });
    const settings = { EMBTK_CACHE_DIR: cache, EMBTK_DOWNLOAD_DIR: '', EMBTK_FETCH_FROM: 'mirror', EMBTK_MIRRORS: '' };
    const options = { env: { ...engine.env, ...settings, DOCKER_CONFIG } };
    const [manifest, flags] = [join(project, 'manifest.yaml'), ['--cache-from', registry.repository]];
    return {
      project,
      cache,
      output: join(project, 'generated/quickstart'),
      build: () => build(manifest, flags, options),
      tryBuild: () => cli(['build', manifest, ...flags, '--json'], options),
    };
  }

  test('a new machine builds nothing, downloads no source, makes no image, and has the same bytes', async () => {
    const machine = newMachine();
    const { stages } = await machine.build();
    expect(new Set(stages.map(({ status }) => status))).toEqual(new Set(['pulled']));
    expect(sumsIn(machine.output)).toBe(sumsIn(pushed));
    expect(listed(join(machine.cache, 'downloads/sha256'))).toEqual([]);
    expect(listed(join(machine.cache, 'v1/archives')).length).toBeLessThan(stages.length / 2);
    expect(await engine.docker('images', '--quiet')).toEqual([]);
  });

  test('with one package changed it builds that one, in a host image from the registry', async () => {
    const machine = newMachine();
    appendFileSync(join(machine.project, 'sensor/sensor.c'), '/* The program stays the same. */\n');
    expect((await machine.build()).built).toEqual(['sensor']);
    expect(sumsIn(machine.output)).toBe(sumsIn(pushed));
    const { base, groups } = loadHostImage();
    const packages = [base, ...groups.values()].flatMap((layer) => layer.packages.map(({ sha256 }) => sha256));
    const packed = readPackedLayers().map(({ sha256 }) => sha256);
    const pulled = listed(join(machine.cache, 'downloads/sha256'));
    expect(pulled).toEqual(expect.arrayContaining(packed));
    expect([...packages, ...packed]).toEqual(expect.arrayContaining(pulled));
    expect(pulled).not.toContain(base.packages[0].sha256);
  });

  test('the images of packed layers have the files of those that are made from packages', async () => {
    const script = `find /etc /usr /var /opt /mnt /tmp /root /home /bin -xdev ! -regex '/etc/\\(host.*\\|resolv.conf\\)' \\
      \\( -type f -path '/usr/*' -printf '%p %m %n %s %Ts\\n' -o -printf '%p %y %m %l\\n' \\) | sort`;
    const words = ['run', '--rm', '--network=none', readPackedLayers().at(-1).image, 'sh', '-c', script];
    const assembled = await docker(words);
    expect(assembled.length).toBeGreaterThan(10_000);
    expect(await engine.docker(...words)).toEqual(assembled);
  });

  test('a damaged layer is a warning and a rebuild with the same bytes', async () => {
    const [scout, machine] = [newMachine(), newMachine()];
    await scout.build();
    const keys = join(scout.cache, 'v1/keys');
    const entry = listed(keys).find((file) => /"name":"[^"]*cpio/.test(readFileSync(join(keys, file), 'utf8')));
    writeFileSync(registry.layerFile(`v1-${entry.replace('.json', '')}`), 'damaged');
    const { status, stdout, stderr } = await machine.tryBuild();
    expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: cannot use the result of \S*cpio/)]);
    expect(JSON.parse(stdout).stages.filter((stage) => stage.status === 'built')).toHaveLength(1);
    expect(sumsIn(machine.output)).toBe(sumsIn(pushed));
  });
});

test('a packed layer that is damaged is a warning, and the image is made from its packages', async () => {
  const [registry, engine] = await Promise.all([startRegistry(), startEngine()]);
  const manifestWith = (script) => {
    const packages = { small: { compiler: 'none', script } };
    return join(folderWith({ 'm.yaml': JSON.stringify({ target: { cpu: 'cortex-a9' }, packages }) }), 'm.yaml');
  };
  await build(manifestWith(`: ${registry.repository}`), ['--only', 'small', '--cache-to', registry.repository]);
  writeFileSync(registry.blobFile(`sha256:${readPackedLayers()[0].sha256}`), 'damaged');
  const env = { ...engine.env, EMBTK_CACHE_DIR: folderWith(), EMBTK_DOWNLOAD_DIR: '', EMBTK_FETCH_FROM: 'mirror' };
  const words = ['build', manifestWith(':'), '--only', 'small', '--cache-from', registry.repository];
  const { status, stderr } = await cli(words, { env });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/cannot use base.tar.gz[^]*small: built/)]);
});

test('a build in which a stage fails pushes the stages that it finished', async () => {
  const { repository } = await startRegistry();
  const packages = {
    good: { compiler: 'none', script: `: ${repository}` },
    bad: { compiler: 'none', depends: 'good', script: 'false' },
  };
  const manifest = join(folderWith({ 'm.yaml': JSON.stringify({ target: { cpu: 'cortex-a9' }, packages }) }), 'm.yaml');
  const failed = await cli(['build', manifest, '--only', 'bad', '--cache-to', repository]);
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('stage bad failed') });
  const env = { EMBTK_CACHE_DIR: folderWith() };
  const { stages } = await build(manifest, ['--only', 'good', '--cache-from', repository], { env });
  expect(stages).toEqual([{ name: 'good', status: 'pulled', seconds: 0 }]);
});

import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { checkout } from '../support/cli.js';
import { docker } from '../support/engine.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { copiedCache, referenceBuild, sumsIn } from '../support/same-bytes.js';
import { served } from '../support/web.js';

// npm tells its scripts about the checkout in variables, which would lead an inner npm back there.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name)));
const run = async (cwd, program, ...words) => (await promisify(execFile)(program, words, { cwd, env })).stdout;
const quickstart = 'examples/quickstart';
const gitUrl = `git+file://${checkout.replace(/\/$/, '')}`;
let reference;

beforeAll(async () => (reference = await referenceBuild()));

/** Builds a copy of the installed quick start. One stage runs, and all others must have the keys that they have here. */
async function expectQuickstart(installed, start) {
  const folder = folderWith();
  cpSync(join(installed, quickstart), folder, { recursive: true, filter: (path) => !path.endsWith('/generated') });
  const { stages } = JSON.parse(await start(folder, 'build', 'manifest.yaml', '--rebuild', 'sensor', '--json'));
  expect(stages.filter(({ status }) => status === 'built').map(({ name }) => name)).toEqual(['sensor']);
  expect(sumsIn(join(folder, 'generated/quickstart'))).toBe(reference.sums);
}

const fromProject =
  (project) =>
  (folder, ...words) =>
    run(folder, join(project, 'node_modules/.bin/embtk-docker'), ...words);

describe('the packed tarball, installed with no native module', () => {
  const project = folderWith({ 'package.json': '{ "type": "module" }' });

  beforeAll(async () => {
    const packed = folderWith();
    await run(checkout, 'npm', 'pack', '--pack-destination', packed);
    await run(project, 'npm', 'install', '--omit=optional', '--ignore-scripts', join(packed, readdirSync(packed)[0]));
  });

  test('builds the quick start', async () => {
    expect(readdirSync(project, { recursive: true }).filter((file) => /(?<!prebuilds.*)\.node$/.test(file))).toEqual(
      [],
    );
    await expectQuickstart(join(project, 'node_modules/embtk-docker'), fromProject(project));
  });

  test('has the page of "configure --web"', async () => {
    const bin = join(project, 'node_modules/embtk-docker/bin/embtk-docker.js');
    const { send, ask } = await served(join(checkout, quickstart, 'manifest.yaml'), { bin });
    for (const route of ['', 'main.js', 'style.css']) expect((await send(route)).status).toBe(200);
    expect((await ask('view')).name).toBe('quickstart');
  });

  test('is a library with types, which loads, plans and builds', async () => {
    writeFiles(project, {
      'use.ts': `
        import { buildProject, type BuildSummary, loadProject, planProject } from 'embtk-docker';
        const project = loadProject('node_modules/embtk-docker/${quickstart}/manifest.yaml');
        const summary: BuildSummary = await buildProject(project, { output: 'out' });
        console.log(planProject(project).stages.length, summary.stages.length);
        // @ts-expect-error: this fails to compile if the types have gone missing.
        export const wrong: number = project.name;`,
    });
    const options = ['--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023'];
    await run(project, `${checkout}node_modules/.bin/tsc`, ...options, 'use.ts');
    expect(await run(project, process.execPath, 'use.js')).toBe(
      `${reference.stages.length} ${reference.stages.length}\n`,
    );
    expect(sumsIn(join(project, 'out'))).toBe(reference.sums);
  });
});

test('the last commit, installed from a Git URL, builds the quick start', async () => {
  const project = folderWith({ 'package.json': '{}', '.npmrc': 'allow-git=root\n' });
  await run(project, 'npm', 'install', '--omit=optional', gitUrl);
  await expectQuickstart(join(project, 'node_modules/embtk-docker'), fromProject(project));
});

test('the last commit, packed from a Git URL and installed globally, has every recipe and example', async () => {
  const prefix = folderWith();
  const script = 'npm install --global --prefix . --omit=optional "./$(npm pack --silent --allow-git=all "$0")"';
  await run(prefix, 'sh', '-c', script, gitUrl);
  const installed = join(prefix, 'lib/node_modules/embtk-docker');
  const files = (await run(checkout, 'git', 'ls-files', 'recipes', 'images', 'examples')).trim().split('\n');
  // npm never packs a .gitignore.
  expect(files.filter((file) => !file.endsWith('.gitignore') && !existsSync(join(installed, file)))).toEqual([]);
  await expectQuickstart(installed, (folder, ...words) => run(folder, join(prefix, 'bin/embtk-docker'), ...words));
});

/** With no registry to pull from, the base is the host image with this machine's Node, npm and npm settings. */
async function makeBaseImage(name) {
  const [host] = await docker(['images', '--format', '{{.Repository}}:{{.Tag}}', 'localhost/embtk/base']);
  const setting = async (key) => (await run('/', 'npm', 'config', 'get', key)).trim();
  const folder = folderWith({ 'files/root/.npmrc': `registry=${await setting('registry')}\n` });
  const authorities = [await setting('cafile'), env.NODE_EXTRA_CA_CERTS].find((file) => file && existsSync(file));
  const npm = dirname(dirname(realpathSync((await run('/', 'sh', '-c', 'command -v npm')).trim())));
  const copies = { 'usr/bin/node': process.execPath, 'usr/lib/npm': npm, 'etc/authorities.pem': authorities };
  for (const [to, from] of Object.entries(copies)) {
    if (from) cpSync(from, join(folder, 'files', to), { recursive: true, dereference: true });
  }
  const lines = [`FROM ${host}`, 'COPY files /', 'RUN ln -s ../lib/npm/bin/npm-cli.js /usr/bin/npm'];
  if (authorities) lines.push('ENV NODE_EXTRA_CA_CERTS=/etc/authorities.pem');
  writeFiles(folder, { Dockerfile: lines.join('\n') });
  await docker(['build', '--network', 'none', '--tag', name, folder]);
}

test("the Dockerfile's image builds the quick start through the engine's socket", async () => {
  const [base, tool] = ['base', 'tool'].map((name) => `localhost/embtk-test/${name}:${process.pid}`);
  try {
    await makeBaseImage(base);
    const buildArguments = ['build', '--network', 'host', '--force-rm', '--build-arg', `BASE=${base}`];
    // The first stage gets a name only so that it can be removed afterwards.
    await docker([...buildArguments, '--target', 'compile', '--tag', `${tool}-compile`, checkout]);
    await docker([...buildArguments, '--tag', tool, checkout]);
    const { EMBTK_CACHE_DIR, EMBTK_DOWNLOAD_DIR } = copiedCache();
    await expectQuickstart(checkout, async (folder, ...words) => {
      const socket = `${env.DOCKER_HOST.replace('unix://', '')}:/var/run/docker.sock`;
      const volumes = [
        socket,
        `${folder}:/project`,
        `${EMBTK_CACHE_DIR}:/cache`,
        `${EMBTK_DOWNLOAD_DIR}:/downloads:ro`,
      ];
      const options = [
        ...['--rm', '--network', 'none', '--workdir', '/project', ...volumes.flatMap((volume) => ['--volume', volume])],
        ...['--env', 'EMBTK_CACHE_DIR=/cache', '--env', 'EMBTK_DOWNLOAD_DIR=/downloads'],
      ];
      return (await docker(['run', ...options, tool, 'embtk-docker', ...words])).join('\n');
    });
  } finally {
    await docker(['rmi', tool, `${tool}-compile`, base]).catch(() => {});
  }
});

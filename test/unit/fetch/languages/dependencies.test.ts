import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { parse } from 'smol-toml';
import { lockFormats } from '../../../../src/fetch/languages/dependencies.js';
import { LockFault } from '../../../../src/fetch/languages/lock-format.js';
import { dependenciesOf } from '../../../../src/plan/package/recipe-stage.js';
import { withBuildContext } from '../../../../src/run/build-context.js';
import { readSettings } from '../../../../src/base/system/settings.js';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import {
  crate,
  crateRegistry,
  goModule,
  goProject,
  goProxy,
  mirrorOfCratesIo,
  rustProject,
  startRegistries,
  tarballOf,
  under,
  zipOf,
} from '../../../support/language-registries.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';
import { files, isolateNetworkSettings, serve } from '../../../support/servers.js';

isolateNetworkSettings();
let registries, cache;
beforeEach(async () => {
  registries = await startRegistries();
  Object.assign(process.env, registries.env);
  cache = folderWith();
});

const manifestOf = (build, source = './app') => `${target}packages:\n  app: { source: ${source}, build: ${build} }\n`;
const projectWith = (build, sources) => projectOf(manifestOf(build), under('app', sources));
const cached = () =>
  ['h1', 'sha256'].flatMap((name) =>
    existsSync(join(cache, 'downloads', name)) ? readdirSync(join(cache, 'downloads', name)) : [],
  );

/** The paths that the stage would find in /build/dependencies. */
function fetched(project, { offline = false, ...env } = {}) {
  return withBuildContext(
    project,
    { settings: readSettings({ EMBTK_CACHE_DIR: cache, ...env }), offline },
    async ({ inputs }) => {
      const upload = await (await inputs.read(dependenciesOf(project.packages.get('app')))).upload('');
      const input = await buffer(upload.open());
      expect(input).toHaveLength(upload.size);
      return execFileSync('tar', ['-t'], { input, encoding: 'utf8' }).split('\n').filter(Boolean).sort();
    },
  );
}

const read = (name, sources, folder = '') => lockFormats[name].read(new Map(Object.entries(sources)), folder);
const nothing = async () => undefined;
const [modPath, zipPath] = Object.keys(goProxy);

describe('Go modules', () => {
  const project = () => projectWith('go', goProject);

  test('are fetched once, and then serve offline and as a mirror', async () => {
    expect(await fetched(project())).toEqual([modPath, zipPath]);
    expect(await fetched(project(), { offline: true })).toEqual([modPath, zipPath]);
    const EMBTK_MIRRORS = join(cache, 'downloads');
    cache = folderWith();
    expect(await fetched(project(), { EMBTK_MIRRORS })).toEqual([modPath, zipPath]);
    expect(registries.go.requests).toHaveLength(2);
  });

  test('are named by the go.sum inside an archive', async () => {
    const archived = projectOf(manifestOf('go', './app.tar.gz'), { 'app.tar.gz': tarballOf('app-1.0', goProject) });
    expect(await fetched(archived)).toEqual([modPath, zipPath]);
  });

  test.each([
    [
      'other content',
      zipOf(under('example.com/Acme/words@v1.2.0', { ...goModule, 'more.go': '' })),
      /wrong hash.* with h1:/,
    ],
    ['no archive', '<html>', /not a zip file/],
  ])('are refused with the line of go.sum when the proxy gives %s, and not kept', async (_, content, reason) => {
    process.env.GOPROXY = (await serve(files(folderWith({ ...goProxy, [zipPath]: content })))).url;
    const failure = await fetched(project()).catch((error) => error.message);
    expect(failure).toMatch(/^Cannot get example.com\/Acme\/words v1.2.0, which \S+\/app\/go.sum:1 names \(h1:/);
    expect(failure).toMatch(reason);
    expect(cached()).toHaveLength(1);
  });

  test('come from the next proxy after a comma only if the first lacks them, and after a bar in any case', async () => {
    const answering = async (status) => (await serve((_, response) => response.writeHead(status).end())).url;
    process.env.GOPROXY = `${await answering(403)},${registries.go.url}`;
    await expect(fetched(project())).rejects.toThrow('HTTP 403');
    expect(registries.go.requests).toEqual([]);
    process.env.GOPROXY = `${await answering(410)},${await answering(403)}|file://${folderWith(goProxy)},direct`;
    expect(await fetched(project())).toEqual([modPath, zipPath]);
  });

  test('come from the proxy that "go env -w" saved, with its login', async () => {
    const { host } = await serve(files(folderWith(goProxy), 'me:secret'));
    Object.assign(process.env, {
      GOPROXY: '',
      GOENV: join(folderWith({ env: `GOPROXY=http://me:secret@${host}\n` }), 'env'),
    });
    const { urls } = await (await read('go.sum', goProject).files(nothing))[0].locate({ env: process.env });
    expect(urls).toEqual([`http://me:secret@${host}/${zipPath}`]);
    expect(await fetched(project())).toEqual([modPath, zipPath]);
  });

  test.each([
    [{ GOPRIVATE: 'other.org,*.com/Acme' }, 'GOPRIVATE keeps it from every proxy'],
    [{ GOPROXY: 'direct' }, 'GOPROXY names no proxy'],
    [{ GOPROXY: 'off' }, 'GOPROXY names no proxy'],
  ])('are asked of no server with %j', async (env, reason) => {
    Object.assign(process.env, env);
    await expect(fetched(project())).rejects.toThrow(reason);
    expect(registries.go.requests).toEqual([]);
  });

  test('are those that go.mod requires after its replacements', async () => {
    const hash = `h1:${'A'.repeat(43)}=`;
    const sums = ['a.org/fork v2.0.0+incompatible', 'a.org/plain v1.0.0', 'a.org/plain v0.9.0'];
    const sources = {
      'go.mod': `module m\ngo 1.22.1\nrequire (\n\t"a.org/plain" v1.0.0 // indirect\n\ta.org/old v1.0.0\n\ta.org/near v0.0.0\n)
        replace a.org/old v1.0.0 => a.org/fork v2.0.0+incompatible\nreplace (\n a.org/near => ./near\n)\n`,
      'go.sum': sums.map((each) => `${each} ${hash}\n${each}/go.mod ${hash}\n`).join(''),
    };
    const purls = async (lock) => (await lock.dependencies(nothing)).map(({ purl }) => purl);
    const used = ['pkg:golang/a.org/fork@v2.0.0%2Bincompatible', 'pkg:golang/a.org/plain@v1.0.0'];
    expect(await purls(read('go.sum', sources, 'cmd/tool'))).toEqual(used);
    const list = [
      '# a.org/near v0.0.0 => ./near\n## explicit\na.org/near',
      '# a.org/old v1.0.0 => a.org/fork v2.0.0+incompatible\na.org/old\na.org/old/more',
      '# a.org/plain v1.0.0\na.org/plain',
      '# a.org/unused v1.0.0\n## explicit\n# a.org/near => ./near\n',
    ];
    for (const goMod of [sources['go.mod'], 'module m\ngo 1.12\n']) {
      const vendored = read('go.sum', { 'go.mod': goMod, 'vendor/modules.txt': list.join('\n') });
      expect([await purls(vendored), await vendored.files(nothing)]).toEqual([used, []]);
    }
  });

  test.each(['1.16', '1.21'])('leave out the stale lines of go.sum, with go %s', async (version) => {
    const stale = ['', '/go.mod'].map((end) => `git.firm.example/gone v1.0.0${end} h1:${'A'.repeat(43)}=\n`);
    const goMod = goProject['go.mod'].replace('1.21', version);
    const sources = { 'go.mod': goMod, 'go.sum': goProject['go.sum'] + stale.join('') };
    expect(await fetched(projectWith('go', sources))).toEqual([modPath, zipPath]);
    expect(registries.go.requests).toHaveLength(2);
    const listed = await read('go.sum', sources).dependencies(async ({ pin }) =>
      join(cache, 'downloads/h1', pin.sha256),
    );
    expect(listed.map(({ name }) => name)).toEqual(['example.com/Acme/words']);
  });
});

describe('crates', () => {
  const paths = ['0/words-1.2.0.crate', 'config.toml'];
  const fromOwn = (index) => ({
    ...rustProject,
    'Cargo.lock': rustProject['Cargo.lock'].replace(/registry\+[^"]*/, index),
  });

  test("come from the user's mirror, which is not asked again for what is cached", async () => {
    expect(await fetched(projectWith('cargo', rustProject))).toEqual(paths);
    expect(await fetched(projectWith('cargo', rustProject))).toEqual(paths);
    expect(registries.cargo.requests.map(({ url }) => url)).toEqual([
      '/index/config.json',
      '/crates/words/1.2.0/download',
    ]);
  });

  test("come from the project's mirror before the user's, by the markers of its address", async () => {
    const { index } = await crateRegistry({ dl: '/{lowerprefix}/{crate}-{version}', path: 'wo/rd/words-1.2.0' });
    expect(
      await fetched(projectWith('cargo', { ...rustProject, '.cargo/config.toml': mirrorOfCratesIo(index) })),
    ).toEqual(paths);
    expect(registries.cargo.requests).toEqual([]);
  });

  test('come from a private registry with its token', async () => {
    const { index } = await crateRegistry({ token: 'secret' });
    const project = projectWith('cargo', {
      ...fromOwn(index),
      '.cargo/config.toml': `[registries.my-firm]\nindex = "${index}"\n`,
    });
    await expect(fetched(project)).rejects.toThrow(/HTTP 401.*Set CARGO_REGISTRIES_MY_FIRM_TOKEN/);
    process.env.CARGO_REGISTRIES_MY_FIRM_TOKEN = 'secret';
    expect(await fetched(project)).toEqual(paths);
  });

  test('are refused with the line of Cargo.lock when the hash differs, and not kept', async () => {
    const { index } = await crateRegistry({ content: 'another crate' });
    await expect(fetched(projectWith('cargo', fromOwn(index)))).rejects.toThrow(
      /words 1.2.0, which \S+Cargo.lock:12 names.*wrong hash/s,
    );
    expect(cached()).toEqual([]);
  });

  test('are not asked of a registry offline, nor of an index that is a Git repository', async () => {
    await expect(fetched(projectWith('cargo', rustProject), { offline: true })).rejects.toThrow('This run is offline');
    await expect(fetched(projectWith('cargo', fromOwn(`registry+${registries.cargo.url}`)))).rejects.toThrow(
      'only a "sparse+" one',
    );
    expect(registries.cargo.requests).toEqual([]);
  });

  test('of a Git repository must be in a vendor folder, which then stands in for it', async () => {
    const sources = fromOwn(`git+https://example.org/words?branch=main#${'1'.repeat(40)}`);
    expect(() => read('Cargo.lock', sources)).toThrow(/words comes from a Git repository.*cargo vendor/);
    const { files: filesOf, texts } = read('Cargo.lock', { ...sources, 'vendor/words/.cargo-checksum.json': '' });
    expect(await filesOf(nothing)).toEqual([]);
    expect(parse(texts['config.toml']).source).toEqual({
      'embtk-origin-0': { git: 'https://example.org/words', branch: 'main', 'replace-with': 'embtk-vendor' },
      'embtk-vendor': { directory: '/build/src/vendor' },
    });
  });

  test("in a folder that the project's settings name are left to them", async () => {
    const config = '[source.crates-io]\nreplace-with = "own"\n[source.own]\ndirectory = "third-party"\n';
    const lock = read('Cargo.lock', { ...rustProject, '.cargo/config.toml': config });
    expect([await lock.files(nothing), (await lock.dependencies(nothing)).length]).toEqual([[], 1]);
    expect(lock.texts['config.toml']).not.toContain('replace-with');
  });

  test("come from the user's local registry, offline too, and never from their directory or past it", async () => {
    const home = (key) => `[source.crates-io]\nreplace-with = "own"\n[source.own]\n${key} = "kept"\n`;
    const use = (key) =>
      join(folderWith({ '.cargo/config.toml': home(key), 'kept/words-1.2.0.crate': crate }), '.cargo');
    process.env.CARGO_HOME = use('directory');
    await expect(fetched(projectWith('cargo', rustProject), { offline: true })).rejects.toThrow(
      /take crates from the directory kept, .*cargo vendor --respect-source-config/,
    );
    process.env.CARGO_HOME = use('local-registry');
    expect(await fetched(projectWith('cargo', rustProject), { offline: true })).toEqual(paths);
  });

  test('that only tests need are fetched, and not listed as shipped', async () => {
    const manifest = rustProject['Cargo.toml'].replace('[dependencies]', '[dev-dependencies]');
    const lock = read('Cargo.lock', { ...rustProject, 'Cargo.toml': manifest });
    expect([(await lock.files(nothing)).length, await lock.dependencies(nothing)]).toEqual([1, []]);
  });
});

test('check names each lock that is missing, stale or damaged, with its place', async () => {
  const without = (sources, name) => Object.fromEntries(Object.entries(sources).filter(([path]) => path !== name));
  const asOnWindows = (sources) =>
    Object.fromEntries(Object.entries(sources).map(([path, text]) => [path, `\ufeff${text.replaceAll('\n', '\r\n')}`]));
  const cases = {
    a: ['go', without(goProject, 'go.sum'), 'a/go.mod:5:1: go.sum is missing'],
    b: [
      'go',
      { ...goProject, 'go.mod': goProject['go.mod'].replace('v1.2.0', 'v1.3.0') },
      'b/go.mod:5:1: go.sum is stale',
    ],
    c: ['go', { ...goProject, 'go.sum': `${goProject['go.sum']}<<<<<<< HEAD\n` }, 'c/go.sum:3:1: this is not a module'],
    d: ['go', { 'main.go': '' }, 'manifest.yaml:6:3: the source of d has no go.mod'],
    e: ['cargo', without(rustProject, 'Cargo.lock'), 'manifest.yaml:7:3: the source of e has no Cargo.lock'],
    f: [
      'cargo',
      { ...rustProject, 'Cargo.toml': `${rustProject['Cargo.toml']}log = "0.4"\n` },
      'f/Cargo.toml:8:1: Cargo.lock is stale',
    ],
    g: [
      'cargo',
      { ...rustProject, 'Cargo.lock': `${rustProject['Cargo.lock']}<<<<<<< HEAD\n` },
      'g/Cargo.lock:17:1: this is not TOML',
    ],
    h: ['go', asOnWindows(goProject)],
    i: ['cargo', asOnWindows(rustProject)],
    j: ['go', { 'go.mod': 'module alone\n' }],
  };
  const all = Object.entries(cases);
  const entries = all.map(([name, [build]]) => `  ${name}: { source: ./${name}, build: ${build} }\n`);
  const { file } = projectOf(
    `${target}packages:\n${entries.join('')}`,
    Object.assign({}, ...all.map(([name, [, sources]]) => under(name, sources))),
  );
  const { status, stderr } = await cli(['check'], { cwd: dirname(file) });
  const mistakes = all.flatMap(([, [, , mistake]]) => mistake ?? []);
  for (const mistake of mistakes) expect(stderr).toContain(mistake.replace(': ', ': error: '));
  expect(stderr.match(/:\d+:\d+: /g)).toHaveLength(mistakes.length);
  expect(status).toBe(2);
});

test.each([
  ['go.sum', goProject, ['go.sum', 'go.mod']],
  ['Cargo.lock', rustProject, ['Cargo.lock', 'Cargo.toml']],
])(
  'whatever an edit does to a %s, it is refused by line or names only files inside the folder',
  async (format, sources, names) => {
    const pieces = fc.oneof(fc.string(), fc.constantFrom('../', '/', '\n', '"', '[', '=>', '(', ' ', '[[package]]\n'));
    const property = fc.asyncProperty(
      fc.constantFrom(...names),
      fc.nat(300),
      fc.nat(8),
      pieces,
      async (name, at, cut, piece) => {
        const edited = { ...sources, [name]: sources[name].slice(0, at) + piece + sources[name].slice(at + cut) };
        let lock;
        try {
          lock = read(format, edited);
        } catch (error) {
          return error instanceof LockFault;
        }
        await lock.compilerRequirements(nothing, []);
        return (await lock.files(nothing)).every(
          ({ path, pin }) => !/^\/|(^|\/)\.\.\//.test(path) && /^[0-9a-f]{64}$/.test(pin.sha256),
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  },
);

describe('targets', () => {
  const manifest = (keys, libc, build) =>
    `target: { cpu: ${keys} }\ntoolchain: { libc: ${libc}, compiler: gcc }\npackages:\n  app: { source: ., build: ${build} }\n`;
  const variablesOf = (project, name) =>
    Object.fromEntries(project.packages.get(name).recipe.exports.env.map((each) => [each.name, each.value.value]));

  test.each([
    ['cortex-a7', 'musl', 'arm 7', 'armv7 musl eabihf'],
    ['cortex-a9, float: soft', 'glibc', 'arm 7,softfloat', 'armv7 gnu eabi'],
    ['arm1176jzf-s', 'glibc', 'arm 6', 'arm gnu eabihf'],
    ['arm926ej-s', 'musl', 'arm 5', 'armv5te musl eabi'],
    ['cortex-a72', 'glibc', 'arm64', 'aarch64 gnu'],
    ['mips32r2, endian: little, float: soft', 'musl', 'mipsle softfloat', 'mipsel musl'],
    ['mips64r2', 'glibc', 'mips64 hardfloat', 'mips64 gnu abi64'],
    ['riscv64', 'musl', 'riscv64', 'riscv64gc musl'],
    ['x86-64', 'musl', 'amd64', 'x86_64 musl'],
  ])('%s with %s is %s to Go and %s to Rust', (keys, libc, forGo, forRust) => {
    const project = projectOf(`${manifest(keys, libc, 'go')}  other: { source: ., build: cargo }\n`);
    const [go, rust] = ['go', 'rust'].map((name) => variablesOf(project, name));
    expect([go.GOARCH, go.GOARM, go.GOMIPS].filter(Boolean).join(' ')).toBe(forGo);
    expect([rust.RUST_ARCH, rust.RUST_LIBC, rust.RUST_ABI].filter(Boolean).join(' ')).toBe(forRust);
  });

  test.each([
    ['arm920t', 'glibc', 'go', 'Go cannot build for arm920t'],
    ['riscv32', 'musl', 'go', 'Go cannot build for riscv32'],
    ['cortex-a9, endian: big', 'musl', 'go', '"endian: little"'],
    ['mips64r2, abi: n32', 'glibc', 'go', 'the n32 ABI'],
    ['cortex-a9', 'uclibc', 'cargo', 'glibc or musl'],
    ['strongarm', 'glibc', 'cargo', 'Rust cannot build for strongarm'],
    ['mips32r2', 'musl', 'cargo', '"float: soft"'],
  ])('%s with %s is refused for %s', (keys, libc, build, reason) => {
    const mistakes = mistakesOf(manifest(keys, libc, build));
    expect(mistakes).toEqual([expect.stringMatching(/^manifest.yaml:4:3: app: /)]);
    expect(mistakes[0]).toContain(reason);
  });
});

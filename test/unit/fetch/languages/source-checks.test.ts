import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { incompatibilityOf } from '../../../../src/fetch/languages/python-project.js';
import { checkSources } from '../../../../src/run/inputs/check-sources.js';
import { planProject } from '../../../../src/plan/plan.js';
import { withBuildContext } from '../../../../src/run/build-context.js';
import { digestOf } from '../../../../src/base/system/digest.js';
import { readSettings } from '../../../../src/base/system/settings.js';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { crateRegistry, mirrorOfCratesIo, tarballOf, under, zipOf } from '../../../support/language-registries.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';
import { gitRepository } from '../../../support/repositories.js';
import { files, isolateNetworkSettings, serve } from '../../../support/servers.js';

isolateNetworkSettings();

const manifestOf = (keys, toolchain = '{}') => `${target}packages:\n  app: { ${keys} }\ntoolchain: ${toolchain}\n`;

/** What is wrong with a package whose source is ./app, or nothing. */
async function mistakeOf(keys, sources, toolchain = undefined) {
  const project = projectOf(manifestOf(`source: ./app, ${keys}`, toolchain), under('app', sources));
  const settings = readSettings({ EMBTK_CACHE_DIR: folderWith() });
  return withBuildContext(project, { settings }, (context) => checkSources(planProject(project).stages, context)).then(
    (unread) => void expect(unread).toEqual([]),
    (error) => error.message.replace(`${dirname(project.file)}/app/`, ''),
  );
}

describe("the toolchain's version", () => {
  test('chooses the tools and the standard library together', () => {
    const manifest = `${target}packages:\n  a: { source: ., build: go }\n  b: { source: ., build: cargo }\n`;
    const chosen = (toolchain) => {
      const project = projectOf(`${manifest}toolchain: ${toolchain}\n`);
      const tools = planProject(project).stages.flatMap((stage) =>
        stage.tools.filter((each) => /^(go|rust)/.test(each)),
      );
      const releases = ['go-std', 'rust-std', 'rust-source'].map((name) => project.packages.get(name).release);
      const debs = [...new Set(tools)].flatMap((name) => project.hostImage.groups.get(name).packages);
      const compilers = debs.flatMap(({ file }) => /^(?:golang-[\d.]+-go|rustc)_([\d.]+)/.exec(file)?.[1] ?? []);
      expect(releases).toEqual([...compilers, compilers[1]]);
      return compilers;
    };
    expect(chosen('{}')).toEqual(['1.24.4', '1.85.1']);
    expect(chosen('{ go: 1.27, rust: 1.99.1 }')).toEqual(['1.27.5', '1.99.1']);
  });

  test('is refused once if there is no such one', () => {
    expect(mistakesOf(manifestOf('source: ., build: go', '{ go: 1.20 }'))).toEqual([
      'manifest.yaml:4:18: unknown version of go: "1.20". The choices are 1.24.4, 1.27.5.',
    ]);
  });
});

describe('a Go module', () => {
  const asking = (version, more = '') => ({ 'go.mod': `module m\ngo ${version}\n${more}` });
  const near = (path) => asking('1.21', `require a.org/lib v0.0.0\nreplace a.org/lib => ${path}\n`);

  test.each(['1.9', '1.24', '1.24rc1', '1.24.4'])('may ask for %s', async (version) => {
    expect(await mistakeOf('build: go', asking(version, 'toolchain go1.99.0\n'))).toBeUndefined();
  });

  test('that needs a newer Go gets the line to write, which then serves', async () => {
    expect(await mistakeOf('build: go', asking('1.24.5'))).toBe(
      `go.mod:2:1: m needs Go 1.24.5, and the toolchain has 1.24.4. Write "go: '1.27'" under "toolchain".`,
    );
    expect(await mistakeOf('build: go, compiler: none', asking('1.26.0'), "{ go: '1.27' }")).toBeUndefined();
    expect(await mistakeOf('build: go, compiler: none', asking('1.100'))).toContain(
      'newest that there is to choose is 1.27.5',
    );
  });

  test("is held to its dependencies' needs", async () => {
    const list = '# a.org/lib v1.0.0\n## explicit; go 1.25.0\na.org/lib\n';
    expect(await mistakeOf('build: go', { ...asking('1.20'), 'vendor/modules.txt': list })).toMatch(
      /^vendor\/modules.txt:1:1: a.org\/lib v1.0.0 needs Go 1.25.0/,
    );
    expect(await mistakeOf('build: go', { ...near('./lib'), 'lib/go.mod': 'go 1.26\n' })).toContain('needs Go 1.26');
  });

  test('is left to the stage only if a patch or a step may change go.mod', async () => {
    const patched = (path) => ({ ...asking('1.26'), 'a.patch': `--- a/${path}\n+++ b/${path}\n@@ -1 +1 @@\n-a\n+b\n` });
    expect(await mistakeOf('build: go, patches: ./app/a.patch', patched('go.mod'))).toBeUndefined();
    expect(await mistakeOf('build: go, steps: { before-build: go mod edit -go=1.24 }', asking('1.26'))).toBeUndefined();
    const harmless = 'build: go, patches: ./app/a.patch, steps: { after-install: "true" }';
    expect(await mistakeOf(harmless, patched('main.go'))).toContain('needs Go 1.26');
  });

  test('may not replace a module by a folder that the stage lacks', async () => {
    expect(await mistakeOf('build: go', near('../lib'))).toMatch(
      /^go.mod:4:1: ..\/lib is outside.*extra-sources: { lib:/,
    );
    expect(await mistakeOf('build: go', near('/home/me/lib'))).toContain('write a relative path');
    expect(await mistakeOf('build: go, extra-sources: { lib: ./app }', near('../lib'))).toBeUndefined();
    expect(await mistakeOf('build: go, source-dir: cmd', under('cmd', near('../lib')))).toBeUndefined();
    expect(await mistakeOf('build: go', { ...near('../lib'), 'vendor/modules.txt': '' })).toBeUndefined();
    expect(await mistakeOf('build: go', asking('1.21', 'replace a.org/unused => ../unused\n'))).toBeUndefined();
  });

  test('is not built with other code than its go.work gives it, unless that is meant', async () => {
    const workspace = (path) => ({
      'go.work': 'go 1.21\nuse (\n ./cmd\n ./lib\n)\n',
      'lib/go.mod': 'module a.org/lib\n',
      ...under('cmd', near(path)),
    });
    const keys = 'build: go, source-dir: cmd';
    expect(await mistakeOf(keys, workspace('./old'))).toMatch(
      /^go.work:4:1: .*"replace a.org\/lib => ..\/lib" to cmd\/go.mod/,
    );
    expect(await mistakeOf(keys, workspace('../lib'))).toBeUndefined();
    expect(await mistakeOf(`${keys}, env: { GOWORK: off }`, workspace('./old'))).toBeUndefined();
  });
});

describe('a Rust package', () => {
  const cargoToml = (name, more = '') => `[package]\nname = "${name}"\nversion = "1.0.0"\n${more}\n`;
  const entry = (name, needs = [], more = '') =>
    `[[package]]\nname = "${name}"\nversion = "1.0.0"\ndependencies = ${JSON.stringify(needs)}\n${more}`;
  const fromRegistry = (sha256 = 'a'.repeat(64)) =>
    `source = "registry+https://github.com/rust-lang/crates.io-index"\nchecksum = "${sha256}"\n`;
  const withLib = (more) => ({
    'Cargo.toml': cargoToml('app', more),
    'Cargo.lock': entry('app', ['lib']) + entry('lib'),
  });

  test('that needs a newer Rust gets the line to write, unless Cargo is told not to mind', async () => {
    const sources = withLib('rust-version = "1.88"');
    expect(await mistakeOf('build: cargo', sources)).toBe(
      `Cargo.toml:4:1: app needs Rust 1.88, and the toolchain has 1.85.1. Write "rust: '1.99'" under "toolchain".`,
    );
    expect(await mistakeOf('build: cargo', sources, '{ rust: 1.99 }')).toBeUndefined();
    expect(await mistakeOf('build: cargo, make-args: [--ignore-rust-version]', sources)).toBeUndefined();
  });

  test('of a workspace inherits its version, which counts only for the members that are built', async () => {
    const sources = {
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n[workspace.package]\nrust-version = "1.90"\n',
      'Cargo.lock': entry('new') + entry('old'),
      'crates/new/Cargo.toml': cargoToml('new', 'rust-version.workspace = true'),
      'crates/old/Cargo.toml': cargoToml('old'),
    };
    expect(await mistakeOf('build: cargo', sources)).toMatch(/^Cargo.toml:4:1: new needs Rust 1.90/);
    for (const keys of ['make-args: [-p, old]', 'make-args: [--bin, old]', 'source-dir: crates/old'])
      expect(await mistakeOf(`build: cargo, ${keys}`, sources)).toBeUndefined();
  });

  test.each([
    ['[dependencies]\nlib = "1"', '', true],
    ['[build-dependencies]\nother = { package = "lib", version = "1" }', '', true],
    ['[target."cfg(unix)".dependencies]\nlib = "1"', '', true],
    ['[target."cfg(windows)".dependencies]\nlib = "1"', '', false],
    ['[dev-dependencies]\nlib = "1"', '', false],
    ['[dependencies]\nlib = { version = "1", default-features = false }', '', false],
    ['[dependencies]\nlib = { version = "1", optional = true }', '', false],
    ['[dependencies]\nlib = { version = "1", optional = true }', '--features=lib', true],
    ['[dependencies]\nlib = { version = "1", optional = true }\n[features]\ndefault = ["lib?/fast"]', '', false],
    ['[dependencies]\nlib = { version = "1", optional = true }\n[features]\ndefault = ["lib/fast"]', '', true],
    ['[dependencies]\nlib = { optional = true }\n[features]\ndefault = ["dep:lib"]', '--no-default-features', false],
  ])("with %j and %j is held to a far crate's version: %s", async (keys, flag, counts) => {
    const features = '[features]\ndefault = ["fast"]\nfast = ["dep:far"]';
    const mistake = await mistakeOf(`build: cargo, make-args: [${flag}]`, {
      'Cargo.toml': cargoToml('app', keys),
      'Cargo.lock': entry('app', ['lib']) + entry('lib', ['far'], fromRegistry()) + entry('far', [], fromRegistry()),
      'vendor/lib/.cargo-checksum.json': '',
      'vendor/lib/Cargo.toml': cargoToml('lib', `[dependencies.far]\noptional = true\n${features}`),
      'vendor/far/Cargo.toml': cargoToml('far', 'rust-version = "1.87"'),
    });
    expect(mistake).toEqual(counts ? expect.stringMatching(/^Cargo.lock:11:1: far 1.0.0 needs Rust 1.87/) : undefined);
  });

  test('is held to the version of a crate that is downloaded', async () => {
    const content = tarballOf('lib-1.0.0', { 'Cargo.toml': cargoToml('lib', 'rust-version = "1.86"') });
    const { index } = await crateRegistry({ path: 'crates/lib/1.0.0/download', content });
    process.env.CARGO_HOME = folderWith({ 'config.toml': mirrorOfCratesIo(index) });
    const lock = entry('app', ['lib']) + entry('lib', [], fromRegistry(digestOf(content)));
    expect(await mistakeOf('build: cargo', { ...withLib('[dependencies]\nlib = "1"'), 'Cargo.lock': lock })).toContain(
      'lib 1.0.0 needs Rust 1.86',
    );
  });

  test.each([
    ['Cargo.toml:5', withLib('[dependencies]\nlib = { path = "../lib" }')],
    ['Cargo.toml:5', withLib('[dev-dependencies]\nlib = { path = "../lib" }')],
    ['Cargo.toml:5', withLib('[patch.crates-io]\nlib = { path = "../lib" }')],
    ['Cargo.toml:5', withLib('[workspace]\nmembers = ["../lib"]')],
    ['Cargo.toml:7', withLib('[dependencies]\nlib.workspace = true\n[workspace.dependencies]\nlib.path = "../lib"')],
    [
      'in/Cargo.toml:5',
      {
        ...withLib('[dependencies]\nlib.path = "in"'),
        'in/Cargo.toml': cargoToml('lib', '[lib]\npath = "../../lib/a.rs"'),
      },
    ],
    [
      '.cargo/config.toml:4',
      {
        'Cargo.toml': cargoToml('app'),
        'Cargo.lock': entry('lib', [], fromRegistry()),
        '.cargo/config.toml': '[source.crates-io]\nreplace-with = "own"\n[source.own]\ndirectory = "../lib"\n',
      },
    ],
  ])('may not name a path that the stage lacks, at %s', async (place, sources) => {
    expect(await mistakeOf('build: cargo', sources)).toMatch(new RegExp(`^${place}:1: \\S+ is outside the source`));
    expect(await mistakeOf('build: cargo, extra-sources: { lib: ./app }', sources)).toBeUndefined();
  });
});

describe('a Python package', () => {
  test.each([
    ['py2.py3-none-any', undefined],
    ['py38-none-any', undefined],
    ['cp313-cp313-manylinux_2_17_aarch64.manylinux2014_aarch64', undefined],
    ['cp39-abi3-manylinux2014_aarch64', undefined],
    ['py3-none-linux_aarch64', undefined],
    ['py2-none-any', 'another Python than 3.13.5'],
    ['cp312-cp312-linux_aarch64', 'another Python than 3.13.5'],
    ['cp314-abi3-linux_aarch64', 'another Python than 3.13.5'],
    ['cp313-cp313t-linux_aarch64', 'another Python than 3.13.5'],
    ['pp310-pypy310_pp73-linux_aarch64', 'another Python than 3.13.5'],
    ['cp313-cp313-musllinux_1_2_aarch64', 'musl, not glibc'],
    ['cp313-cp313-manylinux_2_39_aarch64', 'glibc 2.39, not 2.36'],
    ['py3-none-manylinux1_x86_64', 'another machine'],
    ['py3-none-macosx_11_0_arm64', 'another machine'],
  ])('with the tag %s is for %s', (tag, misfit) => {
    expect(
      incompatibilityOf(tag, { python: '3.13.5', libc: 'glibc', libcVersion: '2.36', machines: ['aarch64'] }),
    ).toBe(misfit);
  });

  test('that is a wheel needs one tag that suits the target', async () => {
    const wheel = (...tags) => ({ 'a-1.dist-info/WHEEL': tags.map((tag) => `Tag: ${tag}\n`).join('') });
    expect(await mistakeOf('build: python', wheel('py2-none-any', 'cp313-cp313-musllinux_1_2_armv7l'))).toBeUndefined();
    const archive = zipOf({ ...wheel('cp39-abi3-manylinux_2_31_armv7l'), 'a.py': '' });
    const { file } = projectOf(manifestOf('source: ./a.whl, build: python'), { 'a.whl': archive });
    const { status, stderr } = await cli(['check', file]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/manifest.yaml:3:3: .*which is for glibc, not musl/)]);
  });

  test('is built only with what the host image has, unless it does without', async () => {
    const needing = (...names) => ({ 'pyproject.toml': `[build-system]\nrequires = ${JSON.stringify(names)}\n` });
    const usual = ['setuptools>=61', 'wheel', 'Cython', 'flit_core >=3', 'poetry-core', 'hatchling', 'hatch-vcs'];
    const more = ['setuptools_scm[toml]', 'tomli; python_version < "3.11"'];
    expect(await mistakeOf('build: python', needing(...usual, ...more))).toBeUndefined();
    expect(await mistakeOf('build: python', needing('pdm_backend>=2'))).toMatch(
      /^pyproject.toml:2:1: it is built with pdm-backend, .*python3-pdm-backend.*ignore: \[pdm-backend\]/,
    );
    expect(await mistakeOf('build: python, python: { ignore: [PDM.backend] }', needing('pdm-backend'))).toBeUndefined();
  });
});

test('check reads a download only from the cache, and build refuses it before any stage', async () => {
  const archive = tarballOf('app-1', { 'go.mod': 'module m\ngo 1.26\n' });
  const { url, requests } = await serve(files(folderWith({ 'app.tar.gz': archive })));
  const { file } = projectOf(
    manifestOf(`source: { url: "${url}/app.tar.gz", sha256: ${digestOf(archive)} }, build: go`),
  );
  const env = {
    EMBTK_CACHE_DIR: folderWith(),
    EMBTK_DOWNLOAD_DIR: '',
    EMBTK_FETCH_FROM: 'url',
    DOCKER_HOST: `unix://${folderWith()}/none`,
  };
  const unread = await cli(['check', file], { env });
  expect([unread.status, unread.stderr, requests]).toEqual([0, expect.stringContaining('not read: app.'), []]);
  for (const command of ['build', 'check']) {
    const { status, stderr } = await cli([command, file], { env });
    expect([status, stderr]).toEqual([2, expect.stringContaining('go.mod:2 in the source of app: m needs Go 1.26')]);
  }
}, 60_000);

test('check pins no repository', async () => {
  const { folder } = gitRepository({ 'go.mod': 'module m\n' });
  const { file } = projectOf(manifestOf(`source: { git: "${folder}" }, build: go`));
  expect(await cli(['check', file])).toMatchObject({ status: 0, stderr: expect.stringContaining('not read: app.') });
  expect(existsSync(join(file, '../manifest.lock.yaml'))).toBe(false);
});

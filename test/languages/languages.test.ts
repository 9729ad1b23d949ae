import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { build, checkout, cli } from '../support/cli.js';
import { folderWith, writeFiles } from '../support/folders.js';
import {
  crate,
  crateFiles,
  goModule,
  goProject,
  rustProject,
  startRegistries,
  under,
} from '../support/language-registries.js';

const glibc = { extends: `${checkout}examples/ready-made/manifest.yaml` };
const rows = [
  { name: 'cortex-a9 musl', keys: { target: { cpu: 'cortex-a9', hardening: 'full' } }, cgo: true },
  { name: 'cortex-a9 glibc', keys: glibc, cgo: true },
  // With no C++ the toolchain has no unwinder.
  {
    name: 'cortex-a53 musl',
    keys: { target: { cpu: 'cortex-a53', hardening: 'full' }, toolchain: { languages: ['c'] } },
    cgo: false,
  },
  {
    name: 'cortex-a53 glibc',
    keys: { target: { cpu: 'cortex-a53', hardening: 'full' }, toolchain: { compiler: 'gcc', libc: 'glibc' } },
    cgo: true,
  },
  {
    name: 'cortex-a9 musl, newest',
    keys: { target: { cpu: 'cortex-a9', hardening: 'full' }, toolchain: { go: '1.27', rust: '1.99' } },
    cgo: true,
  },
  ...(process.env.EMBTK_TEST_MANIFEST
    ? [{ name: 'own', keys: { extends: process.env.EMBTK_TEST_MANIFEST }, cgo: true }]
    : []),
];

const gauge = { source: './go', build: 'go', cflags: ['-DFACTOR=3'], 'make-args': ['-ldflags=-X=main.version=1.0'] };
const meter = { source: './rust', build: 'cargo', cflags: ['-DFACTOR=3'] };
const sources = { ...under('go', goProject), ...under('rust', rustProject) };

function manifestOf(keys, packages, files = sources) {
  const text = stringify({
    ...keys,
    name: 'languages',
    packages: { hello: false, ...packages },
    rootfs: { formats: ['tar.bz2'] },
  });
  return join(folderWith({ ...files, 'manifest.yaml': text }), 'manifest.yaml');
}

let options;
beforeAll(async () => {
  const places = process.env.EMBTK_FETCH_FROM;
  options = { env: { ...(await startRegistries()).env, EMBTK_FETCH_FROM: places ? `${places},url` : '' } };
});
const printedBy = async (manifest, program) => {
  const { stdout, stderr, status } = await cli(['run', manifest, '--', program], options);
  return status === 0 ? stdout : stdout + stderr;
};

describe.each(rows)('$name:', ({ keys, cgo }) => {
  const manifest = manifestOf(keys, { gauge: { ...gauge, ...(!cgo && { compiler: 'none' }) }, meter });

  test('builds with no warning', async () => {
    expect((await build(manifest, ['--only', 'rootfs'], options)).warnings).toEqual([]);
  });

  test('a Go program runs, with its module and any C', async () => {
    expect(await printedBy(manifest, 'gauge')).toBe(`go 1.0 module root ${cgo ? 4.5 : 1.5}\n`);
  });

  test('a Rust program runs, with its crate and its C, and unwinds', async () => {
    expect(await printedBy(manifest, 'meter')).toBe('rust crate 4.5 true true\n');
  });
});

describe('projects:', () => {
  const alone = (name, files, recipe = { gauge, meter }[name]) =>
    cli(['build', manifestOf(glibc, { [name]: recipe }, files), '--only', name, '--verbose'], options);
  const edit = (text) => `${text}// ${Math.random()}\n`;

  test('an edit compiles the program and its dependency, and nothing of the standard library', async () => {
    const main = 'go/cmd/gauge/main.go';
    const go = await alone('gauge', { ...sources, [main]: edit(sources[main]) });
    expect([...go.stderr.matchAll(/^gauge \| (?!==>)(.*)/gm)].map(([, line]) => line)).toEqual([
      'go: downloading example.com/Acme/words v1.2.0',
      'example.com/Acme/words',
      'example.com/gauge/cmd/gauge',
    ]);
    const rust = await alone('meter', { ...sources, 'rust/src/main.rs': edit(sources['rust/src/main.rs']) });
    expect([...rust.stderr.matchAll(/Compiling (\S+)/g)].map(([, name]) => name).sort()).toEqual(['meter', 'words']);
    expect([go.status, rust.status]).toEqual([0, 0]);
  });

  test('vendor folders are used as they are, with no registry', async () => {
    const manifest = manifestOf(
      glibc,
      { gauge: { ...gauge, 'make-dirs': ['cmd/gauge'] }, meter },
      {
        ...sources,
        ...under('go/vendor/example.com/Acme/words', {
          'words.go': goModule['words.go'].replace('module', 'vendored'),
        }),
        // Go itself would leave the folder aside for so old a module.
        'go/go.mod': sources['go/go.mod'].replace('1.21', '1.13'),
        'go/vendor/modules.txt': '# example.com/Acme/words v1.2.0\nexample.com/Acme/words\n',
        ...under('rust/vendor/words', {
          ...crateFiles,
          'src/lib.rs': crateFiles['src/lib.rs'].replace('crate', 'vendored'),
        }),
        'rust/vendor/words/.cargo-checksum.json': JSON.stringify({ files: {}, package: hash('sha256', crate) }),
      },
    );
    expect(await printedBy(manifest, 'gauge')).toBe('go 1.0 vendored root 4.5\n');
    expect(await printedBy(manifest, 'meter')).toBe('rust vendored 4.5 true true\n');
  });

  test('two programs of one name are refused', async () => {
    const go = await alone('gauge', { ...sources, 'go/other/gauge/main.go': 'package main\n\nfunc main() {}\n' });
    expect([go.status, go.stderr]).toEqual([1, expect.stringContaining('would both be /usr/bin/gauge')]);
  });

  test('a lock that only the compiler finds stale is named', async () => {
    const go = await alone('gauge', {
      ...sources,
      'go/cmd/gauge/more.go': 'package main\n\nimport _ "example.com/other"\n',
    });
    expect(go.stderr).toContain('go.mod or go.sum is stale');
    const rust = await alone('meter', {
      ...sources,
      'rust/Cargo.toml': sources['rust/Cargo.toml'].replace('"1"', '"2"'),
    });
    expect(rust.stderr).toContain('Cargo.lock is stale');
    expect([go.status, rust.status]).toEqual([1, 1]);
  });

  test("the programs are hardened and reproducible, Cargo's own folder is no input, and the bill lists what is in them", async () => {
    const manifest = manifestOf(glibc, { gauge, meter });
    writeFiles(dirname(manifest), { 'rust/target/debug/meter': edit('') });
    const before = await build(manifest, ['--only', 'rootfs'], options);
    const after = await build(manifest, ['--only', 'rootfs', '--rebuild', 'gauge,meter'], options);
    expect([before.built, after.built.sort()]).toEqual([[], ['gauge', 'meter']]);

    const probe = {
      'build-depends': ['gauge', 'meter'],
      script: 'cd "$SYSROOT/usr/bin"; readelf -d gauge meter; false',
    };
    const { stderr } = await cli(
      ['build', manifestOf(glibc, { gauge, meter, probe }), '--only', 'probe', '--verbose'],
      options,
    );
    expect(stderr.match(/^probe \|.*FLAGS_1.*NOW.* PIE/gm)).toHaveLength(2);

    const output = folderWith();
    expect(await cli(['report', manifest, '--output', output], options)).toMatchObject({ status: 0 });
    const { components, dependencies } = JSON.parse(readFileSync(join(output, 'sbom.cdx.json'), 'utf8'));
    const required = components.filter(({ scope }) => scope === 'required').map((each) => each['bom-ref']);
    const needs = (name) => dependencies.find(({ ref }) => ref === name).dependsOn;
    expect(needs('gauge')).toEqual(['go-std', 'pkg:golang/example.com/Acme/words@v1.2.0']);
    expect(needs('meter')).toEqual(['rust-drivers', 'rust-std', 'pkg:cargo/words@1.2.0']);
    expect(required).toEqual(expect.arrayContaining([...needs('gauge'), ...needs('meter')]));
  });
});

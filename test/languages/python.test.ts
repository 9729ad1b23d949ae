import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { inFirmware, manifestWith } from '../support/recipes.js';
import { files, serve } from '../support/servers.js';

// One interpreter serves every test. The station example has the option ssl.
const modules = {
  bzip2: 'bz2',
  cjk: '_codecs_jp',
  ctypes: 'ctypes',
  curses: 'curses',
  decimal: '_decimal',
  readline: 'readline',
  sqlite: 'sqlite3',
  xml: 'pyexpat',
  xz: 'lzma',
};
const python3 = { options: Object.fromEntries(Object.keys(modules).map((name) => [name, true])) };

const withPython = (packages, sources) =>
  manifestWith({ busybox: {}, python3, ...packages }, sources, { rootfs: { formats: ['tar.bz2'] } });

/** A wheel of the module `greet`, which Git's archiver zips. */
function wheelWith(metadata = '') {
  const folder = folderWith({
    'greet.py': 'def main():\n    print("from a wheel")\n',
    'greet-1.0.dist-info/METADATA': `Metadata-Version: 2.1\nName: greet\nVersion: 1.0\n${metadata}`,
    'greet-1.0.dist-info/WHEEL': 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
    'greet-1.0.dist-info/entry_points.txt': '[console_scripts]\ngreet = greet:main\n',
  });
  const name = 'greet-1.0-py3-none-any.whl';
  execFileSync('sh', ['-ec', `git init -q; git add .; git archive --format=zip -o ${name} "$(git write-tree)"`], {
    cwd: folder,
  });
  return { folder, name, path: join(folder, name) };
}

test('a wheel is pinned by its address and hash, and its script runs', async () => {
  const { folder, name, path } = wheelWith();
  const source = { url: `${(await serve(files(folder))).url}/${name}`, sha256: hash('sha256', readFileSync(path)) };
  const manifest = withPython({ greet: { source, build: 'python' } });
  const env = { EMBTK_FETCH_FROM: `${process.env.EMBTK_FETCH_FROM},url` };
  expect((await build(manifest, ['--only', 'rootfs'], { env })).warnings).toEqual([]);
  expect(await inFirmware(manifest, 'greet')).toBe('from a wheel\n');
});

test('a requirement that no dependency meets is named', async () => {
  const needs = ['idna<2', 'pyserial', 'rich', 'colorama; os_name == "nt"', 'pytest; extra == "test"'];
  const source = wheelWith(needs.map((each) => `Requires-Dist: ${each}\n`).join('')).path;
  const greet = { source, build: 'python', depends: ['python-idna', 'python-serial'] };
  const { warnings } = await build(withPython({ greet }), ['--only', 'greet']);
  expect(JSON.stringify(warnings).match(/it needs [^.]*/g)).toEqual([
    'it needs idna<2, and the firmware has 3',
    'it needs the Python package rich',
  ]);
});

test('a wheel for another Python is refused', async () => {
  const greet = { source: wheelWith('Requires-Python: <3.9\n').path, build: 'python' };
  const { status, stderr } = await cli(['build', withPython({ greet }), '--only', 'greet']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('it needs Python <3.9')]);
});

test.each([
  ['hatchling', 'hatchling.build'],
  ['flit_core', 'flit_core.buildapi'],
  ['poetry-core', 'poetry.core.masonry.api'],
])('a project builds with %s', async (tool, backEnd) => {
  const sources = {
    'tiny/pyproject.toml': `[build-system]\nrequires = ["${tool}"]\nbuild-backend = "${backEnd}"
      [project]\nname = "tiny"\nversion = "1.0"\ndescription = "Tiny"\n`,
    'tiny/tiny/__init__.py': 'answer = 42\n',
  };
  const manifest = withPython({ tiny: { source: './tiny', build: 'python' } }, sources);
  expect(await inFirmware(manifest, 'python3 -c "import tiny; print(tiny.answer)"')).toBe('42\n');
});

test('a C extension links with its dependency, and nothing is compiled on the device', async () => {
  const manifest = withPython({ 'python-pyyaml': {} });
  const script = `python3 -v -c 'import yaml; print(yaml.load("[42]", yaml.CSafeLoader))' 2>/tmp/log
    grep -q 'yaml.*pyc matches' /tmp/log; grep -cE 'code object from /|# created' /tmp/log || true`;
  expect(await inFirmware(manifest, script)).toBe('[42]\n0\n');
});

test('each option of the interpreter gives its module, and one that is off gives none', async () => {
  const script = `python3 -c 'import ${Object.values(modules).join(', ')}'; python3 -c 'import ssl' 2>&1 | tail -n 1`;
  expect(await inFirmware(withPython({}), script)).toBe("ModuleNotFoundError: No module named '_ssl'\n");
});

test('ctypes calls the C library, and sqlite3 answers', async () => {
  const program = `import ctypes, sqlite3
print(ctypes.CDLL(None).abs(-6), *sqlite3.connect(":memory:").execute("select 7").fetchone())`;
  expect(await inFirmware(withPython({}), `python3 -c '${program}'`)).toBe('6 7\n');
});

test("a project gets its version from the recipe in place of Git, and its back end's settings", async () => {
  const sources = {
    'tiny/pyproject.toml': `[build-system]\nrequires = ["setuptools", "setuptools-scm"]
      [project]\nname = "tiny"\ndynamic = ["version"]\n[tool.setuptools_scm]\n`,
    'tiny/tiny.py': '',
  };
  const tiny = {
    source: './tiny',
    build: 'python',
    version: '2.5',
    'configure-args': ['--build-option=--build-number=7'],
  };
  const manifest = withPython({ tiny }, sources);
  expect((await build(manifest, ['--only', 'tiny'])).warnings).toEqual([]);
  expect(await inFirmware(manifest, 'grep Build /usr/lib/python3*/site-packages/tiny-2.5.dist-info/WHEEL')).toBe(
    'Build: 7\n',
  );
});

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
function wheelWith(metadata = '', more = {}) {
  const folder = folderWith({
    ...more,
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

describe('a package that would be broken on the device', () => {
  const requiring = (...needs) => needs.map((each) => `Requires-Dist: ${each}\n`).join('');
  const buildAlone = (greet, sources = {}) =>
    cli(['build', withPython({ greet: { build: 'python', ...greet } }, sources), '--only', 'greet']);

  test('fails for each requirement that no shipped dependency meets, and for a foreign extension', async () => {
    const needs = ['idna<2', 'pyserial', 'rich', 'Spared_One', 'colorama; os_name == "nt"', 'pytest; extra == "test"'];
    const extensions = ['lost.cpython-312-arm-linux-gnueabihf.so', 'greet.cpython-312-arm-linux-gnueabihf.so'];
    const { status, stderr } = await buildAlone({
      source: wheelWith(requiring(...needs, 'urllib3[socks]'), Object.fromEntries(extensions.map((name) => [name, ''])))
        .path,
      depends: ['python-idna', 'python-urllib3'],
      'build-depends': ['python-serial'],
      python: { ignore: ['spared-one'] },
    });
    expect(stderr.match(/(?<=error: )(?!stage)[^.]*/g)).toEqual([
      'it needs idna<2, and the firmware has 3',
      'it needs the Python package pyserial',
      'it needs the Python package rich',
      'urllib3[socks], which it needs, needs the Python package pysocks',
      'lost',
    ]);
    expect(status).toBe(1);
  });

  test('fails for a file that is not Python 3, unless it is a template', async () => {
    const source = wheelWith('', { 'old.py': 'print "two"\n', 'skeleton/new.py': '{% if %}\n' }).path;
    const { status, stderr } = await buildAlone({ source, python: { templates: ['skeleton'] } });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/error: old.py: not valid.*templates: \['old.py'\]/)]);
    expect(await buildAlone({ source, python: { templates: ['skeleton/*', 'old.py'] } })).toMatchObject({ status: 0 });
  });

  test('fails for a plug-in that the host image lacks, where only the stage can tell', async () => {
    const requires = `['setuptools', 'setuptools-rust; python_version > "3"']`;
    const { stderr } = await buildAlone(
      { source: './a' },
      { 'a/pyproject.toml': `[build-system]\nrequires = ${requires}\n` },
    );
    expect(stderr).toContain('it is built with setuptools-rust, which the host image lacks');
  });
});

test('hatch-vcs answers with the version of the recipe', async () => {
  const sources = {
    'tiny/pyproject.toml': `[build-system]\nrequires = ["hatchling", "hatch-vcs"]\nbuild-backend = "hatchling.build"
      [project]\nname = "tiny"\ndynamic = ["version"]\n[tool.hatch.version]\nsource = "vcs"\n`,
    'tiny/tiny/__init__.py': '',
  };
  const steps = { 'after-install': 'ls -d "$DESTDIR"/usr/lib/python3*/site-packages/tiny-2.5.dist-info' };
  const attempt = (keys) =>
    cli([
      'build',
      withPython({ tiny: { source: './tiny', build: 'python', steps, ...keys } }, sources),
      '--only',
      'tiny',
    ]);
  expect(await attempt({ version: '2.5' })).toMatchObject({ status: 0 });
  expect(await attempt({})).toMatchObject({ status: 1, stderr: expect.stringContaining('Add "version"') });
});

test("a setup.py that asks for the machine learns the target's", async () => {
  const setup =
    'import platform, setuptools\nassert platform.machine().startswith("arm")\nsetuptools.setup(name="tiny")\n';
  const manifest = withPython({ tiny: { source: './tiny', build: 'python' } }, { 'tiny/setup.py': setup });
  expect(await cli(['build', manifest, '--only', 'tiny'])).toMatchObject({ status: 0 });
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

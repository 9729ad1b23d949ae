import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../../../../support/cli.js';
import { folderWith, writeFiles } from '../../../../support/folders.js';
import { served } from '../../../../support/web.js';

const text = '# Ours\ntarget:\n  cpu: cortex-a9  # as on the board\npackages:\n  busybox:\nrootfs:\n';
const withZlib = text.replace('busybox:\n', 'busybox:\n  zlib:\n');

async function serving(manifest = text, files = {}) {
  const cwd = folderWith({ 'm.yaml': manifest, ...files });
  const file = join(cwd, 'm.yaml');
  const server = await served('m.yaml', { cwd, env: { EMBTK_CACHE_DIR: join(cwd, 'cache') } });
  return { ...server, cwd, file, onDisk: () => readFileSync(file, 'utf8') };
}

describe('who may use the page', () => {
  test('it listens on 127.0.0.1 alone, and prints only its address, whose secret is new each time', async () => {
    const [one, other] = [await serving(), await serving()];
    const port = Number(one.address.port).toString(16).toUpperCase().padStart(4, '0');
    const sockets = ['tcp', 'tcp6'].flatMap((table) => readFileSync(`/proc/net/${table}`, 'utf8').split('\n'));
    const listening = sockets.map((line) => line.trim().split(/\s+/)).filter(([, , , state]) => state === '0A');
    expect(listening.map(([, local]) => local).filter((local) => local.endsWith(`:${port}`))).toEqual([
      `0100007F:${port}`,
    ]);
    expect(one.address.pathname).not.toBe(other.address.pathname);
    expect(await one.stop()).toMatchObject({
      status: 130,
      stdout: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{48}\/\n$/),
    });
  });

  test('without the secret, or with another Host or Origin, nothing is read or changed', async () => {
    const { address, send, change, ask, onDisk } = await serving();
    const save = { action: 'save', revision: (await change('zlib')).view.revision };
    const wrong = address.pathname.replace(/.\/$/, 'x/');
    const strangers: [string, object][] = [
      ['/', {}],
      [wrong, {}],
      [address.pathname.slice(0, 20), {}],
      ['', { host: `site.example:${address.port}` }],
      ['', { host: '127.0.0.1' }],
      ['', { origin: 'http://site.example' }],
      ['', { origin: `http://127.0.0.1:${Number(address.port) + 1}` }],
      ['', { origin: 'null' }],
    ];
    for (const [start, headers] of strangers) {
      for (const [route, body] of [[''], ['main.js'], ['view'], ['firmware'], ['act', save]]) {
        const reply = await send(start + route, body, headers);
        expect([start, headers, route, reply.status]).toEqual([start, headers, route, 403]);
        expect(reply.text).not.toContain(address.pathname);
      }
    }
    expect([onDisk(), (await ask('view')).revision]).toEqual([text, save.revision]);
    expect((await send('act', save, { origin: address.origin })).status).toBe(200);
    expect(onDisk()).toBe(withZlib);
  });

  test('it serves its own files and no other, and answers a wrong request with a status', async () => {
    const { send, stop } = await serving();
    for (const route of ['', '?from=mail', 'main.js', 'style.css', 'icon.svg']) {
      expect(await send(route)).toMatchObject({
        status: 200,
        headers: { 'content-security-policy': expect.stringContaining("default-src 'none'") },
      });
    }
    const wrong: [number, string, unknown?, object?][] = [
      [404, '../../../package.json'],
      [404, 'constructor'],
      [404, 'act'],
      [415, 'act', '{}', { 'content-type': 'text/plain' }],
      [413, 'act', ' '.repeat(100_000)],
      [400, 'act', '{'],
      [400, 'act', 'null'],
      [400, 'act', { action: 'format', revision: 0 }],
      [400, 'act', { action: 'change', revision: 0, path: 'Name' }],
      [400, 'act', { action: 'change', revision: 0, path: ['Name'], text: 1 }],
      [409, 'act', { action: 'change', revision: 0, path: ['Nothing'] }],
      [409, 'act', { action: 'change', revision: 0, path: [] }],
    ];
    const statuses = [];
    for (const [, route, body, headers] of wrong) statuses.push((await send(route, body, headers)).status);
    expect(statuses).toEqual(wrong.map(([status]) => status));
    expect((await stop()).stderr).not.toContain('bug');
  });
});

describe('saving', () => {
  test('writes the text that was shown, with its comments and line ends, and not before', async () => {
    const { change, act, onDisk, stop } = await serving(text.replaceAll('\n', '\r\n'));
    expect((await change('zlib')).view).toMatchObject({ saved: text, text: withZlib });
    expect(onDisk()).not.toContain('zlib');
    expect((await act('save')).view).toMatchObject({ saved: withZlib, text: withZlib, stale: false });
    expect(onDisk()).toBe(withZlib.replaceAll('\n', '\r\n'));
    await change('lua');
    expect((await stop()).stderr).toMatch(/Saved m\.yaml\.\n.*were not saved/);
  });

  test('is refused to a tab that has not seen the last change', async () => {
    const { change, ask, onDisk } = await serving();
    const { revision } = (await change('zlib')).view;
    await change('lua');
    expect(await ask('act', { action: 'save', revision })).toMatchObject({ refused: true });
    expect(onDisk()).toBe(text);
  });

  test('never writes an invalid manifest, even one that another file has made so', async () => {
    const { change, act, cwd, onDisk } = await serving(`${text}recipes: own\n`, {
      'own/mine/recipe.yaml': 'script: "true"\n',
    });
    expect(await change('fortran')).toMatchObject({ refused: true, message: expect.stringContaining('GCC') });
    expect(await change('Host name', 'a b\nc: d')).toMatchObject({ refused: true, view: { canUndo: false } });
    expect(await change('mine')).toMatchObject({ refused: false });
    writeFiles(cwd, { 'own/mine/recipe.yaml': 'scrpit: "true"\n' });
    expect(await act('save')).toMatchObject({ refused: true, message: expect.stringContaining('recipe.yaml:1:1') });
    expect(onDisk()).toBe(`${text}recipes: own\n`);
  });

  test("does not overwrite an editor's change, and can make the page's changes on top of it", async () => {
    const { change, act, file, onDisk } = await serving();
    await change('zlib');
    writeFileSync(file, `${text}# Theirs\n`);
    expect(await act('save')).toMatchObject({ refused: true, view: { stale: true, text: withZlib } });
    expect(await act('merge')).toMatchObject({ refused: false, view: { stale: false, saved: `${text}# Theirs\n` } });
    expect(onDisk()).toBe(`${text}# Theirs\n`);
    await act('save');
    expect(onDisk()).toBe(`${withZlib}# Theirs\n`);
  });

  test("keeps the editor's value of a key that both have changed, and repeats no change that was saved", async () => {
    const { change, act, file } = await serving();
    await change('zlib');
    await act('save');
    await change('lua');
    await change('Host name', 'mine');
    const theirs = text.replace('busybox:\n', "busybox:\n  lua: { version: '5.3' }\n");
    writeFileSync(file, theirs);
    expect(await act('merge')).toMatchObject({
      message: expect.stringContaining("program's packages.lua stays"),
      view: { text: `${theirs}  hostname: mine\n` },
    });
  });

  test('follows an extended file, and names a clash with it until that is dismissed', async () => {
    const { change, act, ask, cwd } = await serving('extends: base.yaml\n', { 'base.yaml': text });
    const { revision } = (await change('Host name', 'mine')).view;
    writeFiles(cwd, { 'base.yaml': withZlib });
    const view = await ask('view');
    expect(view).toMatchObject({ stale: false, revision: revision + 1, text: expect.stringContaining('mine') });
    expect(view.rows.find(({ label }) => label === 'Packages').detail).toBe('busybox, zlib');
    writeFiles(cwd, { 'base.yaml': text.replace('rootfs:\n', '') });
    expect(await act('save')).toMatchObject({ refused: true, view: { stale: true, changed: ['base.yaml'] } });
    await act('merge');
    expect((await ask('view')).clashes).toEqual([expect.stringContaining('has removed rootfs')]);
    expect((await act('dismiss')).view.clashes).toEqual([]);
  });

  test('waits while the file is broken or gone, and with nothing unsaved follows it', async () => {
    const { change, act, ask, file } = await serving();
    await change('lua');
    writeFileSync(file, 'target: { cpu: z80 }\n');
    expect((await act('merge')).view).toMatchObject({
      stale: true,
      mistakes: [expect.stringContaining('m.yaml:1:16')],
    });
    rmSync(file);
    expect(await act('save')).toMatchObject({ refused: true, view: { stale: true } });
    writeFileSync(file, `${text}# Back\n`);
    expect((await act('discard')).view).toMatchObject({ stale: false, text: `${text}# Back\n` });
    writeFileSync(file, withZlib);
    expect(await ask('view')).toMatchObject({ stale: false, text: withZlib });
  });
});

test('a package tells its licence, options and needs, and why it is there', async () => {
  const recipes = Object.entries({
    app: 'depends: [middle]\nbuild-depends: [headers]\nlicense: MIT\noptions: { fast: { default: false, help: Hurry } }',
    middle: 'depends: [leaf]',
    leaf: 'homepage: javascript:void(0)',
    headers: 'version: "2"',
  }).map(([name, keys]) => [`own/${name}/recipe.yaml`, `script: "true"\n${keys}\n`]);
  const { details, change } = await serving(`${text}recipes: own\n`, Object.fromEntries(recipes));
  expect((await details('app')).package).toEqual({
    license: 'MIT',
    options: [{ name: 'fast', value: 'false', help: 'Hurry' }],
    pullsIn: ['leaf', 'middle'].map((name) => ({ name, isNew: true })),
    buildsWith: ['headers'],
    place: 'nowhere',
    chains: [],
  });
  await change('app');
  expect((await details('app')).package).toMatchObject({ place: 'firmware', listedIn: 'm.yaml', chains: [] });
  const leaf = (await details('leaf')).package;
  expect([leaf.place, leaf.chains, leaf.homepage]).toEqual(['firmware', [['app', 'middle', 'leaf']], undefined]);
  expect((await details('headers')).package).toMatchObject({ place: 'build', chains: [['app', 'headers']] });
});

test("a board's disk is laid out as far as is known before a build", async () => {
  const { board, disk } = await (await serving('board: orangepi-pc\n')).ask('firmware');
  expect(board.name).toBe('orangepi-pc');
  expect(disk.areas.map(({ kind, offset, size }) => [kind, offset, size])).toEqual([
    ['table', 0, 512],
    ['raw', 8 << 10, undefined],
    ['partition', 1 << 20, 64 << 20],
    ['root', 65 << 20, undefined],
  ]);
});

test('a wrong manifest or flag, or a port in use, ends the command with a remedy', async () => {
  const { cwd, address } = await serving(text, { 'bad.yaml': 'target: { cpu: z80 }\n' });
  const cases: [string[], number, string][] = [
    [['bad.yaml', '--web'], 2, 'bad.yaml:1:16'],
    [['m.yaml', 'busybox', '--web'], 2, 'runs in a terminal'],
    [['m.yaml', '--port', '8000'], 2, 'Add --web'],
    [['m.yaml', '--web', '--port', 'http'], 2, 'whole number'],
    [['m.yaml', '--web', '--port', address.port], 3, 'Choose another --port'],
  ];
  for (const [words, status, said] of cases) {
    const result = await cli(['configure', ...words], { cwd });
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(said) });
  }
});

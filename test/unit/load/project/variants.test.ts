import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { layerIdentity, loadHostImage } from '../../../../src/load/catalogue/host-image.js';
import { lockProject } from '../../../../src/commands/lock/lock.js';
import { recordNumbers } from '../../../../src/fetch/locks/record-ids.js';
import { checkOwner } from '../../../../src/run/outputs/outputs.js';
import { recordName, recordText } from '../../../../src/run/outputs/record.js';
import { numbersToRecord } from '../../../../src/load/project/accounts/locked-ids.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { defaultOutputFolder } from '../../../../src/load/project/project.js';
import { withBuildContext } from '../../../../src/run/build-context.js';
import { openLock } from '../../../../src/fetch/locks/write-lock.js';
import { readSettings } from '../../../../src/base/system/settings.js';
import { checkout } from '../../../support/cli.js';
import { folderWith, writeFiles } from '../../../support/folders.js';
import { mistakesOf, target } from '../../../support/projects.js';
import { gitRepository } from '../../../support/repositories.js';

function family(files) {
  const folder = folderWith(files);
  const load = (name) => loadProject(join(folder, name));
  return { folder, load, write: (more) => writeFiles(folder, more), has: (name) => existsSync(join(folder, name)) };
}

describe('the identifiers of a card', () => {
  const disk =
    'rootfs: { formats: [squashfs] }\n' +
    'disk: { partitions: { root: { rootfs: squashfs }, data: { format: ext4, size: 8MiB, mount: /data } } }\n';
  const idsOf = ({ disk: { id, partitions, root } }) => [
    id,
    root.kernelArguments,
    ...partitions.flatMap((each) => [each.id, each.volume?.id]),
  ];
  const named = (name) => idsOf(family({ 'm.yaml': `name: ${name}\n${target}${disk}` }).load('m.yaml'));

  test.each([
    ['gw', `name: gw\n${target}${disk}`, 'name: dev'],
    ['gw', `name: gw\nextends: named.yaml\n${disk}`, 'name: dev'],
    ['gw', `name: gw\nextends: unnamed.yaml`, 'name: dev'],
    ['dev', `name: gw\n${target}${disk}`, 'name: dev\nvariant: false'],
    ['dev', `name: gw\n${target}`, `name: dev\n${disk}`],
    ['dev', `${target}${disk}`, 'name: dev'],
    ['parent', `${target}${disk}`, 'name: dev\nvariant: true'],
    ['child', `${target}${disk}`, 'variant: false'],
  ])('are those of %s for %j and %j', (name, parent, child) => {
    const { load } = family({
      'named.yaml': `name: base\n${target}`,
      'unnamed.yaml': target + disk,
      'parent.yaml': parent,
      'child.yaml': `extends: parent.yaml\n${child}`,
    });
    expect(idsOf(load('child.yaml'))).toEqual(named(name));
  });

  test('come from the product in a list, through any number of files', () => {
    const { load } = family({
      'manifest.yaml': target + disk,
      'debug.yaml': 'name: debug',
      'dev.yaml': 'extends: [manifest.yaml, debug.yaml]',
      'mine.yaml': 'extends: dev.yaml\nname: mine',
    });
    expect(idsOf(load('mine.yaml'))).toEqual(named('manifest'));
  });

  test("are shared on one board, and are another board's own", () => {
    const { load } = family({
      'gw.yaml': 'name: gw\nboard: orangepi-pc',
      'dev.yaml': 'extends: gw.yaml\nname: dev',
      'other.yaml': 'extends: gw.yaml\nname: other\nboard: beaglebone-black',
    });
    expect(['gw', 'dev', 'other'].map((name) => load(`${name}.yaml`).family.cardName)).toEqual(['gw', 'gw', 'other']);
  });

  test('are asked for when no file has a name', () => {
    const { load } = family({ 'a.yaml': target + disk, 'b.yaml': 'extends: a.yaml' });
    expect(() => load('b.yaml')).toThrow(/add "variant: true". Otherwise add "variant: false"/);
    expect(mistakesOf(`${target}variant: true`)).toEqual([expect.stringContaining('extends no manifest')]);
  });
});

describe('the output folder', () => {
  test("of a variant is never its product's", () => {
    const { load } = family({
      'manifest.yaml': `name: gw\n${target}`,
      'debug.yaml': 'extends: manifest.yaml',
      'same.yaml': 'extends: debug.yaml\nname: gw',
      'own.yaml': 'extends: manifest.yaml\nname: own',
      'away/manifest.yaml': 'extends: ../manifest.yaml',
    });
    const folders = ['manifest', 'debug', 'same', 'own', 'away/manifest'].map((name) =>
      basename(defaultOutputFolder(load(`${name}.yaml`))),
    );
    expect(folders).toEqual(['gw', 'gw-debug', 'gw-same', 'own', 'gw']);
  });

  test('of a neighbour with the same name is refused, while that neighbour exists', () => {
    const recordOf = (manifest) => ({ [`out/${recordName}`]: recordText(new Map(), manifest) });
    const { folder, write } = family({ 'a.yaml': '', 'b.yaml': '', ...recordOf('a.yaml') });
    const check = (name) => () => checkOwner(join(folder, 'out'), join(folder, name));
    expect(check('a.yaml')).not.toThrow();
    expect(check('b.yaml')).toThrow(/holds the outputs of a.yaml.*"name" of its own/);
    for (const manifest of ['renamed.yaml', undefined]) {
      write(recordOf(manifest));
      expect(check('b.yaml')).not.toThrow();
    }
  });
});

describe('pins', () => {
  const settings = readSettings({ EMBTK_CACHE_DIR: folderWith() });
  function withRepository(product = 'name: gw\n') {
    const made = family({
      'gw.yaml': `${product}${target}packages: { g: { source: { git: ./repo.git, ref: main }, script: 'true' } }`,
      'variants/dev.yaml': 'extends: ../gw.yaml\nname: dev',
    });
    const repository = gitRepository({ v: '1' }, { folder: join(made.folder, 'repo.git') });
    const warnings = [];
    const using = (name, work) =>
      withBuildContext(made.load(name), { settings, report: ({ message }) => warnings.push(message) }, work);
    const built = (name) =>
      using(name, async (context) => {
        const [checkouts, { source }] = [await context.checkouts(), context.project.packages.get('g').recipe];
        await checkouts.resolve(source.checkout);
        return checkouts.pinsOf(source.checkout)[0].entry.pinned;
      });
    return { ...made, ...repository, built, warnings, lock: (name) => using(name, lockProject) };
  }
  const both = ['gw.yaml', 'variants/dev.yaml'];

  test.each([both, both.toReversed()])('of %s hold for %s, and move for both', async (one, other) => {
    const { first, commit, built, lock, has } = withRepository();
    expect(await built(one)).toBe(first);
    const second = commit({ v: '2' });
    expect(await built(other)).toBe(first);
    await lock(one);
    expect([await built(one), await built(other)]).toEqual([second, second]);
    expect(has('variants/dev.lock.yaml')).toBe(false);
  });

  test('of products that share a file with no name stay apart', async () => {
    const { built, has } = withRepository('');
    await built('variants/dev.yaml');
    expect([has('gw.lock.yaml'), has('variants/dev.lock.yaml')]).toEqual([false, true]);
  });

  test("in a variant's own lock still count, with a warning, until lock joins them", async () => {
    const { first, commit, built, lock, write, warnings } = withRepository();
    write({ 'variants/dev.yaml': 'extends: ../gw.yaml\nvariant: false' });
    await built('variants/dev.yaml');
    write({ 'variants/dev.yaml': 'extends: ../gw.yaml' });
    const second = commit({ v: '2' });
    expect([await built('gw.yaml'), await built('variants/dev.yaml')]).toEqual([second, first]);
    expect(warnings).toEqual([expect.stringContaining('To share that pin')]);
    await lock('variants/dev.yaml');
    const third = commit({ v: '3' });
    await lock('gw.yaml');
    expect(await built('variants/dev.yaml')).toBe(third);
  });

  test('of a tool group serve a variant, whose lock does not copy them', async () => {
    const jq = { name: 'jq', version: '1', path: 'pool/j/jq.deb', sha256: 'a'.repeat(64), sha1: 'b'.repeat(40) };
    const json = { wanted: ['jq'], suite: 'trixie', base: layerIdentity(loadHostImage().base), packages: [jq] };
    const { load, has } = family({
      'r/tools/json.list': 'jq',
      'manifest.yaml': `${target}recipes: r\npackages: { app: { script: jq, tools: json } }`,
      'manifest.lock.yaml': stringify({ format: 1, tools: { json } }),
      'dev.yaml': 'extends: manifest.yaml',
    });
    expect(load('dev.yaml').hostImage.groups.get('json').packages).toMatchObject([{ sha256: jq.sha256 }]);
    await withBuildContext(load('dev.yaml'), { settings }, (context) => lockProject(context, ['app']));
    expect(has('dev.lock.yaml')).toBe(false);
  });
});

describe('the number of a user or group', () => {
  const daemons = (...names) =>
    stringify({ packages: Object.fromEntries(names.map((name) => [name, { script: 'x', rootfs: { users: name } }])) });
  const product = (...names) => `name: gw\n${target}rootfs:\n${daemons(...names)}`;
  const numbersOf = ({ rootfs: { accounts } }) => ({
    ...Object.fromEntries(accounts.users.flatMap(({ name, uid, standard }) => (standard ? [] : [[name, uid]]))),
    ...Object.fromEntries(accounts.groups.flatMap(({ name, gid, standard }) => (standard ? [] : [[`:${name}`, gid]]))),
  });
  async function built({ load }, name = 'gw.yaml', warnings = []) {
    const project = load(name);
    await recordNumbers(project, (message) => warnings.push(message));
    return numbersOf(project);
  }

  test('is the first free one at first, stays when others come and go, and is not given again', async () => {
    const made = family({ 'gw.yaml': product('log', 'meter') });
    expect(await built(made)).toEqual({ log: 100, ':log': 100, meter: 101, ':meter': 101 });
    made.write({ 'gw.yaml': product('alarm', 'meter') });
    expect(await built(made)).toEqual({ alarm: 102, ':alarm': 102, meter: 101, ':meter': 101 });
    made.write({ 'gw.yaml': product('log') });
    expect(await built(made)).toEqual({ log: 100, ':log': 100 });
  });

  test("of a user's own group stays when a group is added", async () => {
    const made = family({ 'gw.yaml': `${target}rootfs: { users: { app: { uid: 1000 } } }` });
    await built(made);
    made.write({ 'gw.yaml': `${target}rootfs: { users: { app: { uid: 1000 } }, groups: [sensors] }` });
    expect(await built(made)).toEqual({ app: 1000, ':app': 1000, ':sensors': 1001 });
    made.write({ 'gw.yaml': `${target}rootfs: { users: { renamed: { uid: 1000 } } }` });
    expect(await built(made)).toEqual({ renamed: 1000, ':renamed': 1000 });
  });

  test('that is stated stays when its line goes, and is not given again when it changes or the user goes', async () => {
    const made = family({});
    const withUsers = (users) => {
      made.write({ 'gw.yaml': `${target}rootfs: { users: ${users} }` });
      return built(made);
    };
    await withUsers('{ dave: { uid: 1000 }, app: { uid: 1500 }, bob: { uid: 1001 } }');
    await withUsers('{ app: {}, bob: { uid: 2000 } }');
    expect(await withUsers('[erin, app, bob]')).toMatchObject({ erin: 1002, app: 1500, bob: 2000 });
    expect([...openLock(join(made.folder, 'gw.lock.yaml')).accounts.users.keys()]).not.toContain('root');
  });

  test("that a product states goes into the product's lock, whichever is built first", async () => {
    const stating = (uid) => ({ 'gw.yaml': `name: gw\n${target}rootfs: { users: { app: ${uid} } }` });
    const made = family({ ...stating('{ uid: 1500 }'), 'dev.yaml': 'extends: gw.yaml' });
    await built(made, 'dev.yaml');
    made.write(stating('{ uid: 1600 }'));
    await built(made, 'dev.yaml');
    made.write(stating('{}'));
    expect([(await built(made, 'dev.yaml')).app, (await built(made)).app]).toEqual([1600, 1600]);
    expect(made.has('dev.lock.yaml')).toBe(false);
  });

  test('that an overlay had is not given again', async () => {
    const passwd = { 'ov/etc/passwd': 'admin:x:1000:1000::/:/bin/sh\nodd$:x:70000:1::/:\n' };
    const made = family({ 'gw.yaml': `${target}rootfs: { overlays: ov }`, ...passwd });
    await built(made);
    made.write({ 'gw.yaml': `${target}rootfs: { users: erin }` });
    expect((await built(made)).erin).toBe(1001);
  });

  test("in a variant is its product's, with no lock yet, and later accounts of both stay apart", async () => {
    const made = family({ 'gw.yaml': product('meter'), 'dev.yaml': `extends: gw.yaml\n${daemons('alarm')}` });
    expect(await built(made, 'dev.yaml')).toMatchObject({ meter: 100, alarm: 101 });
    made.write({ 'gw.yaml': product('bell', 'meter') });
    expect(await built(made)).toMatchObject({ meter: 100, bell: 102 });
    expect(await built(made, 'dev.yaml')).toMatchObject({ meter: 100, alarm: 101, bell: 102 });
  });

  test.each([
    ['has no name', `${target}rootfs:\n${daemons('meter')}`, ''],
    ['is not varied', product('meter'), 'variant: false\n'],
  ])('is counted over all files where the base %s', async (_, base, key) => {
    const made = family({ 'base.yaml': base, 'gw.yaml': `extends: base.yaml\n${key}${daemons('alarm')}` });
    expect(await built(made)).toMatchObject({ alarm: 100, meter: 101 });
    expect(made.has('base.lock.yaml')).toBe(false);
  });

  test('in one product does not depend on another that has the same base', async () => {
    const own = (name) => `extends: base.yaml\nname: ${name}\n${daemons(name)}`;
    const made = family({ 'base.yaml': `name: base\n${target}rootfs:`, 'a.yaml': own('a'), 'b.yaml': own('b') });
    expect([(await built(made, 'a.yaml')).a, (await built(made, 'b.yaml')).b]).toEqual([100, 100]);
  });

  test('cannot be taken by a stated one, or differ between two locks', async () => {
    const lockWith = (uid) => stringify({ format: 2, accounts: { users: { app: uid } } });
    const users = (more) => `${target}rootfs:\n  users:\n    app:\n${more}`;
    expect(mistakesOf(users('    new: { uid: 1000 }'), { 'manifest.lock.yaml': lockWith(1000) })).toEqual([
      expect.stringMatching(/^manifest.yaml:5:\d+: "app" has uid 1000 in manifest.lock.yaml, so "new" cannot/),
    ]);
    const files = { 'gw.yaml': users(''), 'gw.lock.yaml': lockWith(1001), 'manifest.lock.yaml': lockWith(1000) };
    expect(mistakesOf('extends: gw.yaml', files)).toEqual([expect.stringContaining('but gw.lock.yaml has 1001')]);
    expect(mistakesOf('extends: gw.yaml\nrootfs: { users: { app: { uid: 1001 } } }', files)).toEqual([]);
  });

  test('joins a lock of format 1, which keeps its pins, and a whole lock is not written again', async () => {
    const source = { system: 'git', url: 'r', ref: 'main', pinned: 'a'.repeat(40), sha256: 'b'.repeat(64) };
    const made = family({ 'gw.yaml': product('meter'), 'gw.lock.yaml': stringify({ format: 1, sources: [source] }) });
    await built(made);
    const file = join(made.folder, 'gw.lock.yaml');
    expect(openLock(file).sources).toEqual([source]);
    expect(readFileSync(file, 'utf8')).toContain('format: 2\n');
    expect(await recordNumbers(made.load('gw.yaml'), () => {})).toEqual([]);
  });

  test('is the same in a folder that cannot be written, which is warned of', async () => {
    const [made, warnings] = [family({ 'gw.yaml': product('meter') }), []];
    chmodSync(made.folder, 0o555);
    const numbers = await built(made, 'gw.yaml', warnings).finally(() => chmodSync(made.folder, 0o755));
    expect(numbers).toMatchObject({ meter: 100 });
    // Root writes anywhere.
    expect(warnings).toEqual(made.has('gw.lock.yaml') ? [] : [expect.stringContaining('are not recorded')]);
  });

  test.each(readdirSync(join(checkout, 'examples')))('in the example %s is in its lock already', (name) => {
    const { rootfs, file } = loadProject(join(checkout, 'examples', name, 'manifest.yaml'));
    const { accounts } = openLock(file.replace(/yaml$/, 'lock.yaml'));
    expect(accounts).toEqual(rootfs ? numbersToRecord(rootfs.numbering) : accounts);
  });

  test('never moves, and never has two owners, over any edits to a product and its variant', async () => {
    const accounts = fc.record({
      users: fc.shuffledSubarray(['a', 'b', 'c']),
      groups: fc.shuffledSubarray(['g', 'h']),
      daemons: fc.subarray(['p', 'q']),
    });
    const edits = fc.array(fc.tuple(fc.boolean(), accounts), { minLength: 2, maxLength: 5 });
    const property = fc.asyncProperty(edits, async (steps) => {
      const made = family({ 'gw.yaml': product(), 'dev.yaml': 'extends: gw.yaml' });
      const seen = {};
      for (const [isVariant, keys] of steps) {
        const own = (names) => Object.fromEntries(names.map((name) => [isVariant ? `${name}-dev` : name, {}]));
        const [name, head] = isVariant ? ['dev.yaml', 'extends: gw.yaml\n'] : ['gw.yaml', `name: gw\n${target}`];
        const rootfs = stringify({ rootfs: { users: own(keys.users), groups: own(keys.groups) } });
        made.write({ [name]: head + rootfs + daemons(...Object.keys(own(keys.daemons))) });
        for (const [account, id] of Object.entries(await built(made, name))) expect(id).toBe((seen[account] ??= id));
      }
      const owners = Object.entries(seen).map(([account, id]) => `${account.startsWith(':')} ${id}`);
      expect(new Set(owners).size).toBe(owners.length);
    });
    await fc.assert(property, { seed: 7, numRuns: 25 });
  });
});

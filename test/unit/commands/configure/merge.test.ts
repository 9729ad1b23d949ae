import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { InputFailure } from '../../../../src/base/errors.js';
import { ManifestFile } from '../../../../src/commands/configure/manifest-file.js';
import { OpenManifest } from '../../../../src/commands/configure/open-manifest.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { folderWith, writeFiles } from '../../../support/folders.js';

const target = 'target:\n  cpu: cortex-a9\n';
const client = 'Packages/network/dropbear/client';
const [lua, zlib, dropbear] = ['Packages/languages/lua', 'Packages/compression/zlib', 'Packages/network/dropbear'];
const [hostName, formats] = ['Root filesystem/Host name', 'Root filesystem/Formats'];

function editing(text, files = {}) {
  const folder = folderWith({ ...files, 'm.yaml': text });
  const file = join(folder, 'm.yaml');
  const manifest = new OpenManifest(new ManifestFile(file));
  const { session } = manifest;
  /** Chooses "Menu/Item", or types "Menu/Item=text". Gives whether that was possible. */
  const attempt = (action) => {
    const [labels, typed] = action.split('=');
    while (session.back());
    let item = { menu: { items: () => session.items } };
    for (const label of labels.split('/')) item = item?.menu?.items(session.draft).find((each) => each.label === label);
    const change = typed === undefined ? item?.change : item?.entry.change(typed);
    const draft = change && session.outcome(change).draft;
    if (draft) session.adopt(draft);
    return draft !== undefined;
  };
  return {
    ...{ file, manifest, session, attempt },
    choose: (...actions) => expect(actions.filter((action) => !attempt(action))).toEqual([]),
    write: (content, name = 'm.yaml') => writeFiles(folder, { [name]: content }),
  };
}

const removed = (key, entry) => `Your change to ${key} is not made: the other program has removed ${entry}.`;
const cpuStays = "The other program's target.cpu stays in place of yours.";

test.each([
  {
    name: "a board is kept beside the editor's CPU",
    base: target,
    mine: ['Board/orangepi-pc'],
    theirs: 'target:\n  cpu: cortex-a8\n',
    added: 'board: orangepi-pc\n',
    clashes: [cpuStays],
  },
  {
    name: "a board that cannot have the editor's CPU is named",
    base: target,
    mine: ['Board/orangepi-pc'],
    theirs: 'target:\n  cpu: mips32r2\n',
    clashes: [expect.stringMatching(/^Your change to board is not made: .*mips32r2/), cpuStays],
  },
  {
    name: "a board that cannot have the editor's FPU does not come with the old CPU",
    base: target,
    mine: ['Board/raspberrypi4'],
    theirs: `${target}  fpu: neon\n`,
    clashes: [expect.stringMatching(/^Your change to board is not made: .*FPU/)],
  },
  {
    name: 'a value that the menus went on to remove does not come back',
    base: `${target}rootfs:\n  hostname: first\n`,
    mine: [`${hostName}=second`, 'Root filesystem/Make a root filesystem'],
    theirs: 'board: orangepi-pc\n',
    clashes: ["Your change to rootfs is not made: the other program's rootfs stays."],
  },
  {
    name: "a CPU that is left out is named if its FPU stays, although the editor's CPU is the board's",
    base: `${target}  fpu: neon-fp16\n`,
    mine: ['Target/CPU/cortex-a8', 'Board/orangepi-pc'],
    theirs: 'target:\n  cpu: cortex-a7\n  fpu: neon-fp16\n',
    added: 'board: orangepi-pc\n',
    clashes: [expect.stringMatching(/^Your change to target\.cpu is not made/)],
  },
  {
    name: 'a format that is switched off is named if its section is gone',
    base: `${target}rootfs:\n`,
    mine: [`${formats}/cpio`],
    theirs: target,
    clashes: [removed('rootfs.formats.cpio', 'rootfs')],
  },
  {
    name: 'a board does not remove a CPU that the editor has only just written',
    base: 'board: orangepi-pc\n',
    mine: ['Board/raspberrypi4'],
    theirs: 'board: orangepi-pc\ntarget: { cpu: cortex-a7 }\n',
    result: 'board: raspberrypi4\ntarget: { cpu: cortex-a7 }\n',
    clashes: [cpuStays],
  },
  ...['  zlib:\n', '  dropbear: false\n'].map((left) => ({
    name: `an option does not bring back a package, with ${left.trim()} left`,
    base: `${target}packages:\n  dropbear:\n`,
    mine: [client],
    theirs: `${target}packages:\n${left}`,
    clashes: [removed('packages.dropbear.options.client', 'packages.dropbear')],
  })),
  {
    name: 'nor one that was only needed by another',
    base: `${target}recipes: own\npackages: [app]\n`,
    mine: [client],
    theirs: `${target}recipes: own\npackages: [zlib]\n`,
    clashes: [removed('packages.dropbear.options.client', 'packages.dropbear')],
  },
  {
    name: 'a package that needs a removed one says so',
    base: `${target}recipes: own\npackages: [dropbear]\n`,
    mine: ['Packages/own/app'],
    theirs: `${target}recipes: own\npackages: []\n`,
    result: `${target}recipes: own\npackages: [app]\n`,
    clashes: ['The other program has removed packages.dropbear, but your changes bring it back.'],
  },
  {
    name: 'a setting does not bring back its section',
    base: `${target}rootfs:\n`,
    mine: [`${hostName}=mine`, 'Name=ours'],
    theirs: target,
    added: 'name: ours\n',
    clashes: [removed('rootfs.hostname', 'rootfs')],
  },
  {
    name: 'a package that the editor has changed is not removed',
    base: `${target}packages:\n  lua:\n`,
    mine: [lua],
    theirs: `${target}packages:\n  lua: 5.3\n`,
    clashes: ["Your change to packages.lua is not made: the other program's packages.lua stays."],
  },
  {
    name: "a change that is no longer valid is left out with the loader's reason, and the others are made",
    base: `${target}toolchain: { compiler: gcc }\n`,
    mine: ['Toolchain/Languages/fortran', 'Name=ours'],
    theirs: `${target}toolchain: { compiler: clang }\n`,
    added: 'name: ours\n',
    clashes: [expect.stringMatching(/^Your change to toolchain\.languages\.fortran is not made: .*GCC/)],
  },
  {
    name: 'the same change on both sides is no clash',
    base: `${target}rootfs:\n`,
    mine: [`${hostName}=first`, `${hostName}=both`],
    theirs: `${target}rootfs:\n  hostname: both\n`,
    clashes: [],
  },
  {
    name: 'nor is an entry that is only written in another way',
    base: `${target}packages: [dropbear, { lua: 5.3 }]\n`,
    mine: [lua],
    theirs: `${target}packages:\n  lua: { version: '5.3' }\n  dropbear:\n`,
    result: `${target}packages:\n  dropbear:\n`,
    clashes: [],
  },
])('in a merge, $name', ({ base, mine, theirs, added = '', result = theirs + added, clashes }) => {
  const { manifest, session, choose, write } = editing(base, {
    'own/app/recipe.yaml': 'script: "true"\ndepends: [dropbear]\n',
  });
  choose(...mine);
  write(theirs);
  const said = manifest.merge();
  expect([session.draft.text, manifest.clashes]).toEqual([result, clashes]);
  expect(said.startsWith('Made your changes')).toBe(clashes.length === 0);
});

test('after a merge, each undo takes back one change', () => {
  const { manifest, session, choose, write } = editing(target);
  choose(lua, zlib);
  write(`# Theirs\n${target}`);
  manifest.merge();
  expect([session.undo(), session.draft.text]).toEqual([true, `# Theirs\n${target}packages:\n  lua:\n`]);
  expect([session.undo(), session.draft.text, session.canUndo]).toEqual([true, `# Theirs\n${target}`, false]);
});

test('a second merge does not remove the CPU that the first one kept', () => {
  const { manifest, session, choose, write } = editing(target);
  choose('Board/orangepi-pc');
  for (const comment of ['# One\n', '# Two\n']) {
    write(`${comment}target:\n  cpu: cortex-a8\n`);
    manifest.merge();
    expect(session.draft.text).toBe(`${comment}target:\n  cpu: cortex-a8\nboard: orangepi-pc\n`);
  }
});

test('a saved change can be undone, and a merge that cannot repeat that says so', async () => {
  const { manifest, session, choose, write } = editing(target);
  choose(lua);
  await manifest.save();
  const saved = session.draft.text;
  expect([session.undo(), session.draft.text]).toEqual([true, target]);
  write(`# Theirs\n${saved}`);
  expect(manifest.merge()).toMatch(/^Your change to packages\.lua is not made/);
});

describe('a file that the manifest uses', () => {
  const base = { 'base.yaml': `${target}packages: [dropbear]\n` };

  test('is read again, and unsaved changes stay, each with its undo', () => {
    const { manifest, session, choose, write } = editing('extends: base.yaml\n', base);
    choose(zlib, 'Name=ours');
    write(`${target}packages: [lua]\n`, 'base.yaml');
    expect([manifest.follow(), session.draft.project.name]).toEqual([[], 'ours']);
    session.undo();
    expect(session.draft.project.chosen.toSorted()).toEqual(['lua', 'zlib']);
  });

  test('stops the save if it clashes', async () => {
    const { file, manifest, choose, write } = editing('extends: base.yaml\n', base);
    choose(client);
    write(`${target}packages: [lua]\n`, 'base.yaml');
    await expect(manifest.save()).rejects.toThrow(/another program has changed .*base\.yaml/);
    expect(manifest.merge()).toContain('has removed packages.dropbear');
    expect(readFileSync(file, 'utf8')).toBe('extends: base.yaml\n');
  });

  test('may be a new recipe, which the open menu then has', () => {
    const { manifest, session, write } = editing(`${target}recipes: own\n`, { 'own/a/recipe.yaml': 'script: "true"' });
    for (const label of ['Packages', 'own']) session.open(session.items.find((item) => item.label === label).menu);
    write('script: "true"', 'own/b/recipe.yaml');
    manifest.follow();
    expect(session.items.map(({ label }) => label)).toEqual(['a', 'b']);
  });
});

describe('by property', () => {
  const starts = [
    { target: { cpu: 'cortex-a9' } },
    { target: { cpu: 'cortex-a9', fpu: 'neon-fp16' }, packages: { dropbear: null, lua: null }, rootfs: null },
    {
      target: { cpu: 'cortex-a8', cflags: ['-DA'] },
      packages: { dropbear: { options: { zlib: 'true' } }, lua: { version: '5.3' } },
      rootfs: { hostname: 'first', formats: { cpio: null, jffs2: null } },
    },
    { board: 'orangepi-pc', packages: { dropbear: null } },
    { extends: 'base.yaml', packages: { zlib: null } },
  ];
  const files = { 'base.yaml': `${target}packages: [dropbear, lua]\nrootfs: { hostname: base }\n` };
  const inMenus = [
    ...['none', 'orangepi-pc', 'raspberrypi4'].map((board) => `Board/${board}`),
    ...['cortex-a7', 'cortex-a8', 'strongarm'].map((cpu) => `Target/CPU/${cpu}`),
    ...['Target/Optimise for/speed', 'Target/Compiler flags=-DA -DB', 'Target/Compiler flags='],
    ...['Toolchain/Compiler/gcc', 'Toolchain/Languages/c++', 'Toolchain/Languages/fortran'],
    ...[dropbear, client, `${dropbear}/zlib`, lua, `${lua}/Version/5.3`, `${lua}/Version/5.4`, zlib],
    ...['Root filesystem/Make a root filesystem', `${hostName}=one`, `${hostName}=two`, `${hostName}=`],
    ...[`${formats}/cpio`, `${formats}/jffs2`, `${formats}/jffs2/erase-block=256KiB`, 'Name=ours'],
  ];
  const inEditor = Object.entries({
    board: ['orangepi-pc', 'raspberrypi4'],
    'target.cpu': ['cortex-a7', 'cortex-a8', 'mips32r2'],
    'target.fpu': ['neon'],
    'target.optimize': ['none', 'speed'],
    'target.cflags': [['-DC']],
    'toolchain.compiler': ['clang', 'gcc'],
    packages: [],
    'packages.dropbear': ['false', null],
    'packages.dropbear.options.client': ['false', 'true'],
    'packages.lua': [],
    'packages.lua.version': ['5.3', '5.4'],
    'packages.zlib': [null],
    rootfs: [],
    'rootfs.hostname': ['one', 'theirs'],
    'rootfs.formats.cpio': [null],
    'rootfs.formats.jffs2': [null],
  }).flatMap(([key, values]) => [...values, undefined].map((value) => ({ key, value })));

  const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
  function edited(map, [key, ...rest], value) {
    const { [key]: old, ...others } = isMap(map) ? map : {};
    if (value === undefined && (rest.length > 0 ? !isMap(old) : old === undefined)) return map;
    if (value === undefined && rest.length === 0) return others;
    return { ...(isMap(map) ? map : {}), [key]: rest.length > 0 ? edited(old, rest, value) : value };
  }

  /** Each key of a text, such as "target.cpu", as the YAML library reads it. A map, or no value, is only "there". */
  function keysOf(text) {
    const flat = (map, above) =>
      Object.entries(map).flatMap(([key, value]) =>
        isMap(value)
          ? [[above + key, 'there'], ...flat(value, `${above}${key}.`)]
          : [[above + key, value === null ? 'there' : String(value)]],
      );
    return new Map(flat(parse(text), ''));
  }
  const changesTo = (base, side) =>
    [...new Set([...base.keys(), ...side.keys()])].filter((key) => base.get(key) !== side.get(key));
  const related = (one, other) => `${one}.`.startsWith(`${other}.`) || `${other}.`.startsWith(`${one}.`);

  test("every change of either side is in the result or is named, and undoing leads back to the editor's text", () => {
    const some = (all) => fc.array(fc.constantFrom(...all), { minLength: 1, maxLength: 6, size: 'max' });
    const property = fc.property(fc.constantFrom(...starts), some(inMenus), some(inEditor), (start, actions, edits) => {
      const { file, manifest, session, attempt, write } = editing(stringify(start), files);
      actions.forEach(attempt);
      const mine = session.draft;
      const isValid = (map) => {
        try {
          return loadProject(file, stringify(map)) !== undefined;
        } catch (error) {
          if (error instanceof InputFailure) return false;
          throw error;
        }
      };
      const theirs = edits.reduce(
        (map, { key, value }) => [edited(map, key.split('.'), value)].find(isValid) ?? map,
        start,
      );
      const theirText = `# Theirs\n${stringify(theirs)}`;
      write(theirText);
      manifest.merge();
      const result = session.draft;

      const [was, my, their, now] = [stringify(start), mine.text, theirText, result.text].map(keysOf);
      const named = manifest.clashes.flatMap((clash) =>
        [...clash.matchAll(/(?:change to|program's) ([\w.+-]*[\w+])/g)].map(([, key]) => key),
      );
      // What comes with a board or a CPU goes with it, and so do the default formats that one format's change wrote out.
      const brought = { board: ['target'], 'target.cpu': ['target', 'toolchain'] };
      const excused = named.flatMap((key) => [key.replace(/^(rootfs\.formats)\..*/, '$1'), ...(brought[key] ?? [])]);
      const inEffect = (draft, key) => {
        const node = draft.written(...key.split('.'));
        return node && (draft.writtenNames(...key.split('.')).join() || 'there');
      };
      const lostOfMine = changesTo(was, my).filter(
        (key) =>
          now.get(key) !== my.get(key) &&
          inEffect(result, key) !== inEffect(mine, key) &&
          !excused.some((each) => related(each, key)),
      );
      // A section that the file no longer has, but inherits, may be written again to hold a setting.
      const isInherited = (key) => !their.has(key) && now.get(key) === 'there' && inEffect(manifest.saved, key);
      const lostOfTheirs = changesTo(was, their).filter((key) => now.get(key) !== their.get(key) && !isInherited(key));
      const invented = changesTo(their, now).filter(
        (key) =>
          now.get(key) !== my.get(key) &&
          !excused.some((each) => related(each, key)) &&
          inEffect(result, key) !== inEffect(mine, key),
      );
      expect({ lostOfMine, lostOfTheirs, invented }).toEqual({ lostOfMine: [], lostOfTheirs: [], invented: [] });
      if (changesTo(was, their).length === 0) expect([now, manifest.clashes]).toEqual([my, []]);

      while (session.undo());
      expect(session.draft.text).toBe(theirText);
    });
    // Each run loads the manifest some twenty times. Set MERGES for a longer search.
    fc.assert(property, { numRuns: Number(process.env.MERGES ?? 40) });
  });
});

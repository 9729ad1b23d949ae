import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { savedMenuconfig } from '../../../../src/commands/configure/fragment.js';
import { parseSymbols } from '../../../../src/formats/kconfig-file.js';
import { ManifestFile } from '../../../../src/commands/configure/manifest-file.js';
import { Session } from '../../../../src/commands/configure/session.js';
import { folderWith } from '../../../support/folders.js';
import { target } from '../../../support/projects.js';

function editing(text, files = {}) {
  const folder = folderWith({ ...files, 'manifest.yaml': text });
  const path = join(folder, 'manifest.yaml');
  const file = new ManifestFile(path);
  const session = new Session(file.opened);
  /** The item at the end of some labels. A first label that starts with "/" is searched for. */
  const find = (...labels) => {
    while (session.back());
    let item;
    for (const label of labels) {
      if (item) session.open(item.menu);
      if (label.startsWith('/')) session.query = label.slice(1);
      item = session.items.find((each) => each.label === label.replace(/^\//, ''));
    }
    return item;
  };
  const apply = (change) => {
    const { draft, refusal } = session.outcome(change);
    if (draft) session.adopt(draft);
    return refusal ?? draft.text;
  };
  return { folder, path, file, session, find, apply, choose: (...labels) => apply(find(...labels).change) };
}

test('a package shows what it pulls in, and that one is then marked as needed', () => {
  const { session, find, choose } = editing(target);
  expect(session.preview(find('/tcpdump'))).toMatch(/^Pulls in .*libpcap/);
  expect(choose('/tcpdump')).toBe(`${target}packages:\n  tcpdump:\n`);
  expect(find('/libpcap')).toMatchObject({ mark: 'needed', help: expect.stringContaining('Needed by tcpdump') });
});

test('an option or a value that is named like a package still says that it pulls that in', () => {
  const recipe =
    'script: "true"\noptions: { with: { default: none, choices: [none, lua] } }\nwhen: [{ if: { with: lua }, depends: [lua] }]';
  const { session, find } = editing(`${target}recipes: own\npackages: [dropbear, mine]\n`, {
    'own/mine/recipe.yaml': recipe,
  });
  expect(session.preview(find('/dropbear', 'zlib'))).toBe('Pulls in zlib.');
  expect(session.preview(find('/mine', 'with', 'lua'))).toMatch(/^Pulls in .*lua/);
  expect(session.preview(find('/zlib'))).toBe('');
  expect(session.preview(find('Toolchain', 'Compiler', 'gcc, clang'))).not.toContain('compilers:');
});

test.each([
  ['\n    - -include a.h # why\n', '-g  -include a.h', "\n    - '-g'\n    - -include a.h # why\n"],
  [' -DA, -DB # why\n', '-DA, -DB -g', " ['-DA', '-DB', '-g'] # why\n"],
])('a flag is added to %j, and the others keep their meaning and comments', (before, typed, after) => {
  const { find, apply } = editing(`target:\n  cpu: cortex-a9\n  cflags:${before}`);
  expect(apply(find('Target', 'Compiler flags').entry.change(typed))).toBe(
    `target:\n  cpu: cortex-a9\n  cflags:${after}`,
  );
});

test('putting one format back keeps what was done to another meanwhile', () => {
  const { session, choose } = editing(`${target}rootfs:\n`);
  for (const name of ['jffs2', 'cpio', 'jffs2']) choose('Root filesystem', 'Formats', name);
  expect(session.draft.project.rootfs.formats.map(({ name }) => name).sort()).toEqual(['jffs2', 'squashfs', 'tar.bz2']);
});

test.each([
  ['cflags', 'Compiler flags', 'Target'],
  ['host name', 'Host name', 'Root filesystem: manifest'],
  ['GLIBC', 'glibc', 'Toolchain > C library'],
  ['erase-block', 'erase-block', expect.stringMatching(/^Root filesystem > Formats > jffs2: /)],
  ['lua 5.3', 'lua', undefined],
  ['fpu neon', 'neon', 'Target > FPU'],
  ['allwinner h3', 'orangepi-pc', 'Board: Orange Pi PC, with an Allwinner H3'],
  ['frobnicate', 'mine', 'Ours'],
])('a search for "%s" from any menu finds %s, and says where it is', (query, label, detail) => {
  const recipe = 'description: Ours\nscript: "true"\noptions: { frobnicate: { default: false } }\n';
  const { session, find } = editing(`${target}recipes: own\nrootfs:\n`, { 'own/mine/recipe.yaml': recipe });
  session.open(find('Kernel').menu);
  session.query = query;
  expect(session.items).toContainEqual(expect.objectContaining({ label, ...(detail && { detail }) }));
});

test('a search puts the package of that name first and once, and only narrows a list of values', () => {
  const { session, find } = editing(`${target}packages: [lua]\n`);
  session.query = 'lua';
  expect(session.items.filter(({ offer }) => offer?.name === 'lua')).toEqual([session.items[0]]);
  session.open(find('Toolchain', 'C library').menu);
  session.query = 'libc';
  expect(session.items.map(({ label }) => label).sort()).toEqual(['glibc', 'uclibc']);
});

test("a board brings its CPU in place of the manifest's, and leaving it keeps that CPU", () => {
  const { session, find, choose } = editing('target:\n  cpu: mips32r2\n  endian: big\n  optimize: speed\n');
  expect(session.preview(find('Board', 'pc'))).toMatch(/cpu: x86-64.*Pulls in .*linux/);
  expect(choose('Board', 'pc')).toBe('target:\n  optimize: speed\nboard: pc\n');
  expect(editing('board: orangepi-pc\n').choose('Board', 'none')).toBe('target:\n  cpu: cortex-a7\n');
});

test("every board can be chosen in the quick start's kind of manifest", () => {
  const { session, find } = editing(`${target}packages: [busybox]\nrootfs:\n  formats: [squashfs, cpio]\n`);
  const boards = find('Board').menu.items(session.draft);
  expect(boards.length).toBeGreaterThan(5);
  expect(boards.flatMap(({ change }) => session.outcome(change).refusal ?? [])).toEqual([]);
});

test('versions and options come from the recipes, and from the folders of the manifest', () => {
  const recipe = 'build: script\nscript: "true"\noptions:\n  mode: { default: a, choices: [a, b] }\n';
  const { choose } = editing(`${target}recipes: own\npackages: [lua, mine]\n`, { 'own/mine/recipe.yaml': recipe });
  choose('/lua', 'Version', '5.3');
  expect(choose('/mine', 'mode', 'b')).toContain("[{ lua: { version: '5.3' } }, { mine: { options: { mode: b } } }]");
});

test('an impossible choice is refused with the reason that check would give', () => {
  const { session, find, choose } = editing(target);
  expect(session.preview(find('Toolchain', 'Languages', 'fortran'))).toMatch(/^Not possible: .*GCC/);
  choose('Toolchain', 'Languages', 'fortran');
  expect(session.draft.text).toBe(target);
});

test('only the FPUs and ABIs of the CPU are offered', () => {
  const { find } = editing(target);
  expect(find('Target', 'FPU', 'neon')).toBeDefined();
  expect(find('Target', 'FPU', 'vfpv4')).toBeUndefined();
  expect(find('Target', 'ABI')).toBeUndefined();
});

test('another CPU drops the settings that it cannot have, and says so first', () => {
  const { session, find, choose } = editing('target:\n  cpu: cortex-a9\n  endian: big\n  fpu: neon\n');
  expect(session.preview(find('Target', 'CPU', 'strongarm'))).toMatch(/fpu: none; compilers: gcc/);
  expect(choose('Target', 'CPU', 'strongarm')).toBe(
    'target:\n  cpu: strongarm\n  endian: big\ntoolchain:\n  compiler: gcc\n',
  );
});

test('setting everything back gives the first text again, even that of an inline recipe', () => {
  const text = `${target}packages:\n  mine: # ours\n    script: |\n      true\n  zlib:\nrootfs:\n`;
  const { session, choose } = editing(text);
  for (const optimize of ['speed', 'size']) {
    choose('/mine');
    choose('Target', 'Optimise for', optimize);
    choose('Toolchain', 'Languages', 'c++');
    choose('Root filesystem', 'Formats', 'jffs2');
    expect(session.draft.text === text).toBe(optimize === 'size');
  }
});

test('hardening is on until it is turned off', () => {
  const { session, choose } = editing(target);
  expect(session.draft.project.target.hardening).toBe('full');
  expect(choose('Target', 'Hardening', 'none')).toContain('hardening: none');
  expect(session.draft.project.target.hardening).toBe('none');
  expect(choose('Target', 'Hardening', 'full')).toBe(target);
});

test('changing one of the default formats keeps the others', () => {
  const { session, find, apply } = editing(`${target}rootfs:\n`);
  const entry = () => find('Root filesystem', 'Formats', 'jffs2', 'erase-block').entry;
  expect(apply(entry().change('3'))).toMatch(/expected a size/);
  expect(apply(entry().change('128KiB'))).toContain('    jffs2:\n      erase-block: 128KiB\n');
  expect(session.draft.project.rootfs.formats).toHaveLength(4);
});

test('what a manifest inherits is overruled in it, and the other file is left alone', () => {
  const common = 'target: { cpu: cortex-a9, fpu: neon-fp16 }\npackages: [lua, zlib]\n';
  const { session, choose } = editing('extends: common.yaml\n', { 'common.yaml': common });
  choose('/lua');
  expect(choose('Target', 'CPU', 'cortex-a8')).toBe(
    'extends: common.yaml\npackages:\n  lua: false\ntarget:\n  cpu: cortex-a8\n  fpu: neon\n',
  );
  expect(session.draft.project.chosen).toEqual(['zlib']);
});

test('saving keeps the mode and a link, and never overwrites the edit of another program', async () => {
  const { folder, path, session, choose } = editing(target);
  chmodSync(path, 0o640);
  symlinkSync(path, join(folder, 'link.yaml'));
  const file = new ManifestFile(join(folder, 'link.yaml'));
  expect(await file.save(file.opened)).toBe(false);
  const text = choose('/zlib');
  expect(await file.save(session.draft)).toBe(true);
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual([text, 0o640]);
  expect(lstatSync(join(folder, 'link.yaml')).isSymbolicLink()).toBe(true);

  writeFileSync(path, `${text}# theirs\n`);
  choose('/lua');
  await expect(file.save(session.draft)).rejects.toThrow(/another program/);
  expect(readFileSync(path, 'utf8')).toContain('# theirs');
});

describe('what a menuconfig changed', () => {
  const save = (draft, before, after) => {
    const saved = savedMenuconfig(
      draft,
      draft.project.packages.get('busybox'),
      parseSymbols(before),
      parseSymbols(after),
    );
    writeFileSync(saved.file, saved.text);
    return { ...saved, draft: draft.with(saved.edits), lines: saved.text.split('\n').slice(1, -1) };
  };

  test("goes into a fragment of its own, which later ones add to, and never into a user's file", () => {
    const { folder, session } = editing(`${target}packages: [busybox]\n`, { 'busybox.config': 'theirs' });
    const first = save(session.draft, 'CONFIG_VI=y\nCONFIG_ED=y', '# CONFIG_VI is not set\nCONFIG_ED=y');
    const second = save(first.draft, '# CONFIG_VI is not set\nCONFIG_N=1', '# CONFIG_VI is not set\nCONFIG_N=2');
    expect(second.lines).toEqual(['CONFIG_N=2', '# CONFIG_VI is not set']);
    expect(second.draft.text).toContain('[{ busybox: { fragments: [./busybox-2.config] } }]');
    expect(readFileSync(join(folder, 'busybox.config'), 'utf8')).toBe('theirs');
  });

  test('of a board\'s bootloader goes under "bootloader"', () => {
    const { session, find } = editing('board: orangepi-pc\n');
    expect(find('u-boot menuconfig').menuconfig).toBe('u-boot');
    const { draft } = session;
    const symbols = ['CONFIG_BOOTDELAY=2', 'CONFIG_BOOTDELAY=0'].map(parseSymbols);
    const saved = savedMenuconfig(draft, draft.project.packages.get('u-boot'), ...symbols);
    writeFileSync(saved.file, saved.text);
    const { project } = draft.with(saved.edits);
    expect(project.packages.get('u-boot').recipe.fragments.map(({ value }) => value)).toEqual([saved.file]);
    expect(project.chosen).toEqual([]);
  });

  test('also changes "config", which would otherwise win', () => {
    const { session } = editing(`${target}packages:\n  busybox:\n    config:\n      VI: n # no editor\n`);
    expect(save(session.draft, '# CONFIG_VI is not set', 'CONFIG_VI=y').draft.text).toContain('VI: y # no editor');
  });
});

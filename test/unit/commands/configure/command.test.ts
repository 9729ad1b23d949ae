import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { inTmux } from '../../../support/tmux.js';

const lines = ['# Café', 'target:', '    cpu:   Cortex-A9  # ours', 'packages:', '    - busybox', ''];
const saved = (all) => Buffer.from(all.join('\r\n'));

async function configure() {
  const folder = folderWith({ 'm.yaml': saved(lines) });
  const terminal = inTmux(['configure', 'm.yaml'], folder);
  await terminal.shows('cortex-a9, little-endian');
  return { ...terminal, file: join(folder, 'm.yaml') };
}

test('saving with no change does not touch the file', async () => {
  const { press, file } = await configure();
  const { ctimeMs } = statSync(file);
  await press(['s'], 'There is nothing to save.');
  await press(['q'], 'm.yaml is unchanged.\nstatus 0');
  expect([readFileSync(file), statSync(file).ctimeMs]).toEqual([saved(lines), ctimeMs]);
});

test('a search, a switch and a choice change two lines and no other byte', async () => {
  const { press, file } = await configure();
  await press(['/', 'tcpdump', 'Enter'], 'Pulls in libpcap');
  await press(['Space'], '[*] tcpdump');
  await press(['Escape'], 'busybox, tcpdump');
  await press(['Enter', 'Enter'], '(*) cortex-a9');
  await press(['Up', 'Enter', 'q'], 'Save the changes?');
  await press(['y'], 'Saved m.yaml.\nstatus 0');
  expect(readFileSync(file)).toEqual(
    saved(lines.with(2, '    cpu:   cortex-a8  # ours').toSpliced(5, 0, '    - tcpdump')),
  );
});

test("an editor's change is followed, or merged with unsaved changes when saving", async () => {
  const { press, file } = await configure();
  writeFileSync(file, saved(lines.with(2, '    cpu: cortex-a8')));
  await press(['Down'], 'cortex-a8, little-endian');
  await press(['Up', 'Enter', 'Enter', 'Up', 'Enter', '/', 'zlib', 'Enter', 'Space'], '[*] zlib');
  const theirs = lines.with(2, '    cpu: cortex-a15');
  writeFileSync(file, saved(theirs));
  await press(['s'], 'm make my changes to it');
  await press(['m'], 'Your change to target.cpu is not made');
  expect(readFileSync(file)).toEqual(saved(theirs));
  await press(['Space', 'q', 'y'], 'Saved m.yaml.\nstatus 0');
  expect(readFileSync(file)).toEqual(saved(theirs.toSpliced(5, 0, '    - zlib')));
});

test('an impossible choice fades, says why, and cannot be made', async () => {
  const { press } = await configure();
  await press(['Down', 'Enter', 'Down', 'Down', 'Enter'], ' -  fortran');
  await press(['Down', 'Space'], 'Not possible: the compiler and runtime library of fortran');
  await press(['q'], 'm.yaml is unchanged.');
});

test('Ctrl-C gives the terminal back and saves nothing', async () => {
  const { press, screen, file } = await configure();
  await press(['/', 'zlib', 'Enter', 'Space'], '(not saved)');
  await press(['C-c'], 'status 130');
  expect(screen()).not.toContain('Main');
  expect(readFileSync(file)).toEqual(saved(lines));
});

test('with no terminal, or a manifest with mistakes, it says what to do', async () => {
  const cwd = folderWith({ 'm.yaml': saved(lines), 'bad.yaml': 'target: { cpu: z80 }\n' });
  expect(await cli(['configure', 'm.yaml'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a terminal'),
  });
  expect(await cli(['configure', 'bad.yaml'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bad.yaml:1:16'),
  });
});

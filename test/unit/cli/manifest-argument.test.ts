import { cli } from '../../support/cli.js';
import { folderWith } from '../../support/folders.js';
import { target } from '../../support/projects.js';

const cwd = folderWith({ 'manifest.yaml': `${target}packages: zlib`, 'board/manifest.yml': 'target: { cpu: mips32 }' });

test.each([
  [['check'], 0, 'manifest.yaml is valid: cortex-a9-musl'],
  [['check', 'board'], 0, 'board/manifest.yml is valid: mips32-musl'],
  [['check', '.\\board\\manifest.yml'], 0, 'is valid: mips32-musl'],
  [['build', '--only', 'zlib,zlb'], 2, 'unknown package "zlb"'],
  [['build', 'zlib'], 2, '"build --only zlib"'],
  [['shell', 'zlb'], 2, 'Did you mean "zlib"?'],
  [['lock', 'zlib', 'zlb'], 2, 'Did you mean "zlib"?'],
])('beside a manifest.yaml, %j ends with %i and says %j', async (words, expected, text) => {
  const { status, stdout, stderr } = await cli(words, { cwd });
  expect([status, stdout + stderr]).toEqual([expected, expect.stringContaining(text)]);
});

test('with no manifest.yaml, the message names the files that there are', async () => {
  expect(await cli(['build'], { cwd: folderWith({ 'board.yaml': target }) })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no file manifest.yaml.*\(board.yaml\).*embtk-docker init/),
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { planDockerfile } from '../../../../src/commands/export/dockerfile.js';
import { makeStage } from '../../../../src/plan/stage.js';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';

const layer = [{ stage: 'libc', into: '/opt/embtk/sysroot' }];
const stages = [
  makeStage({ name: 'libc', tools: ['llvm'], inputs: { source: { kind: 'download', pin: { sha256: 'ab' } } } }),
  makeStage({ name: 'Lib++', tools: ['llvm'], layer }),
  makeStage({ name: 'libxx', tools: ['llvm'], layer, inputs: { 'depends/a.tar': { kind: 'result', stage: 'Lib++' } } }),
];
const outputs = [{ name: "it's.img", group: 'rootfs', parts: [{ stage: 'libxx', member: 'a b' }] }];
const { text, parts, resultFolders } = planDockerfile({ stages, outputs }, (tools) => ['base', ...tools]);

test('each stage has a name of its own that BuildKit takes, and uses only those before it', () => {
  const defined = ['scratch'];
  for (const block of text.split('\n\n').slice(1)) {
    const [, from, name] = /^FROM (\S+) AS ([a-z0-9]+(?:[.-][a-z0-9]+)*)\n/.exec(block);
    expect(defined).toEqual(expect.arrayContaining([from, ...(block.match(/(?<=from=)[^, ]+/g) ?? [])]));
    expect(defined).not.toContain(name);
    defined.push(name);
  }
  expect(defined.filter((name) => name.startsWith('result-'))).toEqual([
    'result-libc',
    'result-libxx',
    'result-libxx.2',
  ]);
});

test('no step has a network, and stages with one toolchain share its image', () => {
  expect(text.match(/^RUN \S+/gm)).toEqual(Array(7).fill('RUN --network=none'));
  expect(resultFolders).toEqual([['/opt/embtk/sysroot']]);
});

test("an output's name stays text", () => {
  expect(parts).toBe(`part 'it'\\''s.img' /results/libxx.2.tar 'a b'\n`);
});

test("export leaves a folder alone that holds the user's own Dockerfile", async () => {
  const folder = folderWith({ Dockerfile: 'mine' });
  const { status, stderr } = await cli(['export', 'examples/quickstart/manifest.yaml', '--output', folder]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('Dockerfile is not from an earlier export')]);
  expect([readdirSync(folder), readFileSync(join(folder, 'Dockerfile'), 'utf8')]).toEqual([['Dockerfile'], 'mine']);
});

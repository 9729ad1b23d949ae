import { cli } from '../support/cli.js';
import { startEmulatingEngine } from '../support/emulation.js';
import { copiedCache, quickstartManifest, referenceBuild } from '../support/same-bytes.js';
import { tinyProject } from '../support/tiny-project.js';

// Lima and Colima register Rosetta with OCF, and Docker Desktop and Podman's machine add P.
const emulators = [
  ['qemu', 'OCF'],
  ['qemu', 'POCF'],
  ['translator', 'OCF'],
  ['translator', 'POCF'],
];
let engine;

beforeAll(async () => {
  engine = await startEmulatingEngine();
});

test.each(emulators)('doctor finds an engine ready that emulates with %s and the flags %s', async (...emulator) => {
  engine.emulate(...emulator);
  expect(await cli(['doctor'], engine)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^ok +amd64/m) });
});

// The first of these also makes the base image.
test.each([
  ['OCF', '/bin/sh\n'],
  ['POCF', 'chosen\n'],
])('stages run under QEMU with the flags %s', async (flags, nameSeen) => {
  engine.emulate('qemu', flags);
  const project = tinyProject({ env: engine.env, script: `bash -c 'exec -a chosen /bin/sh -c "echo \\$0"' >word` });
  await project.build();
  expect(project.word()).toBe(nameSeen);
});

describe('run', () => {
  let env;
  const run = (...words) => cli(['run', quickstartManifest, '--', ...words], { env });

  beforeAll(async () => {
    await referenceBuild();
    env = { ...engine.env, ...copiedCache() };
    engine.emulate();
    await run('true');
  });

  test.each(emulators)('passes on every argument under %s with the flags %s', async (...emulator) => {
    engine.emulate(...emulator);
    expect(await run('printf', '[%s]', 'a', '', 'b c')).toMatchObject({ status: 0, stdout: '[a][][b c]' });
    expect(await run('pwd')).toMatchObject({ status: 0, stdout: '/root\n' });
  });

  test.each(['OCF', 'POCF'])('starts further programs by their own names with the flags %s', async (flags) => {
    engine.emulate('translator', flags);
    const script = [
      'echo a b | tr a-z A-Z',
      "printf '#!/usr/bin/env lua\\nprint(arg[1])' >/tmp/script && chmod +x /tmp/script && /tmp/script c",
      'exec -a echo /bin/busybox d e',
    ];
    expect(await run('sh', '-c', script.join('\n'))).toEqual({ status: 0, stdout: 'A B\nc\nd e\n', stderr: '' });
  });
});

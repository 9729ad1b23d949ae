import { diagnose } from '../../../../src/commands/doctor/diagnosis.js';
import { startAdvice } from '../../../../src/run/engine/remedies.js';

const gibibyte = 2 ** 30;

function concerns(platform, engine, cache = {}) {
  const healthy = {
    os: 'linux',
    arch: 'amd64',
    cpus: 4,
    memoryBytes: 8 * gibibyte,
    trial: { freeBytes: 50 * gibibyte },
  };
  return diagnose({
    platform,
    engine: { ...healthy, ...engine },
    cache: { folder: '/cache', writable: true, freeBytes: 50 * gibibyte, ...cache },
  })
    .filter(({ verdict }) => verdict !== 'ok')
    .map(({ verdict, topic, text, remedy }) => `${verdict} ${topic}: ${remedy ?? text}`);
}

const noEmulation = { arch: 'arm64', trial: { failed: 'exec format error' } };
const refusing = (failed) => ({ trial: { failed } });
const hybrid = 'crun: cgroups in hybrid mode not supported, drop all controllers from cgroupv2: OCI runtime error';

test('a healthy machine has no concerns', () => {
  expect(concerns('linux', {})).toEqual([]);
});

test.each([
  ['an ARM Linux machine with no emulation', 'linux', noEmulation, /^failed amd64: .*qemu-user-static/],
  ['an ARM Mac with no emulation', 'darwin', noEmulation, /^failed amd64: .*Rosetta/],
  ["a FreeBSD machine's ARM engine", 'freebsd', noEmulation, /^failed amd64: On the engine's Linux machine/],
  ['working emulation', 'darwin', { arch: 'arm64' }, /^warning amd64: emulated on arm64/],
  ['too little memory for the cores', 'darwin', { cpus: 16 }, /^warning memory: .*--jobs.*colima start --memory/],
  ['too little memory at all', 'linux', { memoryBytes: gibibyte / 2 }, /^failed memory/],
  ['a nearly full engine', 'linux', { trial: { freeBytes: gibibyte } }, /^failed engine disk: .*prune.*data-root/],
  ['an engine that fills up', 'linux', refusing('tar: No space left on device'), /^failed engine disk: .*prune/],
  ['crun on hybrid cgroups', 'linux', refusing(hybrid), /^failed amd64: .*runtime = "runc".*unified_cgroup/s],
  ['crun on an ARM machine', 'linux', { ...refusing(hybrid), arch: 'arm64' }, /^failed amd64: The runtime crun/],
  ['a refusal that is not known', 'linux', refusing('no'), /^failed amd64: See whether the engine runs/],
  ['Windows containers', 'linux', { os: 'windows' }, /^failed engine: .*Linux containers/],
])('%s gets its own remedy', (_, platform, engine, remedy) => {
  expect(concerns(platform, engine)).toEqual([expect.stringMatching(remedy)]);
});

test('what could not be checked is not called sound', () => {
  expect(concerns('linux', { trial: { notDownloaded: 'Cannot get it.' } }, { writable: false })).toEqual([
    'failed downloads: Cannot get it.',
    expect.stringMatching(/^warning amd64: not checked/),
    expect.stringMatching(/^failed cache: Set EMBTK_CACHE_DIR/),
  ]);
});

test('each system is told its own way to get an engine', () => {
  expect(['linux', 'darwin', 'freebsd'].map(startAdvice)).toEqual(
    ['apt install docker.io', 'Colima', 'DOCKER_HOST=ssh://'].map((words) => expect.stringContaining(words)),
  );
});

test('a cache that others can read gets a warning with the command that closes it', () => {
  const cache = { folder: '/my cache', writable: true, freeBytes: 50 * gibibyte };
  const findings = diagnose({ platform: 'linux', engine: { failed: '' }, cache, openFolders: ['/my cache/v1'] });
  expect(findings.at(-1)).toMatchObject({
    verdict: 'warning',
    remedy: expect.stringContaining("chmod 700 '/my cache/v1'"),
  });
});

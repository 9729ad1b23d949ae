import { planProject } from '../../../../src/plan/plan.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const base = `${target}packages: [busybox, lua]\nrootfs:\n`;
const testsOf = (keys, files = {}) => projectOf(base + keys, files).tests;

test("smoke commands come first, and a test of a package's name replaces its own", () => {
  expect(testsOf('tests: { mine: uname, lua: lua -v }').map(({ name }) => name)).toEqual(['busybox', 'mine', 'lua']);
});

test.each([
  ['', 60],
  ['timeout: 5', 5],
  ['timeout: 1.5 min', 90],
  ['timeout: 2H', 7200],
])('"%s" allows %d seconds', (keys, seconds) => {
  expect(testsOf(`tests: { a: { run: ls, ${keys} } }`).at(-1).seconds).toBe(seconds);
});

test('"false" drops an inherited test', () => {
  const tests = testsOf('extends: ./more.yaml\ntests: { a: false }', {
    'more.yaml': 'tests: { a: { run: ls }, b: ls }',
  });
  expect(tests.map(({ name }) => name)).toEqual(['busybox', 'lua', 'b']);
});

test('tests are in no stage', () => {
  const stagesOf = (keys) => planProject(projectOf(base + keys)).stages;
  expect(stagesOf('tests: { a: ls }')).toEqual(stagesOf(''));
});

describe('a probe', () => {
  const withProbe = (probe, others = '') =>
    projectOf(`${target}rootfs:\npackages: { mine: { script: 'true', smoke: ls, ${probe} }, ${others} }`, {
      'p.c': '',
    });

  test('is in no stage of a build', () => {
    const stagesOf = (probe) =>
      JSON.stringify(planProject(withProbe(probe)).stages, (key, value) => (key === 'at' ? 0 : value));
    expect(stagesOf('probe: { source: p.c, flags: -lmine }')).toBe(stagesOf(''));
  });

  test.each([
    ['', false],
    ['fftw: {}', false],
    ['fftw: { options: { single: on } }', true],
  ])('that needs a package with an option, beside "%s", runs: %s', (others, runs) => {
    const { tests } = withProbe('probe: { source: p.c, needs: { fftw: { options: { single: yes } } } }', others);
    const note = runs ? undefined : 'Its probe was left out, since it needs fftw with single: yes.';
    expect(tests.find(({ name }) => name === 'mine')).toMatchObject({ run: 'ls', probe: runs, note });
  });

  test.each([
    ['{ source: gone.c }', /:2:\d+: .*no file "gone.c"/],
    ['{ source: manifest.yaml }', /:2:\d+: a probe needs a source file/],
  ])('%s is refused', (probe, message) => {
    const manifest = `${target}packages: { mine: { script: 'true', probe: ${probe} } }`;
    expect(mistakesOf(manifest)).toEqual([expect.stringMatching(message)]);
  });
});

test.each([
  [`${base}tests: { a: { expect: x } }`, /:4:\d+: .*"run"/],
  [`${base}tests: { a: { run: ' ' } }`, /:4:\d+: this test runs nothing/],
  [`${base}tests: { a: { run: ls, expect: 'f(' } }`, /:4:\d+: this is no regular expression: unterminated group/],
  [`${base}tests: { a: { run: ls, timeout: 500ms } }`, /:4:\d+: .*such as 30s/],
  [`${base}tests: { a: { run: ls, boot: true } }`, /:4:\d+: this test needs a board/],
  [`${target}tests: { a: ls }`, /:2:\d+: .*Add "rootfs:"/],
])('%s is refused', (manifest, message) => {
  expect(mistakesOf(manifest)).toEqual([expect.stringMatching(message)]);
});

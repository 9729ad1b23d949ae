import { join } from 'node:path';
import { hostImageKey } from '../../../../src/run/cache/image-keys.js';
import { layerIdentity, loadHostImage } from '../../../../src/load/catalogue/host-image.js';
import { loadListing } from '../../../../src/load/project/listing.js';
import { loadForLocking } from '../../../../src/load/project/load.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const manifest = (tools = 'json') => `${target}recipes: ./r\npackages:\n  app: { script: jq, tools: [${tools}] }\n`;
const jq = {
  name: 'jq',
  version: '1',
  path: 'pool/main/j/jq/jq_1_amd64.deb',
  sha256: 'a'.repeat(64),
  sha1: 'b'.repeat(40),
};
const lock = (keys = {}, name = 'json') => ({
  'manifest.lock.yaml': JSON.stringify({
    format: 1,
    tools: {
      [name]: { wanted: ['jq'], suite: 'trixie', base: layerIdentity(loadHostImage().base), packages: [jq], ...keys },
    },
  }),
});
const list = (text, name = 'json') => ({ [`r/tools/${name}.list`]: text });
const remedy = 'Run "embtk-docker lock", and commit the lock file.';

test("a stage's image has the pinned packages of a user's group, and its key follows them", () => {
  const [first, second] = ['a', 'c'].map((digit) =>
    projectOf(manifest(), { ...list('jq'), ...lock({ packages: [{ ...jq, sha256: digit.repeat(64) }] }) }),
  );
  expect(first.hostImage.groups.get('json').packages).toMatchObject([{ file: 'jq_1_amd64.deb', sha256: jq.sha256 }]);
  expect(first.notes).toEqual([]);
  expect(hostImageKey(first.hostImage, ['json'])).not.toBe(hostImageKey(second.hostImage, ['json']));
  expect(hostImageKey(first.hostImage, ['python'])).toBe(hostImageKey(loadHostImage(), ['python']));
});

test.each(['jq', '\uFEFF# JSON\r\njq  # the tool\r\n', 'jq, jq\n\n'])('the list %j fits the pins of jq', (text) =>
  expect(mistakesOf(manifest(), { ...list(text), ...lock() })).toEqual([]),
);

test('a group with no pins, or with those of another list, is a mistake that names the remedy', () => {
  expect(mistakesOf(manifest(), list('jq'))).toEqual([
    `r/tools/json.list:1:1: the tool group json is not pinned yet. ${remedy}`,
  ]);
  expect(mistakesOf(manifest(), { ...list('jq\nyq'), ...lock() })).toEqual([
    `r/tools/json.list:1:1: the tool group json has changed since it was pinned. ${remedy}`,
  ]);
});

test('lock itself can load a project whose groups have no pins', () => {
  const folder = folderWith({ 'manifest.yaml': manifest(), ...list('jq') });
  expect([...loadForLocking(join(folder, 'manifest.yaml')).toolLists.keys()]).toEqual(['json']);
});

test('a group that the project does not use may be wrong, unless it replaces a built-in one', () => {
  expect(mistakesOf(manifest(''), list('not right!'))).toEqual([]);
  expect(mistakesOf(manifest(''), list('jq', 'qemu-user'))).toEqual([
    expect.stringContaining('qemu-user is not pinned'),
  ]);
  const { hostImage } = projectOf(manifest(''), { ...list('jq', 'python'), ...lock({}, 'python') });
  expect(hostImage.groups.get('python').packages).toHaveLength(1);
});

test.each([
  ['json', 'jq\n  --purge', 'r/tools/json.list:2:3: "--purge" is not the name of a Debian package.'],
  ['json', 'jq=1.7', 'r/tools/json.list:1:1: "jq=1.7" is not the name'],
  ['json', 'gcc-', 'r/tools/json.list:1:1: "gcc-" is not the name'],
  ['json', '# soon\n', 'r/tools/json.list:1:1: this names no Debian package.'],
  ['JSON', 'jq', "r/tools/JSON.list:1:1: a tool group's name has small letters"],
  ['base', 'jq', 'r/tools/base.list:1:1: the base of the host image is fixed.'],
])('%s.list with %j is refused', (name, text, message) => {
  expect(mistakesOf(manifest(name), list(text, name))).toEqual([expect.stringContaining(message)]);
});

test("a mistyped name is told the user's group, which the listing has too", () => {
  expect(mistakesOf(manifest('jsno'), list('jq'))).toEqual([expect.stringContaining('Did you mean "json"?')]);
  expect(loadListing([join(folderWith(list('jq')), 'r')]).tools).toContain('json');
});

test('pins that were made for another base still build, with a note', () => {
  const { notes } = projectOf(manifest(), { ...list('jq'), ...lock({ base: 'f'.repeat(64) }) });
  expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining('pinned for another host image')]);
});

test("a pin whose path leaves Debian's pool is a mistake in the lock file", () => {
  const mistakes = mistakesOf(manifest(), { ...list('jq'), ...lock({ packages: [{ ...jq, path: 'pool/../a.deb' }] }) });
  expect(mistakes).toContainEqual(expect.stringMatching(/^manifest.lock.yaml:1:\d+: expected a path in Debian's pool/));
  expect(mistakes.filter((mistake) => !mistake.startsWith('manifest.lock.yaml:'))).toEqual([]);
});

test('a damaged lock is found when a project with a Git source is loaded', () => {
  const packages = 'packages:\n  app: { source: { git: "https://example.invalid/app.git" }, build: make }\n';
  expect(mistakesOf(target + packages, { 'manifest.lock.yaml': 'format: 1\nsources: 7\n' })).toContainEqual(
    expect.stringMatching(/^manifest.lock.yaml:2:10: /),
  );
});

import { findAll } from '../../../../src/commands/new/findings.js';
import { Interruption } from '../../../../src/base/errors.js';
import { patternsAsRegex } from '../../../../src/formats/glob.js';
import { excluder } from '../../../../src/fetch/local/exclude.js';
import { matchesWithin, preferLinearMatching, withinSeconds } from '../../../../src/base/system/time-limit.js';
import { folderWith } from '../../../support/folders.js';

const digits = `${'1'.repeat(70)}!`;
/** The lookahead keeps it from V8's linear matcher. */
const endless = /^(?=\d)(\d+ ?)+$/m;
const late = () => new Error('late');

test('a pattern gives its answer from a thread, or none when its time is up', async () => {
  expect(await matchesWithin(5, /^b$/m, 'a\nb\n')).toBe(true);
  expect(await matchesWithin(5, /^c$/m, 'a\nb\n')).toBe(false);
  expect(await matchesWithin(0.2, endless, digits)).toBeUndefined();
});

test('Ctrl-C ends a search', async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new Interruption()), 200);
  await expect(matchesWithin(600, endless, digits, controller.signal)).rejects.toThrow(Interruption);
});

test('synchronous work gives its result or its error, or is cut off', () => {
  expect(withinSeconds(5, () => 1, late)).toBe(1);
  expect(() => withinSeconds(5, () => JSON.parse('{'), late)).toThrow('JSON');
  expect(() => withinSeconds(0.1, () => endless.test(digits), late)).toThrow('late');
  expect(findAll(new Map([['a', 'v1']]), [{ in: /a/, find: /v(\d)/g }])).toEqual([{ path: 'a', value: '1' }]);
});

test('nested repeats and rows of wildcards get their true answer at once', () => {
  preferLinearMatching();
  const matches = (source, text) => withinSeconds(5, () => new RegExp(source, 's').test(text), late);
  expect(matches('^(\\d+ ?)+$', digits)).toBe(false);
  expect(matches(patternsAsRegex([`/${'*a'.repeat(20)}b`]), `/${'a'.repeat(200)}`)).toBe(false);
  expect(matches(patternsAsRegex([`${'/**/a'.repeat(20)}/b`]), '/a'.repeat(100))).toBe(false);
});

test('a pattern of a .gitignore that takes too long is named, with its file', () => {
  const folder = folderWith({ '.gitignore': `${'*a'.repeat(20)}b\n*.*.*.*.log\n` });
  const isOmitted = excluder(folder, { patterns: [], gitignore: true });
  expect([isOmitted('1.2.3.4.log', false), isOmitted('main.c', false)]).toEqual([true, false]);
  expect(() => isOmitted('a'.repeat(200), false)).toThrow(/\.gitignore: "\*a\*a.* takes too long on a+\. Write it/);
});

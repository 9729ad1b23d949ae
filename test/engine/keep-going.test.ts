import { build, cli } from '../support/cli.js';
import { fresh, manifestWith } from '../support/recipes.js';

const scripted = (script, depends = []) => ({ compiler: 'none', script, depends, ...fresh() });
const installs = (name) => `install -D /dev/null "$DESTDIR/usr/share/${name}"`;

test('--keep-going shows every failure, and keeps what does not need the failed stages', async () => {
  const manifest = manifestWith({
    early: scripted('echo first reason; false'),
    late: scripted('echo second reason; false', ['sound']),
    sound: scripted(installs('sound')),
    further: scripted(installs('further'), ['sound']),
    blocked: scripted(installs('blocked'), ['early', 'sound']),
  });
  const only = ['late', 'further', 'blocked'].flatMap((name) => ['--only', name]);
  const { status, stderr } = await cli(['build', manifest, '--keep-going', '--jobs', '1', ...only]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/stage early failed with status 1:\n.*\n {2}first reason\n/);
  expect(stderr).toMatch(/stage late failed with status 1:\n.*\n {2}second reason\n/);
  expect(stderr).toMatch(/^Failed: (early, late|late, early)\. Not built because of that: blocked\.$/m);
  expect((await build(manifest, ['--only', 'further'])).built).toEqual([]);
});

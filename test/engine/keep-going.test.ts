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

test('it also goes on after a download has failed, and ends with the status of a missing file', async () => {
  const source = { url: 'https://example.invalid/lost-1.0.tar.gz', sha256: 'ab'.repeat(32) };
  const manifest = manifestWith({
    lost: { ...scripted(installs('lost')), source },
    blocked: scripted(installs('blocked'), ['lost']),
    sound: scripted(installs('sound')),
    further: scripted(installs('further'), ['sound']),
  });
  const args = ['build', manifest, '--keep-going', '--only', 'blocked', '--only', 'further'];
  const { status, stderr } = await cli(args, { env: { EMBTK_FETCH_FROM: 'mirror,apt' } });
  expect(status).toBe(3);
  expect(stderr).toContain('lost-1.0.tar.gz');
  expect(stderr).toMatch(/^Failed: lost\. Not built because of that: blocked\.$/m);
  expect((await build(manifest, ['--only', 'further'])).built).toEqual([]);
});

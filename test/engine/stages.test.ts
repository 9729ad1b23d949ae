import { execFileSync } from 'node:child_process';
import { build, cli } from '../support/cli.js';
import { fresh, manifestWith } from '../support/recipes.js';

/** A manifest of packages that need no toolchain, and that no cache has. */
function manifestOf(scripts, keys = {}) {
  const entries = Object.entries(scripts).map(([name, script]) => [
    name,
    { compiler: 'none', script, ...fresh(), ...keys[name] },
  ]);
  return manifestWith(Object.fromEntries(entries));
}

test('a stage has no network, and none of the user’s variables, umask or time zone', async () => {
  const manifest = manifestOf({
    probe: 'echo "seen: $(ls /sys/class/net | grep -c ^eth) ${SECRET:-none} $(umask) $(date +%Z) $(id -u) $JOBS"',
  });
  const command = 'umask 077; exec node bin/embtk-docker.js build "$0" --only probe --verbose --jobs 3 2>&1';
  const printed = execFileSync('sh', ['-c', command, manifest], {
    encoding: 'utf8',
    env: { ...process.env, SECRET: 'x', TZ: 'Asia/Tokyo' },
  });
  expect(printed).toContain('probe | seen: 0 none 0022 UTC 0 3\n');
});

test('stages run side by side within --jobs', async () => {
  const order = async (jobs) => {
    const { stderr } = await cli([
      'build',
      manifestOf({ a: 'true', b: 'true' }),
      '--only',
      'a',
      '--only',
      'b',
      '--jobs',
      jobs,
    ]);
    return [...stderr.matchAll(/ [ab]: (started|built)/g)].map(([, event]) => event).join();
  };
  expect(await order('1')).toBe('started,built,started,built');
  expect(await order('2')).toBe('started,started,built,built');
});

test('two builds that share a cache make a stage once', async () => {
  const manifest = manifestOf({ shared: 'sleep 1' });
  const both = await Promise.all([1, 2].map(() => build(manifest, ['--only', 'shared'])));
  expect(both.flatMap(({ built }) => built)).toEqual(['shared']);
});

test('verify passes a steady stage, and names the files of one that is not', async () => {
  const steady = 'echo same >$DESTDIR/steady';
  const manifest = manifestOf(
    { good: steady, bad: `${steady}; date +%N >$DESTDIR/stamp`, after: 'true' },
    { after: { depends: 'bad' } },
  );
  expect(await cli(['verify', manifest, '--only', 'good'])).toMatchObject({
    status: 0,
    stdout: '1 of 1 stages gave the same bytes again.\n',
  });
  const { status, stdout } = await cli(['verify', manifest, '--only', 'bad', '--only', 'after']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Stage bad gave other bytes the second time:\n {2}\/stamp: content\nLook/);
  expect(stdout).toContain('1 that need a differing one');
});

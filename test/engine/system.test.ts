import { Catalogue } from '../../src/load/catalogue/catalogue.js';
import { build, cli } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';
import { readImage, textIn } from '../support/images.js';

const data = (script) => installing(script, { compiler: 'none' });
const merged = { 'merged-usr': true, formats: ['tar.bz2'] };

describe('with a merged /usr and a time zone', () => {
  const own = data(`mkdir -p bin lib/own usr/bin etc
    echo tool >bin/tool; ln -s ../../bin/tool usr/bin/tool
    echo real >usr/bin/real; ln -s /usr/bin/real bin/real
    echo conf >etc/own.conf; ln -s ../../etc/own.conf lib/own/conf
    echo gone >lib/own/gone; echo mine >usr/bin/ls; chown 7:7 bin/tool`);
  const rootfs = {
    ...merged,
    timezone: 'Asia/Kolkata',
    overlays: './overlay',
    remove: ['/lib/own/gone'],
    permissions: { '/sbin/extra': { mode: '0700' } },
  };
  const files = { 'overlay/lib/own/note': 'note', 'overlay/sbin/extra': 'extra' };
  const manifest = firmware({ packages: { busybox: null, tzdata: null, own }, rootfs }, files);
  let result, image, tree;

  beforeAll(async () => {
    result = await build(manifest, ['--only', 'rootfs']);
    image = result.output('tar.bz2');
    tree = readImage(image);
  });

  test("packages' and overlays' files land behind the links", () => {
    expect(['/bin', '/lib', '/sbin'].map((path) => tree[path].content)).toEqual(['usr/bin', 'usr/lib', 'usr/sbin']);
    const paths = ['/usr/bin/tool', '/usr/bin/real', '/usr/bin/ls', '/usr/lib/own/note'];
    expect(paths.map((path) => textIn(image, path).trim())).toEqual(['tool', 'real', 'mine', 'note']);
    expect([tree['/usr/bin/tool'].owner, tree['/usr/sbin/extra'].mode]).toEqual(['7:7', '-rwx------']);
    expect(tree['/usr/lib/own/conf'].content).toBe('../../../etc/own.conf');
    expect(tree['/usr/lib/own/gone']).toBeUndefined();
  });

  test('programs run, in the local time', async () => {
    const { stdout } = await cli(['run', manifest, '--', 'sh', '-c', 'date -d @0 "+%H:%M %Z"; cat /lib/own/conf']);
    expect(stdout).toBe('05:30 IST\nconf\n');
  });

  test('check knows the zones that tzdata has', () => {
    const zones = Object.entries(tree).flatMap(([path, { mode }]) =>
      mode[0] === 'd' ? [] : (/^\/usr\/share\/zoneinfo\/([^.]+)$/.exec(path)?.[1] ?? []),
    );
    expect(new Catalogue([], []).recipe('timezone').options[0].value.choices.toSorted()).toEqual(zones.sort());
  });
});

test.each([
  [{ one: data('mkdir -p bin usr/bin; echo 1 >bin/x; echo 2 >usr/bin/x') }, /one has both \/bin\/x and \/usr\/bin\/x/],
  [
    { one: data('mkdir bin; echo 1 >bin/x'), two: data('mkdir -p usr/bin; echo 2 >usr/bin/x') },
    /\/usr\/bin\/x: the packages one and two install different files/,
  ],
])('different files at the two names of a path fail the build (%#)', async (packages, message) => {
  const { status, stderr } = await cli(['build', firmware({ packages, rootfs: merged }), '--only', 'rootfs']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

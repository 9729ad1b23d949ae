import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { declaredAccountCalls } from '../../../../src/plan/rootfs/settings.js';
import { isBrokenHash } from '../../../../src/base/text/password-hashes.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const hash = '$6$salt$IxDD3jeSOb5eB1CX5LBsqZFVkJdido3OUILO5Ifz5iwMuTS4XMS130MTSuDDl3aCI6WouIL9AjRbLCelDCy.g.';
const yescrypt = '$y$j9T$F5Jx5fExrKuPp53xLKQ..1$xepEX7DgsiGhAJPJyekJSrQ8hX9NhEaSi66Ij4USOM2';
const key = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl';
const manifest = (rootfs, packages = ['busybox']) => target + stringify({ packages, rootfs });

describe("beside an overlay's account files", () => {
  const files = {
    'ov/etc/passwd':
      'root:x:0:0:Boss:/root:/bin/ash\ntoor::0:0::/root:/bin/sh\n' +
      'admin:x:1000:1000::/home/admin:/bin/sh\nsvc:x:500:500:Service:/dev/null:/bin/false\n',
    'ov/etc/group': 'root:x:0:\nuucp:x:10:\nadmin:x:1000:\nsvc:x:500:\ndialout:x:18:admin\n',
    'ov/etc/shadow': `root:${hash}:19000:0:99999:7:::\n`,
  };
  const load = (keys, more = {}) => projectOf(manifest({ overlays: 'ov', ...keys }), { ...files, ...more });
  const mistakes = (keys, more = {}) => mistakesOf(manifest({ overlays: 'ov', ...keys }), { ...files, ...more });
  const callsOf = (keys) => declaredAccountCalls(load(keys).rootfs.accounts);
  const linesOf = (keys) =>
    callsOf(keys).flatMap(([call, , text]) => (call === 'merge_accounts' ? text.trim().split('\n') : []));

  test("a new user skips the overlay's number, and moves no other user", () => {
    const keys = { users: ['guest', 'next'] };
    expect(linesOf(keys).slice(0, 2)).toEqual([
      'guest:x:1002:1002:guest:/home/guest:/bin/sh',
      'next:x:1001:1001:next:/home/next:/bin/sh',
    ]);
    expect(load(keys).notes[0].message).toContain('so "guest" gets another');
    // Devices may have 1001 for svc.
    expect(linesOf({ users: ['guest', 'svc'] })[0]).toContain('guest:x:1002:1002:');
  });

  test.each([
    [{ users: { guest: { uid: 1000 } } }, /ov.etc.passwd:3 gives to "admin".*guest: { uid: 1001 }/],
    [{ groups: { lab: { gid: 500 } } }, /ov.etc.group:4 gives to "svc".*lab: { gid: 1001 }/],
    [{ users: { guest: { groups: 'wheel' } } }, /"wheel" has gid 10, .* gives to "uucp"/],
  ])('%j is refused, with the line to write', (keys, message) => {
    expect(mistakes(keys)).toEqual([expect.stringMatching(message)]);
  });

  test('a recorded number that the overlay has taken is refused', () => {
    const lock = { 'manifest.lock.yaml': stringify({ format: 2, accounts: { users: { guest: 1000 } } }) };
    expect(mistakes({ users: ['guest'] }, lock)).toEqual([expect.stringContaining('uid 1000 in manifest.lock.yaml')]);
  });

  test('only the keys that are stated change a line', () => {
    expect(linesOf({ users: { root: { 'authorized-keys': key } } })).toEqual([
      'root:x:0:0:Boss:/root:/bin/ash',
      `root:${hash}:19000:0:99999:7:::`,
    ]);
    const joined = { users: { svc: { groups: 'dialout' } } };
    expect(linesOf(joined).slice(0, 2)).toEqual([
      'svc:x:500:500:Service:/dev/null:/bin/false',
      'dialout:x:18:admin,svc',
    ]);
    expect(callsOf(joined).map(([call]) => call)).not.toContain('home');
    expect(linesOf({ users: { svc: { uid: 1001, gid: 1001, shell: '/bin/sh' } } }).slice(0, 2)).toEqual([
      'svc:x:1001:1001:Service:/dev/null:/bin/sh',
      'svc:x:1001:',
    ]);
  });

  test('an alias keeps its number, and its empty password counts as stated only where it is', () => {
    const open = { users: { toor: { password: '', 'open-to-network': true } } };
    expect(linesOf(open)[0]).toBe('toor:x:0:0::/root:/bin/sh');
    expect([open, { users: ['toor'] }].map((keys) => load(keys).logins.stated)).toEqual([['toor'], []]);
  });

  test("the overlay's names may own files", () => {
    const { permissions } = load({ permissions: { '/a': { owner: 'admin', group: 'dialout' } } }).rootfs;
    expect(permissions.at(-1)).toMatchObject({ uid: 1000, gid: 18 });
  });

  test("the overlay's hashes are checked, unless the manifest replaces them", () => {
    const shadow = { 'ov/etc/shadow': `root:${yescrypt}:1::::::\n` };
    expect(mistakes({}, shadow)).toEqual([expect.stringMatching(/^ov.etc.shadow:1:1: .*cannot check/)]);
    expect(mistakes({ users: { root: { password: hash } } }, shadow)).toEqual([]);
  });

  test('no two names ever get one number', () => {
    const ids = fc.uniqueArray(fc.integer({ min: 1000, max: 1005 }), { maxLength: 3 });
    const property = fc.property(ids, fc.shuffledSubarray(['o0', 'o1', 'a', 'b', 'c']), (numbers, users) => {
      const lines = (line) => numbers.map((id, index) => `o${index}:x:${id}:${line(id)}\n`).join('');
      const own = { 'ov/etc/passwd': lines((id) => `${id}::/:/bin/sh`), 'ov/etc/group': lines(() => '') };
      const { accounts } = load({ users }, own).rootfs;
      const uids = [...accounts.users, ...accounts.overlayUsers].map(({ uid }) => uid);
      for (const all of [uids, accounts.groups.map(({ gid }) => gid)]) expect(new Set(all).size).toBe(all.length);
      expect(uids).toEqual(expect.arrayContaining(numbers));
    });
    fc.assert(property, { seed: 7, numRuns: 40 });
  });
});

describe('a password', () => {
  const withRoot = (password, more = {}) => ({ users: { root: { password } }, ...more });

  test('that is blank in a variant is refused, as in any manifest', () => {
    const blank = 'rootfs: { users: { root: { password: } } }';
    const reasons = (...given) => mistakesOf(...given).map((mistake) => mistake.replace(/^\S+ /, ''));
    expect(reasons(target + blank)).toHaveLength(1);
    expect(reasons(`extends: p.yaml\n${blank}`, { 'p.yaml': manifest(withRoot('')) })).toEqual(reasons(target + blank));
  });

  test("needs a method that the image's logins know", () => {
    const bcrypt = `$2b$05$${'a'.repeat(53)}`;
    const glibc = (packages) =>
      stringify({ target: { cpu: 'cortex-a9' }, toolchain: { libc: 'glibc' }, packages, rootfs: withRoot(yescrypt) });
    expect(mistakesOf(manifest(withRoot(yescrypt), []))).toEqual([expect.stringContaining('musl cannot check')]);
    expect(mistakesOf(manifest(withRoot(bcrypt)))).toEqual([expect.stringContaining('busybox cannot check')]);
    expect(mistakesOf(glibc(['busybox']))).toEqual([expect.stringContaining('busybox cannot check')]);
    expect(mistakesOf(manifest(withRoot(bcrypt, { 'password-hashes': '2b' })))).toEqual([]);
    expect(mistakesOf(manifest(withRoot('$6$abc')))).toEqual([expect.stringContaining('is cut off')]);
  });

  test.each(['-1', '-5', '-6'])('from openssl passwd %s is whole, and no start of it is', (method) => {
    const made = execFileSync('openssl', ['passwd', method, 'secret']).toString().trim();
    expect(isBrokenHash(made)).toBe(false);
    for (let end = 3; end < made.length; end++) expect(isBrokenHash(made.slice(0, end))).toBe(true);
  });
});

test('a public key that is cut off anywhere is refused', () => {
  const mistakes = (text) => mistakesOf(manifest({ users: { ops: { 'authorized-keys': [text] } } }));
  expect(mistakes(`no-pty,command="echo hi" ${key} you@desk`)).toEqual([]);
  const property = fc.property(fc.integer({ min: 17, max: key.length - 1 }), (end) => {
    expect(mistakes(key.slice(0, end))).toEqual([expect.stringContaining('key is cut off')]);
  });
  fc.assert(property, { seed: 7, numRuns: 20 });
});

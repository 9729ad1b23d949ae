import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { readHardening } from '../support/elf.js';
import { build, cli } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { folderWith } from '../support/folders.js';

const source = `#include <stdio.h>
int main(int count, char **words) { char name[16]; sprintf(name, "%s", words[count - 1]); return puts(name); }
`;
const strong = '-fstack-protector-strong -Wl,-z,relro,-z,now,-z,noexecstack';
const all = { stackGuard: 'yes', relro: 'yes', pie: 'yes', stack: 'yes', fortify: 'unknown' };
const cases = [
  ['strong', `${strong} -fPIE -pie`, all],
  ['lazy', `${strong} -fPIE -pie -Wl,-z,lazy`, { ...all, relro: 'partial' }],
  ['gnu-hash', `${strong} -fPIE -pie -Wl,--hash-style=gnu`, all],
  ['old-hash', `${strong} -fPIE -pie -Wl,--hash-style=sysv`, all],
  [
    'weak',
    '-fno-stack-protector -fno-PIE -no-pie -Wl,-z,norelro,-z,execstack',
    { stackGuard: 'no', relro: 'no', pie: 'no', stack: 'no', fortify: 'unknown' },
  ],
  ['library', `${strong} -fPIC -shared`, { ...all, pie: 'moot' }],
  ['static', `${strong} -static -no-pie`, { ...all, stackGuard: 'unknown', relro: 'unknown', pie: 'no' }],
  ['object', '-c', undefined],
];
const script = [
  'mkdir "$DESTDIR/opt"',
  ...cases.map(([name, flags]) => `$CC main.c -O2 ${flags} -o "$DESTDIR/opt/${name}"`),
].join('\n');
const manifest = firmware(
  {
    packages: { busybox: null, samples: { source: { path: 'source' }, script, hardening: false } },
    rootfs: { formats: ['tar.bz2'] },
  },
  { 'source/main.c': source },
);

const root = folderWith();
const sample = (name) => readFileSync(join(root, 'opt', name));
beforeAll(async () => {
  execFileSync('tar', ['-xf', (await build(manifest, ['--only', 'rootfs'])).output('tar.bz2'), '-C', root, './opt']);
});

test.each(cases)('the stripped file %s, made with %s, shows what it was given', (name, _, expected) => {
  expect(readHardening(sample(name))).toEqual(expected);
});

test('fortified calls are known by their names, and their lack by the C library', async () => {
  // The host image has glibc, whose functions have checked forms.
  const read = async (path) => {
    const { stdout } = await cli(['shell', manifest, 'samples', '--', 'base64', path]);
    return Buffer.from(stdout, 'base64');
  };
  const [tar, glibc] = [await read('/usr/bin/tar'), await read('/usr/lib/x86_64-linux-gnu/libc.so.6')];
  expect(readHardening(tar).fortify).toBe('yes');
  expect(readHardening(sample('weak'), glibc).fortify).toBe('no');
  expect(readHardening(glibc, glibc)).toMatchObject({ pie: 'moot', stackGuard: 'unknown', fortify: 'unknown' });
});

test('a damaged file is read without an error', () => {
  const whole = sample('strong');
  const edits = fc.array(fc.tuple(fc.oneof(fc.nat(400), fc.nat(whole.length - 1)), fc.nat(255)), { maxLength: 40 });
  fc.assert(
    fc.property(edits, fc.nat(whole.length * 2), (changes, length) => {
      const damaged = Buffer.from(whole.subarray(0, length));
      for (const [at, byte] of changes) damaged[at] = byte;
      expect(() => readHardening(damaged, damaged)).not.toThrow();
    }),
    { numRuns: 2000 },
  );
});

test('the report has a row for each program and library, and none for an object file', async () => {
  const output = folderWith();
  expect(await cli(['report', manifest, '--output', output])).toMatchObject({ status: 0 });
  const rows = [...readFileSync(join(output, 'report.html'), 'utf8').matchAll(/<tr><td><code>\/opt\/.*/g)]
    .map(([row]) => row.replace(/(<[^>]*>)+/g, '|'))
    .filter((row) => /^\|[^|]+\|samples\|(yes|no|cannot tell)\|/.test(row));
  expect(rows).toHaveLength(cases.length - 1);
  expect(rows).toContain('|/opt/lazy|samples|yes|partial|yes|yes|cannot tell|');
  expect(rows).toContain('|/opt/weak|samples|no|no|no|no|cannot tell|');
});

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { readImageLock } from '../../src/load/catalogue/host-image.js';
import { resolveLayer } from '../../src/fetch/debian/layer.js';
import { Downloads } from '../../src/fetch/downloads.js';
import { readSettings } from '../../src/base/system/settings.js';
import { build, cli } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { writeFiles } from '../support/folders.js';

describe('a project with its own CPU, format, build system and tool groups', () => {
  const manifest = firmware(
    {
      recipes: './data',
      // The flag is that of cortex-a9, so the libraries of the quick start are not compiled again.
      target: { cpu: 'zynq-7000', hardening: 'full' },
      packages: { probe: { source: { path: './probe' }, build: 'described' } },
      rootfs: { formats: { bundle: { top: 'mine' } } },
    },
    {
      'data/cpus.yaml':
        'cpus:\n  zynq-7000: { family: arm, isa: armv7-a, flag: -mcpu=cortex-a9, qemu: cortex-a9, fpu: vfpv3-d16 }\n',
      'data/tools/json.list': 'jq\n',
      'data/tools/pigz.list': 'pigz\n',
      'data/build-systems/described/system.yaml': 'tools: [json]\nsteps:\n  install: { file: install.sh }\n',
      'data/build-systems/described/install.sh':
        'mkdir -p "$DESTDIR/usr/bin"\n$CC $CFLAGS -o "$DESTDIR/usr/bin/$(jq -r .program build.json)" main.c\n',
      'data/formats/bundle.yaml': [
        'description: The programs, under one folder',
        'extension: tgz',
        'tools: [pigz]',
        'options:\n  top: { type: name, default: root, help: The name of the folder. }',
        'script: tar -c -C "$ROOTFS" --transform "s,^,$TOP/," usr/bin | pigz -n >"$IMAGE"',
      ].join('\n'),
      'probe/build.json': '{ "program": "hello" }',
      'probe/main.c': '#include <stdio.h>\nint main(void) { printf("ARMv%d\\n", __ARM_ARCH); }\n',
    },
  );
  const folder = dirname(manifest);
  const lockFile = join(folder, 'manifest.lock.yaml');
  const pins = () => parse(readFileSync(lockFile, 'utf8')).tools;

  test('is refused by check until lock has pinned its groups', async () => {
    const refused = await cli(['check', manifest]);
    expect(refused.stderr).toContain('json.list:1:1: error: the tool group json is not pinned yet.');
    expect(existsSync(lockFile)).toBe(false);
    expect((await cli(['lock', manifest])).stdout).toMatch(/^tool group json: pinned to \d+ packages$/m);
    expect(pins().json.packages.map(({ name }) => name)).toEqual(expect.arrayContaining(['jq', 'libjq1']));
    expect((await cli(['check', manifest])).status).toBe(0);
  });

  test('builds an image in that format, whose program runs', async () => {
    const image = (await build(manifest, ['--only', 'rootfs'])).output('rootfs-zynq-7000-musl.tgz');
    expect(execFileSync('tar', ['-tzf', image], { encoding: 'utf8' }).split('\n')).toContain('mine/usr/bin/hello');
    expect((await cli(['run', manifest, '--', '/usr/bin/hello'])).stdout).toBe('ARMv7\n');
  });

  test('keeps its lock file as it was when a list names what Debian lacks', async () => {
    const before = readFileSync(lockFile, 'utf8');
    writeFiles(folder, { 'data/tools/pigz.list': 'pigz\nno-such-package\n' });
    expect((await cli(['lock', manifest])).stderr).toContain('pigz.list:2:1: error: Debian trixie has no package');
    expect(readFileSync(lockFile, 'utf8')).toBe(before);
  });

  test('has a changed list pinned again, even when lock names another group', async () => {
    writeFiles(folder, { 'data/tools/pigz.list': 'zip\npigz\n' });
    const { stdout } = await cli(['lock', manifest, 'json']);
    expect(stdout).toMatch(/json: stays at .*\n.*pigz: moved to 2 packages/);
    expect(pins().pigz.wanted).toEqual(['pigz', 'zip']);
  });
});

test('a group brings the packages of the base that Debian has since replaced', async () => {
  const { suite, layers } = readImageLock();
  const older = layers.base.packages.map((item) => (item.name === 'hostname' ? { ...item, version: '0.1' } : item));
  const { downloadFolder: folder, mirrors, places } = readSettings();
  const layer = await resolveLayer(new Downloads({ folder, mirrors, places }), suite, ['zip'], older);
  expect(layer.map(({ name }) => name)).toEqual(expect.arrayContaining(['hostname', 'zip']));
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../../../../src/base/system/settings.js';
import { Downloads } from '../../../../src/fetch/downloads.js';
import { pinDebianSets } from '../../../../src/fetch/locks/debian-pins.js';
import { loadBoards } from '../../../../src/load/project/boards.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { planBoot } from '../../../../src/plan/boot.js';
import { planProject } from '../../../../src/plan/plan.js';
import { pairOf } from '../../../support/certificates.js';
import { checkout, cli } from '../../../support/cli.js';
import { debianMirror } from '../../../support/debian-archive.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, stagesOf } from '../../../support/projects.js';

const toolchain = 'toolchain: { prebuilt: debian }\n';
const kernel = (more = '') => `kernel: { prebuilt: debian, ${more} }\n`;
const uBoot = (more = '') => `bootloader: { u-boot: { prebuilt: debian, ${more} } }\n`;
const envOf = (stage) => stage.inputs['env.sh'].text;
const filesOf = (stage) =>
  Object.values<{ pin?: { file: string } }>(stage.inputs).flatMap(({ pin }) => pin?.file ?? []);

describe('the toolchain', () => {
  test.each([
    ['cortex-a53', 'aarch64-linux-gnu', 'arm64'],
    ['cortex-a7', 'arm-linux-gnueabihf', 'armhf'],
    ['riscv64', 'riscv64-linux-gnu', 'riscv64'],
    ['x86-64', 'x86-64-linux-gnu', 'amd64'],
  ])("for %s is Debian's, and no stage of it compiles", (cpu, triple, architecture) => {
    const manifest = `target: { cpu: ${cpu} }\n${toolchain}`;
    const stages = stagesOf(manifest);
    const names = filesOf(stages.get('ready-made-source')).map((file) => file.split('_')[0]);
    expect(names).toEqual(expect.arrayContaining([`g++-14-${triple}`, `libc6-${architecture}-cross`]));
    expect(filesOf(stages.get('libxcrypt'))).toContain(`libcrypt1_4.4.38-1_${architecture}.deb`);
    const { packages, target } = projectOf(manifest);
    expect([...packages.values()].filter(({ compiled }) => compiled)).toEqual([]);
    expect(target).toMatchObject({ libc: 'glibc', compilers: ['gcc'] });
    expect(packages.get('ready-made-libraries').release).toBe('2.41');
  });

  test('is the long form, but for where the pins lie and the step that hides static OpenMP', () => {
    const long = stagesOf({ extends: join(checkout, 'test/fixtures/listed-toolchain/manifest.yaml') });
    const short = stagesOf(`board: qemu-aarch64\n${toolchain}packages: [libxcrypt]\n`);
    const keyed = (stage) => JSON.stringify(stage, (key, value) => (key === 'pin' ? value.sha256 : value));
    for (const name of ['ready-made-gcc', 'libxcrypt']) expect(keyed(short.get(name))).toBe(keyed(long.get(name)));
    const [ours, theirs] = [short, long].map((each) => Object.values(each.get('ready-made-source').inputs).map(keyed));
    expect(ours).toEqual(expect.arrayContaining(theirs));
    expect(ours.filter((input) => !theirs.includes(input))).toEqual([expect.stringContaining('libgomp.a -delete')]);
  });

  test('gains the packages of more languages and libraries', () => {
    const keys = 'toolchain: { prebuilt: debian, languages: [fortran], libraries: [gomp] }';
    expect(filesOf(stagesOf(`target: { cpu: cortex-a7 }\n${keys}`).get('ready-made-source')).join()).toMatch(
      /gfortran-14-arm.*libgfortran5-armhf.*libgomp1-armhf/,
    );
    const stage = stagesOf(`target: { cpu: cortex-a7 }\n${keys}`).get('ready-made-source');
    expect(JSON.stringify(stage)).not.toContain('libgomp.a');
  });

  test.each([
    ['cortex-a7', 'libc: musl', /^manifest.yaml:2:38: Debian's toolchain has glibc/],
    ['cortex-a7', 'compiler: clang', /remove "prebuilt"/],
    ['cortex-a7', 'source: .', /"source" is for another toolchain/],
    ['arm1176jzf-s', '', /^manifest.yaml:2:24: Debian's armhf packages need armv7/],
    ['mips32r2', '', /Debian has no packages for mips32r2/],
  ])('is refused for %s with "%s"', (cpu, keys, message) => {
    expect(mistakesOf(`target: { cpu: ${cpu} }\ntoolchain: { prebuilt: debian, ${keys} }`)).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

describe('the boards', () => {
  const unsupported = { 'qemu-mips': /no packages for mips32r2/, 'raspberrypi-zero-w': /need armv7/ };

  test.each(loadBoards([]).map(({ name }) => name))(
    'init --prebuilt for %s compiles nothing, or says why not',
    async (board) => {
      const file = join(folderWith(), 'manifest.yaml');
      const { status, stderr } = await cli(['init', file, '--yes', '--board', board, '--prebuilt']);
      if (board in unsupported) return expect([status, stderr]).toEqual([2, expect.stringMatching(unsupported[board])]);
      expect(readFileSync(file, 'utf8')).toMatch(/^debian: \[ ?busybox ?\]$[^]*network: dhcp/m);
      const { packages, bootFiles } = loadProject(file);
      const compiles = ({ compiled, recipe }) =>
        compiled || recipe.build?.value === 'kconfig' || recipe.tools?.some(({ value }) => value.startsWith('gcc'));
      expect([...packages.values()].filter(compiles).map(({ name }) => name)).toEqual([]);
      expect(bootFiles.map(({ name }) => name)).toContain('initrd.img');
    },
  );

  test('the kernel and U-Boot are chosen apart, and "none" undoes the choice', () => {
    const builds = (manifest, files = {}) =>
      [...projectOf(manifest, files).packages.values()].flatMap(({ name, recipe }) =>
        /^(linux|u-boot|trusted-firmware)$/.test(name) && recipe.steps?.build && recipe.tools?.length ? [name] : [],
      );
    const board = 'board: qemu-aarch64\n';
    expect(builds(board + kernel())).toEqual(['u-boot', 'trusted-firmware']);
    expect(builds(board + uBoot())).toEqual(['linux']);
    const base = { 'base.yaml': board + kernel() + uBoot() };
    const undone = 'extends: ./base.yaml\nkernel: { prebuilt: none }\nbootloader: { u-boot: { prebuilt: false } }';
    expect(builds(undone, base)).toEqual(builds(board));
  });

  test.each([
    ['orangepi-pc', 'u-boot-script'],
    ['pc', 'systemd-boot'],
    ['raspberrypi4', 'raspberrypi'],
  ])('on %s, %s loads the initramfs', (board, stage) => {
    expect(envOf(stagesOf(`board: ${board}\n${kernel()}`).get(stage))).toContain('INITRD=initrd.img');
  });

  test('QEMU is given the initramfs where it loads the kernel', () => {
    const { stage } = planBoot(projectOf(`board: raspberrypi3\n${kernel()}`), []);
    expect(envOf(stage)).toContain('INITRD=initrd.img');
    expect(Object.values(stage.inputs)).toContainEqual({ kind: 'result', stage: 'linux-initrd' });
  });
});

describe('mistakes', () => {
  const files = { 'fix.patch': '', 'my.config': '' };

  test.each([
    'config: { TUN: y }',
    'defconfig: sunxi',
    'fragments: [my.config]',
    'patches: [fix.patch]',
    'source: .',
    'image: uImage',
    'make-args: [V=1]',
  ])('a prebuilt kernel refuses "%s"', (key) => {
    expect(mistakesOf(`board: orangepi-pc\n${kernel(key)}`, files)).toEqual([
      `manifest.yaml:2:29: "${key.split(':')[0]}" cannot take effect, since Debian has compiled this kernel. ` +
        'Remove it, or remove "prebuilt" to compile the kernel.',
    ]);
  });

  test("an extended file's patches are not dropped in silence", () => {
    const base = { ...files, 'base.yaml': 'board: orangepi-pc\nkernel: { patches: [fix.patch] }' };
    expect(mistakesOf(`extends: ./base.yaml\n${kernel()}`, base)).toEqual([
      expect.stringMatching(/^base.yaml:2:11: "patches" cannot take effect/),
    ]);
  });

  test.each([
    [`board: orangepi-pc\n${uBoot('config: { FIT: y }')}`, /"config" cannot take effect.* this bootloader/],
    [`board: orangepi-pc\n${uBoot('defconfig: ./my.config')}`, /Name one of its defconfigs/],
    [`target: { cpu: cortex-a7 }\n${uBoot('defconfig: CHIP')}`, /Name Debian's package in "debian-package"/],
    [`target: { cpu: cortex-a7 }\n${kernel()}`, /"debian-package: linux-image-armmp"/],
    ['board: qemu-aarch64\nbootloader: { trusted-firmware: { prebuilt: debian } }', /no prebuilt trusted-firmware/],
    ['board: pc\nkernel: { prebuilt: true }', /Say whose/],
    ['board: pc\nkernel: { modules: [e1000e] }', /a list of modules is for a prebuilt kernel/],
    [`board: pc\n${kernel('command-line: root=/dev/nfs')}`, /cannot act on root=\/dev\/nfs/],
    [`board: pc\n${kernel('command-line: ip=dhcp')}`, /cannot act on ip=dhcp/],
    [`board: pc\n${kernel()}packages: { m: { source: ., build: kernel-module } }`, /m needs gcc/],
  ])('%j is refused', (manifest, message) => {
    expect(mistakesOf(manifest, files)).toContainEqual(expect.stringMatching(message));
  });

  test.each(['beaglebone-black', 'raspberrypi4'])('with "update", %s needs its U-Boot compiled', (board) => {
    const update = `update: { certificate: ${join(folderWith({ 'a.crt': pairOf('a').certificate }), 'a.crt')} }\n`;
    expect(mistakesOf(`board: ${board}\n${update}${kernel()}${uBoot()}`)).toEqual([
      expect.stringMatching(/lacks commands that "update" needs/),
    ]);
    expect(envOf(stagesOf(`board: ${board}\n${update}${kernel()}`).get('u-boot-fit'))).toContain('INITRD=initrd.img');
  });
});

test.each([
  ['', 'mdev'],
  ['device-manager: devtmpfs', 'devtmpfs'],
  ['init: systemd', 'udev'],
])('with "rootfs: { %s }", modules are left to %s', (keys, manager) => {
  expect(projectOf(`board: qemu-aarch64\n${toolchain}${kernel()}rootfs: { ${keys} }`).rootfs.deviceManager).toBe(
    manager,
  );
});

test.each([
  ['', ['udev']],
  ['device-manager: mdev', ['mdev', 'udev']],
])('with "rootfs: { %s }" and a package that brings udev, the image has %s', (keys, managers) => {
  const agent = 'packages: { agent: { depends: [udev], script: ":" } }\n';
  const { contents, rootfs } = projectOf(`board: qemu-aarch64\n${toolchain}${kernel()}${agent}rootfs: { ${keys} }`);
  const names = contents.image.map(({ name }) => name);
  expect(names.filter((name) => /^[mu]dev$/.test(name)).sort()).toEqual(managers);
  expect(rootfs.deviceManager).toBe(managers[0]);
});

test('each stage gets its own packages, and the source and the headers only when they are needed', async () => {
  const deb = (Package, Depends = '', Version = '6.12.9-1') => ({ Package, Version, Architecture: 'arm64', Depends });
  const { env } = await debianMirror({
    trixie: [
      deb('linux-image-arm64', 'linux-image-6.12.9-arm64'),
      deb('linux-image-6.12.9-arm64', 'initramfs-tools'),
      deb('linux-headers-arm64', 'linux-headers-6.12.9-arm64'),
      deb('linux-headers-6.12.9-arm64', 'linux-kbuild-6.12.9, gcc-14'),
      deb('linux-kbuild-6.12.9'),
      deb('linux-source', 'linux-source-6.12'),
      deb('linux-source-6.12'),
      deb('busybox-static'),
    ],
  });
  const downloads = new Downloads({ ...readSettings(env), folder: folderWith() });
  const packagesByStage = async (manifest) => {
    const unpinned = projectOf(`board: raspberrypi3\n${toolchain}${manifest}`);
    await pinDebianSets(unpinned, undefined, { downloads, warn: () => {} });
    const project = loadProject(unpinned.file);
    expect(project.packages.get('linux').release).toBe('6.12.9');
    const stages = planProject(project).stages.filter(({ name }) => name.startsWith('linux'));
    return Object.fromEntries(stages.map((stage) => [stage.name, filesOf(stage).map((file) => file.split('_')[0])]));
  };
  const image = ['linux-image-6.12.9-arm64'];
  const plain = { linux: image, 'linux-dtbs': image, 'linux-initrd': ['busybox-static'] };
  expect(await packagesByStage(kernel())).toEqual(plain);
  expect(
    await packagesByStage(`${kernel('overlays: [x]')}packages: { m: { source: ., build: kernel-module } }`),
  ).toEqual({
    ...plain,
    'linux-dtbs': [],
    'linux-source': ['linux-source-6.12'],
    'linux-kit': [expect.stringMatching(/^linux-kbuild-/), 'linux-headers-6.12.9-arm64', 'linux-kbuild-6.12.9'],
  });
});

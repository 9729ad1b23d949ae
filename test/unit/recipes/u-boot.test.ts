import { compiled, tryStage } from '../../support/bootloaders.js';
import { needsOf } from '../../../src/plan/stage.js';
import { stagesOf } from '../../support/projects.js';

/** As far as the checks read it, this is what am335x_evm_defconfig gives with legacy images on. */
const usualConfig = {
  ...Object.fromEntries(
    `ARM FIT LEGACY_IMAGE_FORMAT CMD_BOOTM CMD_BOOTZ CMD_SOURCE CMD_SYSBOOT BOOTMETH_EXTLINUX OF_LIBFDT_OVERLAY FS_FAT
    FS_EXT4 DOS_PARTITION EFI_PARTITION SPL_DOS_PARTITION SPL_FS_FAT ENV_IS_IN_FAT`
      .split(/\s+/)
      .map((symbol) => [symbol, 'y']),
  ),
  ...{ BOOTMETH_SCRIPT: 'n', SPL_EFI_PARTITION: 'n', SPL_FS_EXT4: 'n' },
  ...{ SPL_FS_LOAD_PAYLOAD_NAME: '"u-boot.img"', SYS_MMCSD_FS_BOOT_PARTITION: '1' },
  ...{ ENV_FAT_DEVICE_AND_PART: '"0:1"', ENV_FAT_FILE: '"uboot.env"', SYS_CBSIZE: '1024', SYS_BOOTM_LEN: '0x1000' },
};
const usualVariables = {
  bootcmd: 'run findfdt; run distro_bootcmd',
  distro_bootcmd: 'for target in mmc0; do run bootcmd_${target}; done',
  bootcmd_mmc0: 'sysboot mmc 0:1 any ${scriptaddr} extlinux/extlinux.conf; source ${scriptaddr}',
  ...{ kernel_addr_r: '0x82000000', fdt_addr_r: '0x82002000', fdtoverlay_addr_r: '0x89000000' },
};

interface Case {
  uBoot?: string;
  more?: string;
  config?: Record<string, string>;
  variables?: Record<string, string | undefined>;
  boot?: Record<string, string | Buffer>;
}

function errorsOf(stage: string, check: string, { uBoot = '', more = '', config, variables, boot }: Case): string[] {
  const lines = Object.entries({ ...usualConfig, ...config }).map(([symbol, value]) =>
    value === 'n' ? `# CONFIG_${symbol} is not set\n` : `CONFIG_${symbol}=${value}\n`,
  );
  const defaults = Object.entries({ ...usualVariables, ...variables }).filter(([, value]) => value !== undefined);
  const { errors } = tryStage(stage, `python3 -B "$FILES/check_${check}.py"`, {
    manifest: `board: beaglebone-black\nbootloader: { u-boot: { ${uBoot} } }\n${more}`,
    files: { 'boot.cmd': 'bootz 1', 'apply.cmd': 'fdt apply 1', 'a.dtso': '/dts-v1/;\n/plugin/;', 'a.env': 'a=1' },
    boot: {
      'u-boot.config': lines.join(''),
      'u-boot-initial-env': defaults.map((each) => each.join('=')).join('\n'),
      ...boot,
    },
  });
  return errors.filter((line) => !line.startsWith('If the board does start'));
}

const script = 'script: ./boot.cmd';
const image = (name: string): string => `kernel: { image: ${name}, load-address: '0x80008000' }`;
const overlays = 'kernel: { overlays: [./a.dtso] }';
const partition = (keys: string): string => `disk: { partitions: { boot: { ${keys} } } }`;
const scanning = { bootcmd: 'bootflow scan -lb' };
const saved = (text: string): string => `CRC.${text.replaceAll('\n', '\0')}\0\0\xff`;

describe('what U-Boot is told to start', () => {
  test.each<Case>([
    {},
    { uBoot: script },
    { more: image('uImage') },
    { more: image('fit'), config: { LEGACY_IMAGE_FORMAT: 'n', CMD_BOOTZ: 'n' } },
    { more: overlays, variables: scanning },
    { variables: { bootcmd: 'fatload mmc 0 1 zImage; bootz 1' } },
    { variables: { bootcmd: 'dhcp' }, uBoot: 'options: { unchecked: bootcmd }' },
    {
      more: overlays,
      variables: { bootcmd: 'dhcp' },
      boot: { 'uboot.env': saved('bootcmd=bootflow scan\nkernel_addr_r=1\nfdt_addr_r=2\nfdtoverlay_addr_r=3') },
    },
    { more: partition('bootable: false') },
    { boot: { 'uboot.env': saved('bootcmd=tftp; bootz') } },
  ])('%j passes', (given) => {
    expect(errorsOf('u-boot-script', 'start', given)).toEqual([]);
  });

  test.each<[Case, RegExp]>([
    [{ uBoot: script, config: { LEGACY_IMAGE_FORMAT: 'n' } }, /boot\.scr is a legacy.*"LEGACY_IMAGE_FORMAT: y"/],
    [{ more: image('uImage'), config: { LEGACY_IMAGE_FORMAT: 'n' } }, /start uImage.*"LEGACY_IMAGE_FORMAT: y"/],
    [{ more: image('fit'), config: { FIT: 'n' } }, /start fitImage.*"FIT: y"/],
    [{ config: { CMD_BOOTZ: 'n' } }, /start zImage.*"CMD_BOOTZ: y"/],
    [{ uBoot: script, config: { CMD_BOOTZ: 'n' } }, /"CMD_BOOTZ: y"/],
    [{ more: 'kernel: { image: Image }' }, /no command that starts Image/],
    [{ config: { CMD_SYSBOOT: 'n' } }, /never reads extlinux.*"CMD_SYSBOOT: y"/],
    [{ uBoot: script, config: { CMD_SOURCE: 'n' } }, /never reads boot\.scr.*"CMD_SOURCE: y"/],
    [{ uBoot: script, variables: scanning }, /never reads boot\.scr.*"BOOTMETH_SCRIPT: y"/],
    [{ variables: { bootcmd: 'dhcp' } }, /its bootcmd is "dhcp"/],
    [{ variables: { kernel_addr_r: undefined } }, /no kernel_addr_r/],
    [{ more: 'kernel: { dtbs: [ti/a, ti/b] }', variables: { fdtfile: 'ti/b.dtb' } }, /as: ti\/ /],
    [{ config: { FS_FAT: 'n' } }, /vfat partition boot.*"FS_FAT: y"/],
    [{ config: { DOS_PARTITION: 'n' } }, /partition table.*"DOS_PARTITION: y"/],
    [{ more: 'disk: { table: gpt }' }, /first stage.*"table: mbr"/],
    [{ more: partition('format: ext4') }, /first stage.*cannot read ext4/],
    [{ config: { SYS_MMCSD_FS_BOOT_PARTITION: '2' } }, /from partition 2, but boot is number 1/],
    [{ more: 'disk: { partitions: { boot: { bootable: false }, root: { bootable: true } } }' }, /"bootable: true"/],
    [{ more: partition('files: [MLO, u-boot.img, zImage, am335x*]') }, /looks for extlinux/],
    [{ more: partition('files: [MLO, u-boot.img, zImage, extlinux/*]') }, /names \/am335x-boneblack\.dtb/],
    [{ more: overlays, config: { OF_LIBFDT_OVERLAY: 'n' } }, /skip.*"OF_LIBFDT_OVERLAY: y"/],
    [{ more: overlays, variables: { fdtoverlay_addr_r: undefined } }, /Set fdtoverlay_addr_r/],
    [{ more: 'kernel: { overlays: [./a.dtso], dtbs: [] }' }, /Give the kernel "dtbs"/],
    [{ uBoot: 'script: ./apply.cmd', config: { OF_LIBFDT_OVERLAY: 'n' } }, /script applies an overlay/],
    [{ more: `kernel: { command-line: ${'a'.repeat(1000)} }` }, /Raise SYS_CBSIZE/],
  ])('%j is refused', (given, message) => {
    expect(errorsOf('u-boot-script', 'start', given)).toEqual([expect.stringMatching(message)]);
  });
});

describe('the place of the environment', () => {
  const onCard = { ENV_IS_IN_FAT: 'n', ENV_IS_IN_MMC: 'y', ENV_OFFSET: '0xC0000' };
  const raw = (offset: string): string => `disk: { raw: [{ file: uboot.env, offset: ${offset} }] }`;
  const inFlash = { ENV_IS_IN_FAT: 'n', ENV_IS_IN_SPI_FLASH: 'y' };

  test.each<[Case, RegExp?]>([
    [{}],
    [{ config: { ENV_FAT_DEVICE_AND_PART: '":auto"' } }],
    [{ config: onCard, more: raw('768KiB') }],
    [{ config: inFlash, more: partition('files: [MLO, zImage]') }],
    [
      {
        config: { ...onCard, ENV_OFFSET: '0x4100000' },
        more: 'disk: { partitions: { root: false, env: { image: uboot.env } } }',
      },
    ],
    [{ config: { ENV_FAT_FILE: '"env.bin"' } }, /as: env\.bin/],
    [{ config: { ENV_FAT_DEVICE_AND_PART: '"0:2"' } }, /a vfat partition that the disk does not have/],
    [{ config: onCard }, /offset: 786432/],
    [{ config: onCard, more: raw('512KiB') }, /offset: 786432/],
    [{ config: inFlash }, /ENV_IS_IN_SPI_FLASH and would not read it/],
  ])('%j', (...[given, message]) => {
    const errors = errorsOf('u-boot-environment', 'environment', { uBoot: 'environment: ./a.env', ...given });
    expect(errors).toEqual(message ? [expect.stringMatching(message)] : []);
  });
});

describe("the kernel's size", () => {
  function uImage(size: number, load: number): Case {
    const bytes = Buffer.alloc(64 + size);
    bytes.writeUInt32BE(size, 12);
    bytes.writeUInt32BE(load, 16);
    return { more: image('uImage'), boot: { uImage: bytes } };
  }
  const fit = (size: number, load: number): Case => ({
    more: image('fit'),
    boot: { fitImage: compiled(`/ { images { kernel-1 { data = [${'00'.repeat(size)}]; load = <${load}>; }; }; };`) },
  });

  test.each<[string, Case, RegExp[]]>([
    ['a zImage that ends where the device tree starts', { boot: { zImage: Buffer.alloc(0x2000) } }, []],
    ['one byte more', { boot: { zImage: Buffer.alloc(0x2001) } }, [/Set fdt_addr_r higher/]],
    ['the same under a script', { uBoot: script, boot: { zImage: Buffer.alloc(0x2001) } }, []],
    ['a uImage at the limit', uImage(0x1000, 0x80008000), []],
    ['a uImage past it', uImage(0x1001, 0x80008000), [/"SYS_BOOTM_LEN: 0x2000"/]],
    ['a uImage that need not move', uImage(0x1001, 0x82000040), []],
    ['a uImage for the place of the device tree', uImage(16, 0x82002000), [/over its device tree/]],
    ['a FIT at the limit', fit(0x1000, 0x80008000), []],
    ['a FIT past it', fit(0x1001, 0x80008000), [/"SYS_BOOTM_LEN: 0x2000"/]],
    ['a FIT for its own place', fit(16, 0x82000000), [/over its own FIT/]],
  ])('%s', (_, given, messages) => {
    expect(errorsOf('u-boot-check', 'size', given)).toEqual(messages.map((each) => expect.stringMatching(each)));
  });
});

test('the disk waits for the checks, and only that of the size waits for the kernel', () => {
  const stages = stagesOf(`board: beaglebone-black\n${image('fit')}`);
  expect(needsOf(stages.get('disk')!)).toEqual(expect.arrayContaining(['u-boot-script', 'u-boot-check']));
  expect(needsOf(stages.get('u-boot-script')!)).toEqual(['u-boot']);
  expect(needsOf(stages.get('u-boot-check')!).sort()).toEqual(['linux', 'linux-dtbs', 'linux-image', 'u-boot']);
});

test("the BeagleBone's U-Boot takes legacy images", () => {
  expect(JSON.stringify(stagesOf('board: beaglebone-black').get('u-boot')!.inputs)).toContain('LEGACY_IMAGE_FORMAT=y');
});

test("behind the Pi's firmware, U-Boot passes on the device tree that it was given", () => {
  const manifest = `board: raspberrypi-cm4
bootloader: { raspberrypi: { options: { start: u-boot.bin } }, u-boot: { defconfig: rpi_arm64_defconfig } }`;
  expect(stagesOf(manifest).get('u-boot-script')!.inputs['env.sh']).toMatchObject({
    text: expect.stringContaining("DTBS=''"),
  });
});

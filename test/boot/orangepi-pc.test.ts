import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, checkout } from '../support/cli.js';
import { tableOf } from '../support/disks.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';
import { anHour, buildBoard, onBoard } from './board.js';

describe('orangepi-pc', () => {
  let folder: string;
  let manifest: string;
  let result: Awaited<ReturnType<typeof build>>;
  const edit = (name: string, from: string, to: string): void =>
    writeFileSync(join(folder, name), readFileSync(join(folder, name), 'utf8').replace(from, to));

  beforeAll(async () => {
    folder = folderWith();
    cpSync(join(checkout, 'test/boot/orangepi-pc'), folder, { recursive: true });
    manifest = join(folder, 'manifest.yaml');
    result = await buildBoard(manifest);
  }, anHour);

  test("the card has the boot ROM's header at 8 KiB, and the boot files in its first partition", () => {
    const image = result.output('\\.img');
    expect(readFileSync(image).toString('latin1', 8196, 8204)).toBe('eGON.BT0');
    expect(tableOf(image)).toMatchObject({ label: 'dos', partitions: [{ start: 2048, bootable: true }, {}] });
    expect(tool('mtype', ['-i', `${image}@@1M`, '::extlinux/extlinux.conf'])).toMatch(
      /append root=PARTUUID=\S+ .* console=ttyS0,115200 flavour=test\n/,
    );
  });

  test('from the card alone, it reaches a login with the environment, the overlay and the module', () =>
    onBoard(
      manifest,
      async (system, start) => {
        expect(start).toMatch(/U-Boot SPL 2025\.01[^]*no USB today[^]*Starting kernel/);
        expect(await system.ask('cat /proc/mounts')).toMatch(/^\S+ \/ ext4 rw/m);
        expect(await system.ask('cat /proc/cmdline')).toContain('flavour=test');
        expect(await system.ask('ls /proc/device-tree/soc/serial@1c28800')).toContain('test-flag');
        const load = 'modprobe greeter && cat /sys/module/greeter/parameters/greeting';
        expect(await system.ask(load)).toContain('hello from a module');
        expect(await system.ask('cat /lib/modules/*/modules.dep')).toContain('greeter.ko:');
        expect(await system.ask('cat /sys/bus/clocksource/devices/*/current_*')).toContain('arch_sys_counter');
      },
      { end: 'poweroff' },
    ));

  test('an edit to the module or the command line rebuilds neither the kernel nor U-Boot', async () => {
    edit('greeter/greeter.c', 'hello', `hello at ${Date.now()}`);
    edit('manifest.yaml', 'flavour=test', `flavour=test time=${Date.now()}`);
    const { built } = await buildBoard(manifest);
    expect(built.sort()).toEqual(['disk', 'greeter', 'linux-needs', 'rootfs', 'rootfs-ext4', 'u-boot-script']);
  });

  test('a FIT starts, with the overlay applied', async () => {
    const fit = join(folder, 'fit.yaml');
    writeFileSync(fit, 'extends: ./manifest.yaml\nkernel: { image: fit }\n');
    await onBoard(fit, async (system, start) => {
      expect(start).toContain('Loading kernel from FIT Image');
      expect(await system.ask('ls /proc/device-tree/soc/serial@1c28800')).toContain('test-flag');
    });
  });

  test("the user's script starts a uImage, with a squashfs root", async () => {
    const script = [
      'load mmc 0:1 ${kernel_addr_r} ${{ kernel-image }}',
      'load mmc 0:1 ${fdt_addr_r} ${{ kernel-dtbs }}',
      'setenv bootargs ${{ command-line }} scripted',
      'bootm ${kernel_addr_r} - ${fdt_addr_r}',
    ];
    writeFileSync(join(folder, 'boot.cmd'), script.join('\r\n'));
    const keys = `extends: ./manifest.yaml
bootloader: { u-boot: { script: ./boot.cmd } }
kernel: { image: uImage, load-address: '0x48000000' }
rootfs: { formats: [squashfs] }
disk: { partitions: { root: { rootfs: squashfs } } }
`;
    writeFileSync(join(folder, 'script.yaml'), keys);
    await onBoard(join(folder, 'script.yaml'), async (system, start) => {
      expect(start).toMatch(/Booting kernel from Legacy Image[^]*Load Address: 48000000/);
      expect(await system.ask('cat /proc/cmdline')).toMatch(/rootfstype=squashfs .* scripted/);
    });
  });

  test("a kernel that lacks the root's decompressor is named before it is compiled", async () => {
    const keys =
      'rootfs: { formats: { squashfs: { compression: zstd } } }\ndisk: { partitions: { root: { rootfs: squashfs } } }';
    writeFileSync(join(folder, 'zstd.yaml'), `extends: ./manifest.yaml\n${keys}`);
    await expect(build(join(folder, 'zstd.yaml'), ['--only', 'kernel'])).rejects.toThrow(
      "the root's zstd compression needs SQUASHFS_ZSTD, but the kernel lacks it",
    );
  });

  test('an overlay that names a missing label fails the build', async () => {
    edit('uart2.dtso', '&uart2', '&uart99');
    await expect(buildBoard(manifest)).rejects.toThrow('the overlays do not apply to sun8i-h3-orangepi-pc.dtb');
  });
});

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { compiled, tryStage } from '../../support/bootloaders.js';
import { checkout } from '../../support/cli.js';
import { mistakesOf, projectOf, stagesOf } from '../../support/projects.js';

const variants = ['', '_cd', '_x', '4', '4cd', '4x'];
const firmware = ['bootcode.bin', ...variants.flatMap((each) => [`start${each}.elf`, `fixup${each}.dat`])];
const source = Object.fromEntries(
  [...firmware.map((name) => `lib/raspi-firmware/${name}`), 'share/doc/raspi-firmware/copyright'].map((path) => [
    `usr/${path}`,
    '',
  ]),
);

const tree = (more = '', hub = ''): Buffer =>
  compiled(`/ { soc { usb: usb@7e980000 { dr_mode = "host"; ${hub} }; }; ${more} };`, '-@');
const [mainline, withHub] = [tree(), tree('', 'usb1@1 {};')];
const vendors = tree('__overrides__ { spi; i2c1; };');
const overlay = (label = 'usb'): Buffer =>
  compiled(`/plugin/; / { fragment@0 { target = <&${label}>; __overlay__ { a; }; }; __overrides__ { pin; rate; }; };`);
const led = overlay();
const boot = {
  ...Object.fromEntries(
    ['2711-rpi-4-b', '2711-rpi-400', '2711-rpi-cm4-io', '2837-rpi-zero-2-w', '2835-rpi-zero-w'].map((name) => [
      `bcm${name}.dtb`,
      mainline,
    ]),
  ),
  'bcm2837-rpi-3-b.dtb': withHub,
  'bcm2837-rpi-3-b-plus.dtb': withHub,
  'bcm2710-rpi-3-b.dtb': vendors,
  'led.dtbo': led,
  'fan.dtbo': led,
};
const plugin = '/dts-v1/;\n/plugin/;';
const ownOverlays = 'kernel: { overlays: [./led.dtso, ./fan.dtso] }';
const vendorTree = 'kernel: { dtbs: [broadcom/bcm2710-rpi-3-b] }';
const onCard = (...files: string[]): string => `disk: { partitions: { boot: { files: ['*', ${files.join(', ')}] } } }`;

/** The firmware's keys are on line 2 of the manifest. */
function card(board: string, keys = '', more = '', files: Record<string, string | Buffer> = {}) {
  const manifest = `board: raspberrypi${board}\nbootloader: { raspberrypi: { ${keys} } }\n${more}`;
  const script = readFileSync(join(checkout, 'recipes/bootloaders/raspberrypi/install.sh'), 'utf8');
  const own = { 'led.dtso': plugin, 'fan.dtso': plugin, 'a.dts': '', 'b.dts': '', ...files };
  const result = tryStage('raspberrypi', script, { manifest, files: own, boot, source });
  return { ...result, lines: readFileSync(join(result.folder, 'config.txt'), 'utf8').trimEnd().split('\n') };
}

const withFragment = (board: string, text: string, more?: string, files = {}) =>
  card(board, 'fragments: [./more.txt]', more, { 'more.txt': text, ...files });

test.each([
  ['3', '', ['kernel=Image', 'arm_64bit=1', 'core_freq=250', 'core_freq_min=250']],
  ['3', 'target: { abi: eabi }', ['kernel=zImage', 'arm_64bit=0', 'upstream_kernel=1']],
  ['3', vendorTree, ['upstream_kernel=0', 'device_tree=bcm2710-rpi-3-b.dtb']],
  ['4', '', ['enable_uart=1', 'core_freq=360', 'core_freq_min=360', 'upstream_kernel=1']],
  ['4', 'kernel: { dtbs: [./a.dts] }', ['device_tree=a.dtb']],
  ['-cm4', '', ['core_freq=360', 'device_tree=bcm2711-rpi-cm4-io.dtb']],
  ['-zero2w', '', ['arm_64bit=1', 'core_freq=250', 'device_tree=bcm2837-rpi-zero-2-w.dtb']],
  ['-zero-w', '', ['kernel=zImage', 'arm_64bit=0', 'core_freq_min=250', 'device_tree=bcm2835-rpi-zero-w.dtb']],
])('raspberrypi%s with "%s" has %j, and makes each file that it declares', (board, more, wanted) => {
  const { errors, lines, project, folder } = card(board, '', more);
  expect({ errors, lines }).toEqual({ errors: [], lines: expect.arrayContaining(wanted) });
  const declared = project.bootFiles.filter(({ stage }) => stage === 'raspberrypi');
  expect(declared.filter(({ name }) => !existsSync(join(folder, name)))).toEqual([]);
});

test.each([
  ['core_freq: 400', ['core_freq=400', 'core_freq_min=400', 'core_freq=400']],
  ['gpu_freq: 300', ['core_freq=300', 'core_freq_min=300']],
  ['hdmi_enable_4kp60: true', ['core_freq=550', 'core_freq_min=550']],
  ['force_turbo: true', []],
  ['enable_uart: false', []],
])('with %s the core clock has %j', (config, wanted) => {
  const { errors, lines } = card('4', `config: { ${config} }`);
  expect([errors, lines.filter((line) => line.startsWith('core_freq'))]).toEqual([[], wanted]);
});

test("fragments and then settings follow the board's lines, and a list gives a key several times", () => {
  const config = "config: { gpio: ['4=op,dh', 5=ip], disable_splash: true, 'hdmi_mode:1': 4, include: extra.txt }";
  const files = { 'more.txt': '[pi4]\r\narm_boost=1', 'extra.txt': '' };
  const { errors, lines } = card('4', `fragments: [./more.txt], ${config}`, onCard('./extra.txt'), files);
  expect([errors, lines.slice(lines.indexOf('[all]')).join(' ')]).toEqual([
    [],
    '[all] [pi4] arm_boost=1 [all] gpio=4=op,dh gpio=5=ip disable_splash=1 hdmi_mode:1=4 include extra.txt',
  ]);
});

test('a variant adds to the list of a key', () => {
  const manifest = 'extends: base.yaml\nbootloader: { raspberrypi: { config: { gpio: { add: [6=ip] } } } }';
  const base = "board: raspberrypi4\nbootloader: { raspberrypi: { config: { gpio: '4=op,dh' } } }";
  const { config } = projectOf(manifest, { 'base.yaml': base }).packages.get('raspberrypi')!.recipe;
  expect(config!.map(({ value }) => value.value)).toEqual(['4=op,dh', '6=ip']);
});

test('Kconfig takes no list', () => {
  expect(mistakesOf('board: orangepi-pc\nbootloader: { u-boot: { config: { FIT: [y, n] } } }')).toEqual([
    expect.stringMatching(/:2:\d+: FIT has one value/),
  ]);
});

test("the kernel's overlays lie in overlays/, and each is applied once, with the manifest's parameters", () => {
  const { errors, lines, project } = card('4', "config: { dtoverlay: 'led,pin=4', dtparam: rate=2 }", ownOverlays);
  expect(errors).toEqual([]);
  expect(lines.filter((line) => /overlay|dtparam/.test(line))).toEqual([
    'dtoverlay=fan',
    'dtoverlay=led,pin=4',
    'dtparam=rate=2',
  ]);
  expect(project.disk!.partitions[0]!.volume!.files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['overlays/led.dtbo', 'overlays/fan.dtbo']),
  );
});

const hat = { 'overlays/HAT.dtbo': led };

test.each<[string, string, string?, object?]>([
  ['4', '#dtoverlay=dwc2\ndtoverlay=\ndevice_tree=\ngpu_mem=16\nstart_x=0'],
  ['4', '[none]\ndtoverlay=a\n[all]\n[cm5]\ndtoverlay=dwc2,dr_mode=host\n[pi3]\nkernel=kernel7.img'],
  ['4', 'kernel=old.img\nkernel=Image'],
  ['4', 'dtoverlay=hat:pin=1 # the HAT', onCard('./overlays'), hat],
  ['4', 'overlay_prefix=\ndtoverlay=led', ownOverlays],
  ['4', 'os_prefix=b/\ninitramfs one,/two followkernel', onCard('./b', './two'), { 'b/one': '', two: '' }],
  ['4', 'include self.txt', onCard('./self.txt'), { 'self.txt': 'include self.txt' }],
  [
    '4',
    'dtoverlay=old',
    onCard('./overlays'),
    { ...hat, 'overlays/overlay_map.dtb': compiled('/ { old { renamed = "hat"; }; };') },
  ],
  ['3', 'dtparam=spi=on,i2c_arm', vendorTree],
  ['4', 'core_freq=500\ncore_freq_min=200', 'kernel: { command-line: console=ttyAMA0 }'],
])('raspberrypi%s takes %j', (...[board, text, more, files]) => {
  expect(withFragment(board, text, more, files).errors).toEqual([]);
});

test.each<[string, string, RegExp, string?, object?]>([
  ['4', '\ndtoverlay=dwc2,dr_mode=otg', /^more\.txt:2: .*overlays\/dwc2\.dtbo is not on the card.* usb-gadget/],
  ['4', '[pi400]\n[gpio4=1]\n dtoverlay=w1-gpio', /^more\.txt:3: .*overlays: \[w1-gpio\]/],
  ['4', '[pi3]\n[pi4]\ndevice_tree_overlay=a', /^more\.txt:3: .*a\.dtbo is not/],
  ['4', 'include extra.txt', /^extra\.txt:2: .*a\.dtbo/, onCard('./extra.txt'), { 'extra.txt': '\ndtoverlay=a' }],
  ['4', 'include extra.txt', /^extra\.txt:1: .*no effect/, onCard('./extra.txt'), { 'extra.txt': 'gpu_mem=64' }],
  ['4', 'include extra.txt', /^more\.txt:1: .*extra\.txt is not on the card/],
  ['4', 'dtoverlay=led.dtbo', /:1: .*adds "\.dtbo"/, ownOverlays],
  ['4', 'dtoverlay=led,pins=4', /:1: .*led has no parameter pins\. It has pin, rate\./, ownOverlays],
  ['4', 'dtoverlay=led\ndtoverlay=\ndtparam=pin=4', /:3: .*device tree has no parameter pin/, ownOverlays],
  ['4', 'dtparam=spi=on', /:1: .*no parameter spi\. Mainline's have none/],
  ['3', 'dtparam=spi=on,sip=on', /:1: .*no parameter sip\. Correct it/, vendorTree],
  ['4', 'dtoverlay=hat', /:1: .*the label sound/, onCard('./overlays'), { 'overlays/hat.dtbo': overlay('sound') }],
  ['4', 'kernel=kernel8.img', /:1: .*kernel8\.img is not on the card/],
  ['4', '[tryboot]\ncmdline=try.txt', /:2: .*try\.txt is not/],
  ['4', 'initramfs initrd.gz followkernel', /:1: .*: initrd\.gz is not/],
  ['4', 'device_tree=mine.dtb', /:1: .*mine\.dtb is not/],
  ['4', 'armstub=bl31.bin', /:1: .*bl31\.bin is not/],
  ['4', 'hdmi_edid_file=1', /:1: .*edid\.dat is not/],
  ['4', 'os_prefix=b/', /:1: .*no file of the card has this prefix/],
  ['4', 'start_file=start4x.elf', /:1: .*"boot-files: \[start4x\.elf\]"/],
  ['4', 'arm_64bit=0', /:1: .*the kernel is 64-bit/],
  ['3', 'core_freq=400\ncore_freq_min=400\n[pi3+]\ncore_freq=500', /:4: .*between 400 and 500 MHz/],
  ['4', `gpio=${'1,'.repeat(50)}2=ip`, /:1: .*only 98 characters/],
  ['4', '', /finds a device tree by its model's name/, 'kernel: { dtbs: [./a.dts, ./b.dts] }'],
  ['3', '', /reads only an MBR/, 'disk: { table: gpt }'],
  ['3', '', /"type: fat"/, 'disk: { partitions: { boot: { type: linux } } }'],
  ['4', '', /reads only FAT/, 'disk: { partitions: { boot: { format: ext4 } } }'],
])('raspberrypi%s refuses %j with %s', (...[board, text, message, more, files]) => {
  const { errors } = withFragment(board, text, more, files);
  expect(errors.map((line) => line.replace(/^error: /, ''))).toEqual([expect.stringMatching(message)]);
});

test('a mistake in "config" has the line of its item', () => {
  const keys = 'fragments: [./more.txt], config: { dtoverlay: [\n    led,\n    lde] }';
  expect(card('4', keys, ownOverlays, { 'more.txt': '' }).errors).toEqual([
    expect.stringMatching(/^error: manifest\.yaml:4: dtoverlay=lde: /),
  ]);
});

test('a partition that lists its files must list all that the Pi reads', () => {
  const files = 'files: [config.txt, cmdline.txt, start4.elf, fixup4.dat, Image, bcm*, led.dtbo, overlays/fan.dtbo]';
  expect(
    card('4', 'config: { gpu_mem: 16 }', `${ownOverlays}\ndisk: { partitions: { boot: { ${files} } } }`).errors,
  ).toEqual([/start4cd\.elf/, /fixup4cd\.dat/, /file: overlays\/led\.dtbo/].map((each) => expect.stringMatching(each)));
});

test("a config.txt of the user's own is checked in place of the build's", () => {
  const files = 'files: [./config.txt, cmdline.txt, start4*, fixup4*, Image, bcm*]';
  const { errors } = card('4', '', `disk: { partitions: { boot: { ${files} } } }`, { 'config.txt': '\ndtoverlay=a' });
  expect(errors).toEqual([expect.stringMatching(/^error: config\.txt:2: dtoverlay=a/)]);
});

test('"unchecked" lets a name through, and with no disk a missing file is a warning', () => {
  const config = 'config: { include: user.txt, dtoverlay: a, dtparam: b=1 }';
  expect(card('4', `${config}, options: { unchecked: user.txt a }`).errors).toEqual([]);
  const manifest = `target: { cpu: cortex-a72 }\nbootloader: { raspberrypi: { ${config}, options: { start: a.bin } } }`;
  const script = `. "${checkout}/recipes/bootloaders/raspberrypi/install.sh"`;
  expect(tryStage('raspberrypi', script, { manifest, source })).toMatchObject({
    errors: [],
    warnings: expect.stringMatching(/^include user\.txt: .*\ndtoverlay=a: .*\n$/),
  });
});

test('just the lines that can take effect are refused, whatever lies between them', () => {
  // The model that each filter leaves in force, and whether this card has it.
  const filters = { '[all]': true, '[pi4]': true, '[pi400]': true, '[pi3]': false, '[pi5]': false };
  const line = fc.constantFrom(
    ...Object.keys(filters),
    'dtoverlay=a',
    'dtoverlay=led,pin=1',
    '#dtoverlay=a',
    '',
    'é=[',
  );
  const property = fc.property(fc.array(line, { minLength: 6, maxLength: 30 }), (lines) => {
    const isLive = (index: number): boolean =>
      filters[lines.slice(0, index).findLast((each) => each in filters) ?? '[all]'];
    const wrong = lines.flatMap((each, index) => (each === 'dtoverlay=a' && isLive(index) ? [String(index + 1)] : []));
    const { errors } = withFragment('4', lines.join('\n'), ownOverlays);
    expect(errors.map((each) => /^error: more\.txt:(\d+):/.exec(each)?.[1])).toEqual(wrong);
  });
  fc.assert(property, { seed: 30, numRuns: 8 });
});

describe('usb-gadget', () => {
  const gadget = 'packages: [usb-gadget]';

  test.each(['4', '-cm4', '-zero2w', '-zero-w'])('makes the controller of raspberrypi%s a peripheral', (board) => {
    const { errors, lines, folder } = card(board, '', gadget);
    expect([errors, lines.at(-1)]).toEqual([[], 'dtoverlay=usb-peripheral']);
    const [base, applied] = ['../../boot/bcm2711-rpi-cm4-io.dtb', 'applied'].map((name) => join(folder, name));
    execFileSync('fdtoverlay', ['-i', base, '-o', applied, join(folder, 'overlays/usb-peripheral.dtbo')]);
    expect(String(execFileSync('fdtget', [applied, '/soc/usb@7e980000', 'dr_mode']))).toBe('peripheral\n');
  });

  test('is refused where a hub or another controller has the port', () => {
    expect(card('3', '', gadget).errors).toEqual([/3-b\.dtb has a hub/, /3-b-plus/].map(expect.stringMatching));
    expect(withFragment('-cm4', '[cm4]\notg_mode=1', gadget).errors).toEqual([
      expect.stringMatching(/:2: .*only a host/),
    ]);
  });

  test("brings no Pi's firmware to another board", () => {
    expect([...projectOf(`board: beaglebone-black\n${gadget}`).packages.keys()]).not.toContain('raspberrypi');
  });
});

describe('Wi-Fi and gadget mode', () => {
  const both = 'board: raspberrypi-zero2w\npackages: [busybox, raspberrypi-wifi, usb-gadget]\n';
  const interfacesOf = (more: string): string[] =>
    [...JSON.stringify(stagesOf(both + more).get('rootfs')!.inputs).matchAll(/iface (\w+ inet \w+)/g)].map(
      ([, each]) => each,
    );

  test('recompile no kernel, and state what they need of it', () => {
    const [plain, changed] = ['board: raspberrypi4', both].map((manifest) => stagesOf(manifest).get('linux-config'));
    expect(changed!.inputs['fragments/0002.config']).toEqual(plain!.inputs['fragments/0002.config']);
    expect(stagesOf(both).get('linux')).toEqual(stagesOf('board: raspberrypi-zero2w').get('linux'));
    expect(projectOf(both).kernel!.needs.map(({ symbol }) => symbol)).toEqual(
      expect.arrayContaining(['BRCMFMAC_SDIO', 'USB_DWC2_DUAL_ROLE', 'USB_CONFIGFS_NCM', 'USB_CONFIGFS_ACM']),
    );
  });

  test.each([
    ['', ['eth0 inet dhcp', 'wlan0 inet dhcp', 'usb0 inet static']],
    ['rootfs: { network: { usb0: dhcp } }', ['usb0 inet dhcp', 'wlan0 inet dhcp']],
    ['rootfs: { network: none }', []],
  ])('with "%s" have the interfaces %j', (more, wanted) => {
    expect(interfacesOf(more)).toEqual(['lo inet loopback', ...wanted]);
  });
});

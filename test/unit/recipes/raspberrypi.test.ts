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
    path.endsWith('.elf') ? '\0gpu_mem\0hdmi_mode\0' : '',
  ]),
);

const tree = (more = '', hub = ''): Buffer =>
  compiled(`/ { soc { usb: usb@7e980000 { dr_mode = "host"; ${hub} }; }; ${more} };`, '-@');
const [mainline, withHub] = [tree(), tree('', 'usb1@1 {};')];
const vendors = tree('__overrides__ { spi; i2c1; };');
const overlay = (label = 'usb'): Buffer =>
  compiled(`/plugin/; / { fragment@0 { target = <&${label}>; __overlay__ { a; }; }; __overrides__ { pin; rate; }; };`);
const led = overlay();
const fan = compiled(
  `/plugin/; / {
    fragment@0 { target-path = "/"; __overlay__ { fan: fan { temp = <1>; }; }; };
    __overrides__ {
      temp = <&fan>,"label", <&fan>,"temp:0";
      label = <&fan>,"label";
      speed = <&fan>,"speed:0{slow=1,fast=2}";
    };
  };`,
  '-@',
);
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
  'fan.dtbo': fan,
  'lid.dtbo': led,
  'child.dtbo': overlay('fan'),
  'host.dtbo': compiled('/plugin/; &usb { dr_mode = "host"; };'),
  'off.dtbo': compiled('/plugin/; &{/soc} { usb@7e980000 { status = "disabled"; }; };'),
  'four.dtb': compiled('/ { compatible = "acme,four", "brcm,bcm2711"; };'),
};
const plugin = '/dts-v1/;\n/plugin/;';
const overlays = (...names: string[]): string =>
  `kernel: { overlays: [${names.map((each) => `./${each}.dtso`).join(', ')}] }`;
const ownOverlays = overlays('led', 'fan');
const carrier = 'kernel: { dtbs: [./a.dts, broadcom/bcm2837-rpi-3-b] }';
const vendorTree = 'kernel: { dtbs: [broadcom/bcm2710-rpi-3-b] }';
const onCard = (...files: string[]): string => `disk: { partitions: { boot: { files: ['*', ${files.join(', ')}] } } }`;

/** The firmware's keys are on line 2 of the manifest. */
function card(board: string, keys = '', more = '', files: Record<string, string | Buffer> = {}) {
  const manifest = `board: raspberrypi${board}\nbootloader: { raspberrypi: { ${keys} } }\n${more}`;
  const script = readFileSync(join(checkout, 'recipes/bootloaders/raspberrypi/install.sh'), 'utf8');
  const sources = ['led', 'fan', 'lid', 'child', 'host', 'off'].map((name) => [`${name}.dtso`, plugin] as const);
  const own = { ...Object.fromEntries(sources), 'a.dts': '', 'b.dts': '', 'four.dts': '', ...files };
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
    'dtoverlay=led,pin=4',
    'dtparam=rate=2',
    'dtoverlay=fan',
  ]);
  expect(project.disk!.partitions[0]!.volume!.files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['overlays/led.dtbo', 'overlays/fan.dtbo']),
  );
});

test.each([
  ['dtoverlay=fan,temp=1', 'dtoverlay=led [all] dtoverlay=fan,temp=1 dtoverlay=lid'],
  ['[pi4]\ndtoverlay=fan', 'dtoverlay=led [all] [pi4] dtoverlay=fan [all] dtoverlay=lid'],
  [
    '[pi3]\n[EDID=A-b]\ndtoverlay=led\ndtparam=pin=1\ndtoverlay=lid',
    '[all] [pi3] [EDID=A-b] dtoverlay=led dtparam=pin=1 [all] dtoverlay=fan [pi3] [EDID=A-b] dtoverlay=lid',
  ],
  ['dtoverlay=led\ninclude lid.txt', '[all] dtoverlay=led dtoverlay=fan include lid.txt'],
  ['[pi4]\ninclude lid.txt', 'dtoverlay=led dtoverlay=fan [all] [pi4] include lid.txt'],
])('with %j the overlays keep their order, and one that is named gets no line of the build', (text, wanted) => {
  const more = `${overlays('led', 'fan', 'lid')}\n${onCard('./lid.txt')}`;
  const { errors, lines } = withFragment('3', text, more, { 'lid.txt': 'dtoverlay=lid' });
  expect([errors, lines.slice(lines.indexOf('upstream_kernel=1') + 1).join(' ')]).toEqual([[], wanted]);
});

test('a comment ends after 98 bytes', () => {
  const { errors, lines } = withFragment('4', `#${'é'.repeat(49)}force_turbo=1\ngpu_mem=64 #${'.'.repeat(99)}`);
  expect([errors, lines.slice(-2)]).toEqual([[], [`#${'é'.repeat(48)}`, 'gpu_mem=64 #'.padEnd(98, '.')]]);
});

test.each([
  ['gpio: [4=op,dh]', '4=op,dh'],
  ['gpio: [5=ip, 2,3=op,dh]', '2,3=op,dh'],
  ['gpio: { add: [4=op,dh] }', '4=op,dh'],
  ['dtoverlay: [fan,temp=1]', 'fan,temp=1'],
  ['gpio: 4=op,dh', '4=op,dh'],
  ['dtoverlay: fan,temp=1', 'fan,temp=1'],
])('"%s" is refused, since YAML cuts it', (config, whole) => {
  expect(mistakesOf(`board: raspberrypi3\nbootloader: { raspberrypi: { config: { ${config} } } }`)).toEqual([
    expect.stringContaining(`For one item, write '${whole}'`),
  ]);
});

test('items that are whole need no space between them, and a block keeps its commas', () => {
  const config = '      gpio: 4=op,dh\n      dtparam: [a=1,b=2]\n      dtoverlay: [a,b]';
  const { recipe } = projectOf(`board: raspberrypi3\nbootloader:\n  raspberrypi:\n    config:\n${config}`).packages.get(
    'raspberrypi',
  )!;
  expect(recipe.config!.map(({ value }) => value.value)).toEqual(['4=op,dh', 'a=1', 'b=2', 'a', 'b']);
});

test("U-Boot passes the firmware's tree on, unless it has a script", () => {
  const withUBoot = (keys: string): string[] =>
    card('3', `options: { start: u-boot.bin } }, u-boot: { defconfig: rpi_arm64_defconfig${keys}`, carrier, {
      'boot.cmd': 'boot',
    }).errors;
  expect(withUBoot('')).toEqual([expect.stringMatching(/never load a\.dtb/)]);
  expect(withUBoot(', script: ./boot.cmd')).toEqual([]);
});

test('a card with both firmwares may have the trees of both chips', () => {
  const trees = 'kernel: { dtbs: [broadcom/bcm2837-rpi-3-b, broadcom/bcm2711-rpi-4-b] }';
  expect(card('3', 'boot-files: [start4.elf, fixup4.dat]', trees).errors).toEqual([]);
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
  ['3', '[pi3+]\ndevice_tree=a.dtb', carrier],
  ['3', 'device_tree=a.dtb', carrier],
  [
    '4',
    '[EDID=A-b]\n[HDMI:1]\n[gpio4=1]\n[0x1234abcd]\n[board-type=0x14]\nhdmi_mode:1=4\nmy_own_key=1\ngpio=2,4-6=a0,pu',
  ],
  ['4', 'dtoverlay=fan,temp=0x10,temp=off,temp,label=hot,speed=slow', ownOverlays],
  ['4', '[pi4]\ndtoverlay=fan\n[pi400]\ndtoverlay=led', ownOverlays],
  ['4', 'cmdline=b.txt', onCard('./b.txt'), { 'b.txt': 'quiet root=/dev/sda2' }],
  ['4', 'cmdline=b.txt\ninitramfs b.txt', onCard('./b.txt'), { 'b.txt': 'quiet' }],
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
  ['3', '', /never load a\.dtb\. Add "config: { device_tree: a\.dtb }"/, carrier],
  ['3', '[pi4]\ndevice_tree=a.dtb', /never load a\.dtb/, carrier],
  ['3', '[pi3+]\ndevice_tree=a.dtb', /never load b\.dtb/, 'kernel: { dtbs: [./a.dts, ./b.dts] }'],
  ['3', '', /4-b\.dtb is for the BCM2711, .*start4\.elf/, 'kernel: { dtbs: [broadcom/bcm2711-rpi-4-b] }'],
  ['3', '', /four\.dtb is for the BCM2711/, 'kernel: { dtbs: [./four.dts] }'],
  ['4', '', /3-b\.dtb is for the BCM2710, .*bootcode\.bin/, vendorTree],
  ['4', 'dtoverlay=fan\ndtoverlay=led', /:2: .*comes after fan/, ownOverlays],
  ['4', 'dtoverlay=fan,temp=hot', /:1: .*temp takes a number/, ownOverlays],
  ['4', 'dtoverlay=fan\ndtparam=temp=60C', /:2: .*temp takes a number/, ownOverlays],
  ['4', '', /label fan of the overlay fan.*Merge the two.*__exports__ { fan; }/, overlays('fan', 'child')],
  ['4', '', /label fan, .*Correct the label/, overlays('child')],
  ['4', 'dtoverlay=w1–gpio', /:1: .*: this name has the character U\+2013[^–]*$/],
  ['4', 'dtoverlay=dwc2,dr_mode=host', /:1: .*For a host, .*dr_mode = "host"; };$/],
  [
    '4',
    'cmdline=b.txt',
    /:1: .*Add "root=PARTUUID=\S+ rootfstype=ext4 rootwait rw"/,
    onCard('./b.txt'),
    { 'b.txt': 'quiet\nroot=/dev/sda2' },
  ],
  ['4', 'include b.txt', /^b\.txt:1: .*only 98/, onCard('./b.txt'), { 'b.txt': '#'.repeat(99) }],
  ['3', '[pi3b]', /:1: .*no such filter/],
  ['3', 'gpu_mem = 64', /:1: .*Write "gpu_mem=64"/],
  ['3', 'gpu_men=64', /:1: .*Did you mean "gpu_mem"/],
  ['3', 'gpio=dh', /:1: .*pins and then their modes/],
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
  const keys = `${config}, fragments: [./more.txt], options: { unchecked: user.txt a cm3 gpu_men }`;
  expect(card('4', keys, '', { 'more.txt': 'gpu_men=1\n[cm3]' }).errors).toEqual([]);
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

  test.each([
    ['host', 'dtoverlay=host'],
    ['host', ''],
    ['off', ''],
  ])('is refused with the overlay %s and %j', (name, text) => {
    expect(withFragment('-zero2w', text, `${gadget}\n${overlays('led', name)}`).errors).toEqual([
      expect.stringMatching(`dtoverlay=${name}: .*usb-gadget needs it as a device`),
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

import fc from 'fast-check';
import { planProject } from '../../../../src/plan/plan.js';
import { pairOf } from '../../../support/certificates.js';
import { mistakesOf, projectOf } from '../../../support/projects.js';

const files = { 'a.crt': pairOf('a').certificate, 'boot.cmd': 'boot' };
const manifest = (more = '', keys = '', board = 'orangepi-pc'): string =>
  `name: gateway\nboard: ${board}\nupdate: { certificate: ./a.crt, ${keys} }\n${more}\n`;
const partitions = (text: string): string => `disk: { partitions: { ${text} } }`;
const load = (...parts: Parameters<typeof manifest>) => projectOf(manifest(...parts), files);
const layoutOf = (...parts: Parameters<typeof manifest>): string =>
  load(...parts)
    .disk!.partitions.map(({ number, name, size = 0 }) => `${number}:${name}:${size >> 20}`)
    .join(' ');
const variablesOf = (project, name: string) =>
  Object.fromEntries(project.packages.get(name).recipe.env.map((each) => [each.name, each.value.value]));

// A card in the field has these. A change here would stop its updates.
test('the default layout and identifiers never change', () => {
  expect(layoutOf()).toBe('1:boot:64 2:root-a:256 3:root-b:256 5:state:1 6:kernel-a:64 7:kernel-b:64 8:data:256');
  expect(load().update).toMatchObject({ compatible: 'gateway-orangepi-pc', rootFormat: 'erofs', tries: 3 });
  expect(variablesOf(load(), 'u-boot-fit').ROOT_B).toMatchInlineSnapshot(
    `"root=PARTUUID=d6f2a35a-03 rootfstype=erofs rootwait ro"`,
  );
});

test.each([
  ['data: { size: 1GiB }', '', /7:kernel-b:64 8:data:1024$/],
  ['', 'slot-size: 32MiB', /2:root-a:32 3:root-b:32 /],
  ['root: { size: 48MiB }', '', /2:root-a:48 3:root-b:48 /],
  ['kernel: { image: slot.itb, size: 8MiB }', '', /5:state:1 6:kernel-a:8 7:kernel-b:8 8:data/],
  ['root: false, one: { rootfs: erofs, size: 9MiB }, two: { rootfs: erofs }', '', /2:one:9 3:two:9 5:state/],
  ['logs: { format: ext4, mount: /logs, size: 9MiB, grow: true }', '', /8:data:256 9:logs:9$/],
  ['store: { format: ext4, mount: /srv, size: 9MiB, persist: true }', '', /7:kernel-b:64 8:store:9$/],
])('a layout of your own: %s %s', (own, keys, layout) => {
  expect(layoutOf(partitions(own), keys)).toMatch(layout);
});

test('a post-image script gets the bundle only if it asks, and then differs each time', () => {
  const stageOf = (keys: string) =>
    planProject(load(`post-image: { run: ls, outputs: [a], ${keys} }`)).stages.find(
      ({ name }) => name === 'post-image',
    )!;
  const [plain, asking] = [stageOf(''), stageOf('bundle: true')];
  expect([plain, asking].map(({ inputs, random }) => ['results/update-bundle.tar' in inputs, random])).toEqual([
    [false, undefined],
    [true, ['/a']],
  ]);
  expect(asking.inputs['install/0001-post-image.sh']).toMatchObject({
    text: expect.stringContaining('append update.raucb update-bundle bundle'),
  });
  expect(mistakesOf('board: orangepi-pc\npost-image: { run: ls, bundle: true }').join()).toContain('makes no bundle');
});

test('U-Boot, the kernel and RAUC agree on the partitions of any layout', () => {
  const parts = [
    ...['root: { rootfs: erofs }', 'k: { image: slot.itb }', 's: { image: slots.env }', 'data: { size: 9MiB }'],
    ...['x: { size: 1MiB }', 'y: { size: 2MiB }'],
  ];
  const layouts = fc.shuffledSubarray(parts).filter((each) => each.includes(parts[0]!));
  fc.assert(
    fc.property(layouts, fc.constantFrom('mbr', 'gpt'), (own, table) => {
      const written = own.join(', ').replace('root:', 'system:');
      const project = load(`disk: { table: ${table}, partitions: { root: false, ${written} } }`, '', 'qemu-aarch64');
      const holding = (title: RegExp) => project.disk!.partitions.filter(({ image }) => title.test(image?.title ?? ''));
      const [[state], [kernelA, kernelB], [a, b]] = [holding(/slots.env/), holding(/slot.itb/), holding(/root image/)];
      expect(variablesOf(project, 'u-boot-slots')).toMatchObject({
        STATE: `${state.number}`,
        KERNEL_A: `${kernelA.number}`,
        KERNEL_B: `${kernelB.number}`,
      });
      expect(variablesOf(project, 'u-boot-fit')).toMatchObject({
        ROOT_A: expect.stringContaining(`PARTUUID=${a.id} `),
        ROOT_B: expect.stringContaining(`PARTUUID=${b.id} `),
      });
      expect(variablesOf(project, 'update-slots').PARTITIONS).toBe(
        `state=${state.number} kernel-a=${kernelA.number} kernel-b=${kernelB.number} root-a=${a.number} root-b=${b.number}`,
      );
      expect([a.size, kernelA.size]).toEqual([b.size, kernelB.size]);
      expect(project.storage!.store!.point).toBe('/data');
    }),
    { seed: 32, numRuns: 20 },
  );
});

test('the shared partition holds nothing of a slot', () => {
  const held = load().disk!.partitions[0]!.volume!.files.map(({ path }) => path);
  expect(held).toContain('boot.scr');
  expect(held.filter((path) => /zImage|slot|extlinux/.test(path))).toEqual([]);
});

test.each([
  ...['qemu-aarch64', 'qemu-riscv64', 'beaglebone-black', 'raspberrypi3', 'raspberrypi4'],
  ...['raspberrypi-cm4', 'raspberrypi-zero-w', 'raspberrypi-zero2w'],
])('%s takes "update" alone', (board) => {
  const project = load('', '', board);
  expect(project.disk!.partitions[0]!.volume!.files.map(({ path }) => path)).toContain('boot.scr');
  const names = planProject(project).stages.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['u-boot', 'u-boot-slots', 'u-boot-fit', 'rauc', 'rootfs-erofs']));
});

test('a partition that is named like one slot is told the name of both', () => {
  expect(mistakesOf(manifest(partitions('root-a: { size: 9MiB }')), files).join()).toContain('call this one "root"');
});

test('/etc, and a folder that only starts like one of the release, may be kept', () => {
  expect(mistakesOf(manifest('rootfs: { persist: [/etc, /usr/lib/modules-load.d] }'), files)).toEqual([]);
});

test('"update: false" gives the plain card back', () => {
  const project = projectOf('extends: ./base.yaml\nupdate: false\n', { ...files, 'base.yaml': manifest() });
  expect(project.disk!.partitions.map(({ name }) => name)).toEqual(['boot', 'root']);
  expect(project.rootfs!.formats.map(({ name }) => name)).toEqual(['ext4']);
});

test.each([
  [manifest('', '', 'pc'), /3:1: RAUC cannot switch slots .* through systemd-boot.*needs u-boot/],
  [manifest('', '', 'vexpress-a9'), /3:1: there is no bootloader/],
  [manifest('bootloader: { u-boot: { script: ./boot.cmd } }'), /4:\d+: "update" writes the script/],
  [manifest('kernel: { command-line: root=/dev/sda }'), /Take root=\/dev\/sda out/],
  [manifest('kernel: { image: fitImage }'), /4:\d+: .*FIT of its own/],
  [manifest(partitions('a: { rootfs: erofs }, b: { rootfs: erofs }')), /4:\d+: root, a and b hold.*"root: false"/],
  [manifest(partitions('root: { size: 9MiB }, b: { rootfs: erofs, size: 8MiB }')), /4:\d+: root has another "size"/],
  [manifest(partitions('root: { size: 9MiB }'), 'slot-size: 8MiB'), /3:\d+: the partition root has another "size"/],
  [manifest(partitions('root: { grow: true }')), /4:\d+: a slot keeps its size/],
  [manifest(partitions('state: { size: 1MiB }')), /4:\d+: "update" adds a partition state too/],
  [manifest(partitions('data: { format: vfat, mount: /data }')), /3:1: nothing would outlast an update/],
  [manifest('rootfs: { persist: [/lib/modules] }'), /4:\d+: an update must replace \/lib\/modules/],
  [manifest('rootfs: { persist: [/usr/lib/rauc/keyring.pem] }'), /4:\d+: an update must replace \/usr\/lib\/rauc/],
  [manifest(partitions('m: { format: ext4, mount: /usr/lib/modules }')), /4:\d+: an update must replace/],
  [manifest('rootfs: { persist: [/etc/a] }\nkernel: { command-line: root=/dev/vda2 }'), /3:1: each slot names/],
  [manifest('rootfs: { persist: [/etc/a] }', 'tries: 0'), /3:\d+: .*9/],
  [manifest('verified-boot: true'), /4:\d+: .*Give it "certificate"/],
  [manifest('packages: { a: { source: { ref: v2 }, build: make } }'), /4:\d+: a source needs "path"/],
  [manifest('', 'tries: 10'), /3:\d+: .*9/],
  [manifest('', 'compatible: "a\\nbootloader=noop"'), /3:\d+: .*a name of up to 128/],
])('a mistake is found at its place: %#', (text, message) => {
  expect(mistakesOf(text, files)).toEqual([expect.stringMatching(message)]);
});

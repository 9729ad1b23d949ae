import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../../support/cli.js';
import { folderWith } from '../../support/folders.js';
import { stagesOf } from '../../support/projects.js';

const shipped = (path: string): string => readFileSync(join(checkout, path), 'utf8');

describe("the device's script", () => {
  const board = 'sys/kernel/config/usb_gadget/board';

  /** Runs it with a folder in the place of the root. */
  function start(storage: string, files: Record<string, string> = {}) {
    const top = folderWith({
      'etc/usb-gadget.conf': `ETHERNET=ecm SERIAL=data STORAGE=$TOP${storage}`,
      'etc/machine-id': '1',
      'sys/class/udc/dwc2': '',
      'dev/kmsg': '',
      [`${board}/UDC`]: '',
      ...files,
    });
    const script = shipped('recipes/packages/hardware/usb-gadget/files/usb-gadget.sh')
      .replace(/(?<![\w/}$])\/(sys|proc|etc|dev(?!\/null))\//g, `${top}$&`)
      .replace('mount -t', ':');
    const { status } = spawnSync('sh', ['-c', script], { env: { ...process.env, TOP: top } });
    const read = (path: string): string => readFileSync(join(top, path), 'utf8');
    const functions = readdirSync(join(top, board, 'configs/c.1')).filter((name) => name.endsWith('.usb0'));
    return { status, functions, controller: read(`${board}/UDC`), console: read('dev/kmsg') };
  }

  test.each([
    ['/disk.img', { [`${board}/functions/mass_storage.usb0/lun.0/file`]: '' }, /^$/],
    ['/none.img', {}, /^<3>usb-gadget: \S+\/none\.img is not there/],
    ['/disk.img', {}, /^<3>usb-gadget: the kernel does not take \S+\/disk\.img/],
  ])('starts every function with the storage %s and %j', (storage, files, message) => {
    expect(start(storage, { 'disk.img': '', ...files })).toEqual({
      status: 0,
      functions: ['acm.usb0', 'ecm.usb0', 'mass_storage.usb0'],
      controller: 'dwc2\n',
      console: expect.stringMatching(message),
    });
  });
});

describe('modules that "remove" takes out', () => {
  const folder = 'lib/modules/6.1';
  const files = ['modules.dep', 'modules.alias', 'kernel/usb_f_ncm.ko.xz', 'kernel/other.ko'];

  /** The stage's `remove` and depmod have stand-ins, since this machine may lack their programs. */
  function after(pattern: string) {
    const top = folderWith(Object.fromEntries(files.map((name) => [`root/${folder}/${name}`, ''])));
    const script = `${shipped('images/scripts/rootfs/modules.sh')}
      remove() { find "$ROOTFS" -type f -print0 | grep -zE "$1" | tee -a "$REMOVED" | xargs -0 -r rm; }
      depmod() { echo "depmod $3"; touch "$2/lib/modules/$3/modules.alias"; }
      remove "$0"; index_modules "$0"; needs_modules usb-gadget built_in usb_f_ncm`;
    const env = { ...process.env, ROOTFS: `${top}/root`, REMOVED: `${top}/removed` };
    const { status, stdout, stderr } = spawnSync('sh', ['-ec', script, pattern], { env, encoding: 'utf8' });
    return { status, stdout, stderr, hasAliases: existsSync(join(top, 'root', folder, 'modules.alias')) };
  }

  test.each([
    ['/lib/modules', 'usb_f_ncm.ko'],
    ['usb_f_ncm', 'usb_f_ncm.ko'],
    ['modules.dep', 'modules.dep'],
  ])('fail the build if %s matches what a package needs', (pattern, lost) => {
    expect(after(pattern)).toMatchObject({ status: 1, stderr: expect.stringContaining(`usb-gadget needs ${lost} in`) });
  });

  test("leave depmod's lists, and a list that was removed stays out", () => {
    expect(after('other.ko|modules.alias')).toEqual({
      status: 0,
      stdout: 'depmod 6.1\n',
      stderr: '',
      hasAliases: false,
    });
    expect(after('nothing')).toEqual({ status: 0, stdout: '', stderr: '', hasAliases: true });
  });

  test('are looked for by the gadget and by Wi-Fi', () => {
    const manifest = 'board: raspberrypi4\npackages: [busybox, usb-gadget, raspberrypi-wifi]\nrootfs: { remove: [/a] }';
    const inputs = JSON.stringify(stagesOf(manifest).get('rootfs')!.inputs);
    for (const each of [/index_modules/, /gadget [\w -]*libcomposite/, /usb_f_ncm/, /usb_f_acm/, /wifi brcmfmac/]) {
      expect(inputs).toMatch(each);
    }
    expect(inputs).not.toMatch(/usb_f_ecm|usb_f_mass_storage/);
  });
});

import { join } from 'node:path';
import { stringify } from 'yaml';
import { folderWith } from '../support/folders.js';
import { anHour, boot, manifest } from './board.js';

test(
  'with a merged /usr and a time zone, mdev gives devices their groups at the start and later',
  async () => {
    const rootfs = {
      'device-manager': 'mdev',
      'merged-usr': true,
      timezone: 'Europe/Paris',
      devices: { '/dev/ttyAMA2': { type: 'char', major: 204, minor: 66, mode: '0600', owner: 'app' } },
    };
    const folder = folderWith({ 'manifest.yaml': stringify({ extends: manifest, rootfs }) });
    const system = boot(join(folder, 'manifest.yaml'), 'squashfs');
    const modes = async (paths) => (await system.ask(`stat -c "%a %U:%G" ${paths}`)).match(/^\d+ \S+/gm);
    try {
      expect(await system.logIn()).not.toMatch(/failed to start|Read-only file system|not found|can't |mdev.conf/);
      expect(await modes('/dev/null /dev/mmcblk0 /dev/ttyAMA3 /dev/ttyAMA2')).toEqual([
        '666 root:root',
        '660 root:disk',
        '660 root:dialout',
        '600 app:root',
      ]);
      await system.ask('rm /dev/ttyAMA3; echo add >/sys/class/tty/ttyAMA3/uevent; sleep 3');
      expect(await modes('/dev/ttyAMA3')).toEqual(['660 root:dialout']);
      expect(await system.ask('readlink /lib; lsmod')).toMatch(/^usr\/lib.*^dummy /ms);
      expect(await system.ask('date -d @1750000000 +%H:%M%Z')).toMatch(/^17:06CEST/);
      system.type('poweroff');
      expect(await system.ended).toBe(0);
    } finally {
      system.child.kill();
    }
  },
  anHour,
);

// Mounts, checks, what is kept, and shutdown: the same under each init system, over several starts of one card.
import fc from 'fast-check';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { bedManifest, type InitSystem, initSystems } from './bed.js';
import { anHour, boot } from './board.js';
import { build } from '../support/cli.js';

/** With no bootloader, a clock that has no battery, and a machine that starts again on the same disk. */
const quickStart = {
  bootloader: { 'u-boot': false, 'trusted-firmware': false },
  qemu: {
    machine: 'virt',
    memory: '256MiB',
    'load-kernel': true,
    'command-line': 'quiet',
    args: ['-cpu', 'cortex-a53', '-device', 'virtio-rng-device', '-rtc', 'base=1970-01-02', '-action', 'reboot=reset'],
  },
};
const users = { root: { password: '', 'open-to-network': true }, app: { uid: 1000 } };

/** A board that the tests of one `describe` share. */
function board(init: InitSystem, keys: Parameters<typeof bedManifest>[1], files: Record<string, string> = {}) {
  let system: ReturnType<typeof boot>;
  const card = {
    /** What the console showed from the last shutdown until the login. */
    console: '',
    async logIn(): Promise<void> {
      // On a busy machine, systemd may need longer than one wait.
      const login = () => system.until(/bed login: /);
      card.console = String(await login().catch(login));
      system.type('root');
      await system.until(/root@bed:~# /);
    },
    /** What the command printed. */
    async run(line: string): Promise<string> {
      const answer = String(await system.ask(`{ ${line}; } 2>&1 | cat`));
      return stripVTControlCharacters(answer.slice(0, answer.lastIndexOf('root@bed'))).trim();
    },
    type: (line: string): void => void system.type(line),
    until: (pattern: RegExp) => system.until(pattern),
    async restart(): Promise<void> {
      system.type('reboot');
      await card.logIn();
    },
    /** QEMU's monitor resets the machine, which loses all that it has not written to the disk. */
    async cutPower(): Promise<void> {
      system.child.stdin.write('\x01csystem_reset\n');
      await system.until(/system_reset[^]*\(qemu\) /);
      system.child.stdin.write('\x01c');
    },
  };
  beforeAll(async () => {
    const manifest = bedManifest(init, { ...quickStart, ...keys }, files);
    await build(manifest, ['--only', 'kernel', '--only', 'disk']);
    system = boot(manifest);
    await card.logIn();
  }, 2 * anHour);
  afterAll(() => void system?.child.kill());
  return card;
}

describe.each(initSystems)('under %s', (init) => {
  describe('a read-only root with data partitions', () => {
    const fstab = `
      /data/shared /srv none bind,ro 0 0
      /data/swapfile none swap nofail 0 0
      /dev/vda6 none swap pri=7 0 0
      tmpfs /run/app/cache tmpfs size=1m 0 0
      tmpfs /opt/scratch tmpfs size=2m 0 0
      tmpfs /tmp tmpfs size=3m 0 0
      LABEL=data /data ext4 nodev,commit=9 0 0
      LABEL=absent /mnt/absent ext4 nofail,x-systemd.device-timeout=5 0 2
      /data/disk.img /mnt/image ext2 loop,nofail 0 0
    `;
    const card = board(
      init,
      {
        packages: { dropbear: null },
        rootfs: {
          users,
          formats: ['squashfs'],
          overlays: ['./overlay'],
          persist: ['/etc/app.conf', '/home/app', '/opt/state'],
          permissions: {
            '/data': { owner: 'app', group: 'app', mode: '0750' },
            '/run/app': { owner: 'app', mode: '0710' },
            '/opt/scratch': { owner: 'app', mode: '0700' },
            '/opt/state': { owner: 'app', mode: '0700' },
          },
        },
        disk: {
          table: 'gpt',
          partitions: {
            root: { rootfs: 'squashfs' },
            data: { format: 'ext4', size: '32MiB', mount: '/data' },
            state: { format: 'ext4', size: '8MiB', mount: '/var' },
            logs: { format: 'vfat', size: '4MiB', mount: '/data/logs' },
            swap: { type: 'swap', size: '4MiB' },
          },
        },
      },
      {
        'overlay/etc/fstab': fstab,
        'overlay/etc/app.conf': 'first\n',
        'overlay/data/shared/word': 'shared\n',
        'overlay/opt/scratch/.word': 'scratch\n',
        'overlay/run/app/word': 'run\n',
        // It has no "stop", leaves its session, and needs two seconds to write its last words.
        'overlay/etc/init.d/S70recorder': `#!/bin/sh
          [ "$1" != start ] || setsid sh -c 'trap "sleep 2; echo last words; exit" TERM; while :; do sleep 1; done' >>/data/recording 2>&1 </dev/null &
        `,
      },
    );
    const mountOf = (point: string): Promise<string> => card.run(`grep ' ${point} ' /proc/mounts | tail -n 1`);
    const identity = 'cat /etc/machine-id /etc/app.conf /opt/state/word; cksum /etc/dropbear/*_key';

    test('the start complains of nothing', () => {
      // systemd names the lines whose sources are absent, and a module that it can do without.
      const others = card.console.replace(/.*(absent|swapfile|mnt\/image|autofs4).*/g, '');
      expect(others).not.toMatch(/storage:|fail|error|can't|not found|Read-only file system/i);
    });

    test("a partition takes the options of the overlay's line, and comes before the bind that needs it", async () => {
      expect(await mountOf('/data')).toMatch(/ ext4 rw,nodev,noatime,commit=9/);
      expect(await card.run('cat /srv/word; touch /srv/other')).toMatch(/^shared\n.*Read-only file system$/);
      expect(await mountOf('/data/logs')).toContain(' vfat rw');
      expect(await mountOf('/tmp')).toContain('size=3072k');
    });

    test('a partition and a tmpfs take the owner, mode and content of the folder that they cover', async () => {
      expect(await card.run('stat -c "%U %a" /data /opt/scratch /run/app /tmp')).toBe(
        'app 750\napp 700\napp 710\nroot 1777',
      );
      expect(await card.run('cat /opt/scratch/.word /run/app/word')).toBe('scratch\nrun');
      expect(await mountOf('/opt/scratch')).toContain('size=2048k');
      expect(await mountOf('/run/app/cache')).toContain('size=1024k');
      expect(await card.run("su app -c 'touch /data/mine /home/app/mine /opt/state/mine && echo written'")).toBe(
        'written',
      );
    });

    test('with /var on a partition, its run, lock and log are still in memory', async () => {
      expect(await card.run('stat -f -c %T /var /var/run/ /var/lock/ /var/log/')).toBe(
        'ext2/ext3\ntmpfs\ntmpfs\ntmpfs',
      );
    });

    test('each writable partition was checked once, and the swap partition is on', async () => {
      expect(await card.run('cat /run/fsck.log')).toMatch(/^state: clean.*\ndata: clean.*\nfsck.fat[^]*clusters$/);
      expect(await card.run('cat /proc/swaps')).toMatch(/\/dev\/vda6\s+partition\s+4092\s+\d+\s+7/);
    });

    test('the clock is not before the time of the image', async () => {
      expect(Number(await card.run('date +%Y'))).toBeGreaterThanOrEqual(2025);
    });

    test('a shutdown waits for every process, and leaves every file system clean', async () => {
      await card.run(
        'cd /data; dd if=/dev/zero of=swapfile bs=1M count=2; chmod 600 swapfile; mkswap swapfile; swapon swapfile; ' +
          'dd if=/dev/zero of=disk.img bs=1M count=2; mke2fs -F disk.img; mount -t ext4 -o loop disk.img /mnt/image; ' +
          'echo looped >/mnt/image/word; echo second >/etc/app.conf; echo kept >/opt/state/word; ' +
          'dropbearkey -t ed25519 -f /etc/dropbear/dropbear_ed25519_host_key; date -s 2031-02-03',
      );
      const before = await card.run(identity);
      const seed = await card.run('cksum /data/.persist/v1/seed/*');
      card.type('setsid sh -c \'trap "" TERM HUP; exec sleep 999\' >/data/logs/stubborn 2>&1 </dev/null &');
      await card.restart();
      expect(card.console).not.toMatch(/busy|recovering journal|Dirty bit|not properly unmounted|mounting unchecked/);
      expect(await card.run('tail -n 1 /data/recording; cat /mnt/image/word')).toBe('last words\nlooped');
      expect(await card.run('cat /proc/swaps')).toContain('/data/swapfile');

      expect(before).toMatch(/^[\da-f]{32}\nsecond\nkept\n\d+ \d+ \/etc\/dropbear\/dropbear_ed25519_host_key$/);
      expect(await card.run(identity)).toBe(before);
      expect(await card.run('date +%F')).toBe('2031-02-03');
      expect(await card.run('cksum /data/.persist/v1/seed/*')).not.toBe(seed);
    });

    test('a first copy that was cut short is made again', async () => {
      await card.run('echo kept >/opt/state/word; cd /data/.persist/v1/paths; mv %etc%app.conf %etc%app.conf.partial');
      await card.restart();
      expect(await card.run('cat /etc/app.conf /opt/state/word')).toBe('first\nkept');
    });

    test('on a full partition, what was kept is there, and what is new is in memory', async () => {
      await card.run(
        'echo kept >/opt/state/word; mv /data/.persist/v1/paths/%etc%app.conf /data/old; cat /dev/zero >/data/full; sync; cat /dev/zero >>/data/full',
      );
      await card.restart();
      expect(card.console).toContain('changes to /etc/app.conf will not be kept on /data');
      expect(await card.run('echo more >>/etc/app.conf; cat /etc/app.conf /opt/state/word; rm /data/full')).toBe(
        'first\nmore\nkept',
      );
    });

    test("files that the partition's owner has put in the place of the kept ones are not used", async () => {
      await card.run(
        "su app -c 'cd /data; mv .persist gone; mkdir -p .persist/v1/paths; echo planted >.persist/v1/paths/%etc%app.conf'",
      );
      await card.restart();
      expect(await card.run('cat /etc/app.conf')).toBe('first');
    });

    test('without its data partition, the board still starts, and the kept paths are writable', async () => {
      await card.run('sync; mount -o remount,ro /data; dd if=/dev/zero of=/dev/vda3 bs=1M count=1 conv=fsync');
      await card.cutPower();
      await card.logIn();
      expect(card.console).toContain('changes to /opt/state will not be kept on /data');
      expect(await card.run('touch /opt/state/new /etc/dropbear/new && ls -A /data/shared; ls /srv')).toBe('word');
    });
  });

  describe('a read-only root with only FAT', () => {
    const card = board(init, {
      packages: { dropbear: null },
      rootfs: { users, formats: ['squashfs'] },
      disk: { partitions: { boot: { mount: '/boot' }, root: { rootfs: 'squashfs' } } },
    });

    test('host keys and the machine id are kept with their modes, and no other user can read them', async () => {
      const identity = 'cat /etc/machine-id; cksum /etc/dropbear/key; stat -c %a /etc/dropbear/key';
      const before = await card.run(`dropbearkey -t ed25519 -f /etc/dropbear/key >/dev/null 2>&1; ${identity}`);
      expect(before).toMatch(/^[\da-f]{32}\n\d+ \d+ \S+\n600$/);
      await card.restart();
      expect(await card.run(identity)).toBe(before);
      expect(await card.run("su app -c 'find /boot/.persist /run/storage -type f 2>/dev/null'")).toBe('');
    });
  });

  describe('a writable root with a program that writes to /data', () => {
    const writer = `#!/bin/sh
      while :; do
        for i in 1 2 3 4 5 6 7 8; do for folder in /data/work /var/lib/work /boot/work; do
          mkdir -p $folder/$i && dd if=/dev/urandom of=$folder/$i/new bs=16k count=$i 2>/dev/null && mv $folder/$i/new $folder/$i/file
        done; done
        sync
        rm -r /data/work/$((RANDOM % 8 + 1))
      done`;
    const card = board(
      init,
      {
        packages: { busybox: { services: { writer: 'sh /opt/writer.sh' } } },
        rootfs: { users, overlays: ['./overlay'], persist: ['/etc/app'] },
        disk: { partitions: { boot: { mount: '/boot' }, data: { format: 'ext4', size: '16MiB', mount: '/data' } } },
      },
      { 'overlay/opt/writer.sh': writer, 'overlay/etc/app/word': 'kept\n' },
    );
    const state = 'cat /etc/machine-id /etc/app/word; grep -cE " /(data|boot)? (ext4|vfat) rw" /proc/mounts';

    test('a shutdown leaves the root clean', async () => {
      await card.restart();
      expect(card.console).not.toMatch(/busy|recover|Dirty bit|storage:/);
    });

    test(
      'after each of 20 power cuts, it starts with its file systems checked and mounted',
      async () => {
        const before = await card.run(state);
        expect(before).toMatch(/^[\da-f]{32}\nkept\n3$/);
        for (const wait of fc.sample(fc.integer({ min: 0, max: 3000 }), { seed: 20, numRuns: 20, unbiased: true })) {
          await sleep(wait);
          await card.cutPower();
          // Every fourth cut or so is followed by one in the middle of the start.
          if (wait % 4 === 0) {
            await card.until(/rootfs: /);
            await card.cutPower();
          }
          await card.logIn();
          expect(await card.run(state)).toBe(before);
          expect(await card.run('cat /run/fsck.log')).toMatch(/^rootfs: [^]*^fsck.fat[^]*^data: /m);
          expect(await card.run('dmesg | grep -E "(EXT4|FAT)-fs.*([eE]rror|corrupt)"')).toBe('');
        }
      },
      anHour,
    );

    test('a damaged root and data partition are repaired', async () => {
      // The kernel notes an error in the superblock, as it does when it finds one.
      await card.run(
        'for device in vda2 vda3; do echo test >/sys/fs/ext4/$device/trigger_fs_error; done; sleep 1; sync',
      );
      await card.restart();
      expect(card.console).toMatch(
        /rootfs contains a file system with errors[^]*data contains a file system with errors/,
      );
      expect(await card.run(state)).toMatch(/kept\n3$/);
    });
  });
});

import { spawn } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, checkout } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';

export const manifest = join(checkout, 'examples/qemu-arm/manifest.yaml');
export const anHour = 60 * 60 * 1000;

/** Boots a root image, or else what the board starts from, and talks to its console. */
export function boot(manifest, format?: string, more: string[] = []) {
  const flags = [...(format ? ['--format', format] : []), ...more];
  const child = spawn(process.execPath, [
    `${checkout}bin/embtk-docker.js`,
    'run',
    manifest,
    '--boot',
    '--root-shell',
    ...flags,
  ]);
  const ended = new Promise((resolve) => child.on('close', resolve));
  let unread = '';
  let onText = () => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      if (process.env.CONSOLE_LOG) appendFileSync(process.env.CONSOLE_LOG, text);
      unread += text.replaceAll('\r', '');
      onText();
    });
  }
  const until = (pattern) =>
    new Promise((resolve, reject) => {
      const giveUp = () => reject(new Error(`the console never showed ${pattern}:\n${unread}`));
      const timer = setTimeout(giveUp, 3 * 60 * 1000).unref();
      ended.then(giveUp);
      onText = () => {
        if (!pattern.test(unread)) return;
        clearTimeout(timer);
        resolve(unread);
        unread = '';
      };
      onText();
    });
  const type = (line) => child.stdin.write(`${line}\n`);
  // The echo of the command is cut off, so that it cannot satisfy a test.
  const ask = async (line) => {
    type(`echo BEGIN; ${line}`);
    return (await until(/\nBEGIN\n[^]*root@[\w-]+:~# /)).split('\nBEGIN\n')[1];
  };
  /** Gives what the console showed before the login. */
  const logIn = async () => {
    const start = await until(/\n[\w-]+ login: /);
    // A late kernel message would land in the middle of an answer.
    await ask('dmesg -n 1');
    // The shell that lets a locked root in says this.
    return start.replace("can't access tty", '');
  };
  return { child, ended, logIn, type, ask, until };
}

// With no password, a board starts exactly as it ships.
const login = "rootfs: { users: { root: { password: '' } } }\n";
const firmware =
  'name: board\nextends: login.yaml\ntoolchain: { compiler: clang, libc: musl, languages: [c] }\npackages: [busybox]\n';
export const manifestOf = (keys: string): string =>
  join(folderWith({ 'login.yaml': login, 'manifest.yaml': firmware + keys }), 'manifest.yaml');
export const buildBoard = (manifest: string, flags: string[] = []) =>
  build(manifest, ['--only', 'kernel', '--only', 'disk', ...flags]);

type System = ReturnType<typeof boot>;

/** Powers off. The kernel must have closed each ext4 file system by its last line. Not every machine can cut its power. */
async function powerOff(system: System): Promise<void> {
  // A bind lists its device again.
  const mounted = [...new Set((await system.ask('cat /proc/mounts')).match(/^\S+(?= \S+ ext4 rw)/gm))];
  system.type('dmesg -n 7; poweroff');
  const end = await system.until(/reboot: (Power down|Power off not available|System halted)/);
  expect(end.match(/EXT4-fs \(\S+\): (unmounting filesystem|re-mounted \S+ ro)/g) ?? []).toHaveLength(mounted.length);
  expect(end).not.toMatch(/busy|can't /);
}

/** Logs in on the board, which must have found its network, and gives `look` what the console showed until then. */
export async function onBoard(
  manifest: string,
  look: (system: System, start: string) => Promise<void>,
  { network = true, sockets = true, end = 'reboot' } = {},
): Promise<void> {
  const system = boot(manifest);
  try {
    const start = await system.logIn();
    // The system log and the loopback interface need a kernel with sockets.
    if (sockets) expect(start).not.toMatch(/failed to start|Read-only file system/);
    const address = 'for i in $(seq 30); do ip addr show eth0 | grep "inet " && break; sleep 1; done';
    if (network) expect(await system.ask(address)).toContain('inet 10.0.2.15/24');
    await look(system, start);
    if (end === 'poweroff') return await powerOff(system);
    system.type('reboot');
    expect(await system.ended).toBe(0);
  } finally {
    system.child.kill();
  }
}

/** A file of the FAT partition at 1 MiB, as mtools reads it. */
export function fromCard(image: string, name: string): Buffer {
  const copy = join(folderWith(), 'copy');
  tool('mcopy', ['-i', `${image}@@1M`, `::${name}`, copy]);
  return readFileSync(copy);
}

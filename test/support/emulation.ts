import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadHostImage } from '../../src/load/catalogue/host-image.js';
import { Downloads } from '../../src/fetch/downloads.js';
import { readSettings } from '../../src/base/system/settings.js';
import { checkout } from './cli.js';
import { folderWith } from './folders.js';
import { startPodman } from './podman.js';

const holders = [];
afterAll(() => holders.forEach((holder) => holder.stdin.end()));

const which = (name) => execFileSync('sh', ['-c', 'command -v "$0"', name], { encoding: 'utf8' }).trim();
const escaped = (hex) => hex.replaceAll(' ', '').replace(/../g, '\\x$&');

/** The start of an x86-64 program. */
const magic = escaped('7f454c46 020101 00 0000000000000000 0200 3e00');
const mask = escaped('ffffffff ffffff 00 ffffffffffffffff feff ffff');

/** A copy that the magic does not match, by a byte of padding, so that it runs as if it were the machine's own kind. */
function nativeCopy(program, copy) {
  const bytes = readFileSync(program);
  bytes[15] = 1;
  writeFileSync(copy, bytes, { mode: 0o755 });
  return copy;
}

/** The host image's own. Debian 12's QEMU 7.2 crashes when a QEMU that it runs gets a signal. */
async function unpackQemu(folder) {
  const { packages } = loadHostImage().groups.get('qemu-user');
  const settings = readSettings();
  const downloads = new Downloads({ ...settings, folder: settings.downloadFolder });
  const deb = await downloads.fetch(packages.find((pin) => pin.apt.name === 'qemu-user'));
  execFileSync('sh', ['-c', 'dpkg-deb --fsys-tarfile "$0" | tar -x ./usr/bin/qemu-x86_64', deb], { cwd: folder });
  return join(folder, 'usr/bin/qemu-x86_64');
}

/** A user namespace with its own binfmt_misc at `folder`, which leaves the machine's alone. It needs Linux 6.7. */
async function userNamespace(folder) {
  const script = 'echo; read -r _; mount -t binfmt_misc none "$0" && echo mounted || echo; read -r _';
  const holder = spawn('unshare', ['--user', '--mount', 'sh', '-c', script, folder], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  holders.push(holder);
  const line = async () => String(await Promise.race([once(holder.stdout, 'data'), once(holder, 'exit')]));
  await line();
  for (const map of ['uid_map', 'gid_map']) writeFileSync(`/proc/${holder.pid}/${map}`, '0 0 65536');
  holder.stdin.write('\n');
  if ((await line()) !== 'mounted\n') throw new Error('This kernel gives a user namespace no binfmt_misc of its own.');
  return holder.pid;
}

/**
 * A private Podman whose containers start x86-64 programs through binfmt_misc, as those of an ARM machine do. It needs
 * root. `emulate` chooses the interpreter and its flags: `qemu`, `translator`, or with no words none.
 */
export async function startEmulatingEngine() {
  const [folder, mountPoint] = [folderWith(), folderWith()];
  const holder = await userNamespace(mountPoint);
  const table = `/proc/${holder}/root${mountPoint}`;
  const runc = nativeCopy(which('runc'), join(folder, 'native-runc'));
  const runtime = join(folder, 'runc');
  writeFileSync(runtime, `#!/bin/sh\nexec ${which('nsenter')} --user --target ${holder} ${runc} "$@"\n`, {
    mode: 0o755,
  });
  const translator = join(folder, 'translator');
  execFileSync('gcc', ['-O1', '-static-pie', '-o', translator, `${checkout}test/fixtures/emulation/translator.c`]);
  const interpreters = {
    qemu: nativeCopy(await unpackQemu(folder), join(folder, 'qemu')),
    translator: nativeCopy(translator, translator),
  };
  const emulate = (interpreter, flags) => {
    writeFileSync(`${table}/status`, '-1');
    if (interpreter)
      writeFileSync(`${table}/register`, `:amd64:M::${magic}:${mask}:${interpreters[interpreter]}:${flags}`);
  };
  return { ...(await startPodman({ runtime })), emulate };
}

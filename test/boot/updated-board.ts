// A product with "update" on an emulated board: its releases, and a card that holds their bundles.
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { stringify } from 'yaml';
import { build, checkout, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { boot } from './board.js';

export const products = {
  'qemu-aarch64': { extends: join(checkout, 'test/boot/bed/base.yaml'), variant: false },
  'orangepi-pc': { board: 'orangepi-pc', toolchain: { compiler: 'clang', libc: 'musl', languages: ['c'] } },
};

/** A folder with keys, the product's own manifest and these files. */
export async function product(keys: object, files: Record<string, string> = {}) {
  const base = {
    name: 'gateway',
    packages: ['busybox', 'dropbear'],
    ...keys,
  };
  const shared = {
    extends: './base.yaml',
    rootfs: { users: { root: { password: '', 'open-to-network': true } } },
    update: { certificate: './keys/update.crt', key: { file: './keys/update.key' }, 'slot-size': '48MiB', tries: 2 },
  };
  const folder = folderWith({ ...files, 'base.yaml': stringify(base), 'product.yaml': stringify(shared) });
  for (const name of ['keys', 'other-keys']) expect((await cli(['keys', join(folder, name)])).status).toBe(0);
  const bundles = join(folder, 'bundles');
  mkdirSync(bundles);

  const manifestOf = (version: string, more: object): string => {
    const file = join(folder, `${version}.yaml`);
    writeFileSync(file, stringify({ extends: './product.yaml', version, ...more }));
    return file;
  };
  return {
    bundles,
    manifestOf,
    /** Builds a release, and keeps its bundle as bundles/VERSION. Gives its output folder. */
    async release(version: string, more: object = {}): Promise<string> {
      const output = join(folder, 'output', version);
      await build(manifestOf(version, more), ['--only', 'update', '--only', 'rootfs', '--output', output]);
      copyFileSync(
        join(
          output,
          readdirSync(output).find((name) => name.endsWith('.raucb'))!,
        ),
        join(bundles, version),
      );
      return output;
    },
    /** Starts a card of this release, with every bundle so far in /data. */
    async start(version: string, more: object = {}) {
      const data = { size: '256MiB', files: [{ file: './bundles', as: '/' }] };
      const manifest = manifestOf(version, { disk: { partitions: { data } }, ...more });
      await build(manifest, ['--only', 'kernel', '--only', 'disk', '--output', join(dirname(manifest), 'output/card')]);
      const card = cardOf(boot(manifest));
      await card.logIn();
      return card;
    },
  };
}

export type Card = ReturnType<typeof cardOf>;

function cardOf(system: ReturnType<typeof boot>) {
  const card = {
    type: (line: string): void => void system.type(line),
    /** A start may take longer than one wait. */
    until: async (pattern: RegExp) => String(await system.until(pattern).catch(() => system.until(pattern))),
    end: (): void => void system.child.kill(),
    /** Gives what the console showed before the login. */
    async logIn(): Promise<string> {
      const shown = await card.until(/gateway login: /);
      system.type('root');
      await system.until(/root@gateway:~# /);
      await system.ask('dmesg -n 1');
      return shown;
    },
    async run(line: string): Promise<string> {
      const answer = String(await system.ask(`{ ${line}; } 2>&1 | cat`));
      const text = stripVTControlCharacters(answer.slice(0, answer.lastIndexOf('root@gateway')));
      return text.replace(/^(keep-slot: slot|qemu-system-\w+:) .*\n/gm, '').trim();
    },
    /** The version and the slot, once the start has been reported to U-Boot. */
    async settled(): Promise<string> {
      const isMarked = 'set -- $(keep-slot status); fw_printenv BOOT_$1_LEFT | grep -q =2 && ! pidof keep-slot';
      const waiting = `until ${isMarked}; do sleep 1; done >/dev/null`;
      return card.run(`${waiting}; . /etc/os-release; echo $VERSION_ID $(keep-slot status)`);
    },
    /** QEMU's monitor resets the machine, which loses all that it has not written to the disk. */
    async cutPower(): Promise<void> {
      system.child.stdin.write('\x01cstop\nsystem_reset\ninfo status\n');
      await system.until(/VM status: paused/);
      system.child.stdin.write('cont\n\x01c');
    },
  };
  return card;
}

import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';

/**
 * A new key, and the options of `cli` that make the real ssh use it. OpenSSH takes its configuration from the account's
 * home, whatever $HOME says, so a script on the PATH names this one. `sshThrough` puts a filter before its input.
 */
export function ownSsh() {
  const bin = folderWith();
  const key = join(folderWith(), 'key');
  tool('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
  function sshThrough(filter = 'cat') {
    const settings = `-F none -i '${key}' -o StrictHostKeyChecking=no -o UserKnownHostsFile=/dev/null`;
    const real = tool('sh', ['-c', 'command -v ssh']).trim();
    const plain = `exec ${real} ${settings} "$@"`;
    writeFileSync(join(bin, 'ssh'), `#!/bin/sh\n${filter === 'cat' ? plain : `${filter} | ${plain}`}\n`);
    chmodSync(join(bin, 'ssh'), 0o755);
  }
  sshThrough();
  return { key, sshThrough, options: { env: { PATH: `${bin}:${process.env.PATH}` } } };
}

import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { cli } from '../support/cli.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { startInTerminal } from '../support/terminal.js';
import { tinyProject } from '../support/tiny-project.js';

const catchesCtrlC = 'trap "sleep 1; exit 7" INT; echo ready; sleep 120';

/** Settings whose ssh knows the host "builder": a real sshd, which ssh itself starts for each connection. */
function sshSettings() {
  const folder = folderWith();
  for (const name of ['host', 'user'])
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', join(folder, name)]);
  mkdirSync('/run/sshd', { recursive: true });
  writeFiles(folder, {
    sshd_config: `HostKey ${folder}/host\nAuthorizedKeysFile ${folder}/user.pub\nStrictModes no\n`,
    config: [
      // A server is not on the terminal of its client, and does not get its Ctrl-C.
      `ProxyCommand setsid --wait /usr/sbin/sshd -i -f ${folder}/sshd_config`,
      `IdentityFile ${folder}/user\nIdentityAgent none\nBatchMode yes\nLogLevel error`,
      `UserKnownHostsFile ${folder}/known\nStrictHostKeyChecking accept-new\n`,
    ].join('\n'),
    ssh: `#!/bin/sh\nexec /usr/bin/ssh -F ${folder}/config "$@"\n`,
  });
  chmodSync(join(folder, 'ssh'), 0o755);
  const DOCKER_HOST = `ssh://${userInfo().username}@builder${process.env.DOCKER_HOST.replace('unix://', '')}`;
  return { DOCKER_HOST, PATH: `${folder}:${process.env.PATH}` };
}

test("a build, a pipe and Ctrl-C work over ssh, and a refused login shows ssh's own words", async () => {
  const env = sshSettings();
  const project = tinyProject({ env });
  await project.build();
  expect(project.word()).toBe('right\n');
  const piped = await cli(['shell', project.manifest, 'first', '--', 'rev'], { ...project.options, input: 'ab\n' });
  expect(piped).toMatchObject({ status: 0, stdout: 'ba\n' });
  const terminal = startInTerminal(['shell', project.manifest, 'first', '--', 'sh', '-c', catchesCtrlC], {
    ...project.options,
    redirect: '</dev/null',
  });
  await terminal.shows(/^ready/m);
  terminal.press('C-c');
  await terminal.shows(/\[status 7\]/);
  const refused = await cli(['doctor'], { env: { ...env, DOCKER_HOST: 'ssh://nobody-here@builder' } });
  expect(refused).toMatchObject({ status: 3, stdout: expect.stringContaining('Permission denied') });
});

import { createReadStream, statSync } from 'node:fs';
import { BuildFailure, InputFailure, UnavailableFailure } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { formatBytes } from '../../base/text/units.js';
import { kindOf } from '../../base/yaml/scalars.js';
import { claimsOfBundle } from '../../formats/rauc-bundle.js';
import { quote } from '../../formats/shell-words.js';
import type { Project } from '../../load/project/project.js';
import type { BuildSummary } from '../../run/build.js';
import { isThrowaway } from '../../run/release/signers.js';
import { type Answer, type Destination, LostConnection, RemoteShell } from '../../run/remote-shell.js';
import { BundleServer } from './bundle-server.js';
import { askRunning, followRestarts, pause, type Running } from './slots.js';

export interface UpdateRequest {
  project: Project;
  destination: Destination;
  /** A bundle that is signed already. */
  bundle?: string;
  /** Otherwise this makes it, as the only output. */
  build(): Promise<BuildSummary>;
  signal: AbortSignal;
}

/** What a start may take beyond the time that a slot has to pass: stopping, the bootloader, and the network. */
const secondsAroundStart = 120;

/** RAUC's folder on the data partition. */
const copyFolder = '/var/lib/rauc';

const say = (line: string): void => void process.stderr.write(`${line}\n`);

/** RAUC refuses a bundle while the running slot is on trial, since the other is then the way back. */
async function keptSlotOf(shell: RemoteShell, seconds: number, signal: AbortSignal): Promise<Running> {
  const { to } = shell.destination;
  if (!(await shell.run('[ -x /sbin/keep-slot ]')).ok)
    throw new UnavailableFailure(`${to} has no slots. Write a disk image that was built with "update" to it first.`);
  if ((await shell.run('id -u')).text.trim() !== '0')
    throw new UnavailableFailure(`${to} lets only root install an update. Log in as root.`);
  for (const end = Date.now() + seconds * 1000; ; await pause(1, signal)) {
    const now = await askRunning(shell);
    if (typeof now === 'string') throw new UnavailableFailure(`${to} cannot tell which slot it runs: ${now}`);
    if (now.isKept) return now;
    if (Date.now() > end) throw new UnavailableFailure(`${to} runs ${now.title}, which is still on trial. Restart it.`);
  }
}

/** For a board whose SSH server forwards no port. Its memory is left alone, since it may be less than the bundle. */
async function installCopy(shell: RemoteShell, file: string): Promise<Answer> {
  const [{ size }, copy] = [statSync(file), `${copyFolder}/deploy.raucb`];
  const { text } = await shell.run(`rm -f ${copy}; df -Pk ${copyFolder}`);
  const free = Number(/(\d+) +\d+% /.exec(text)?.[1] ?? Infinity) * 1024;
  if (free < size) {
    throw new UnavailableFailure(
      `${shell.destination.to} forwards no port, and has ${formatBytes(free)} free in ${copyFolder} for a bundle of ` +
        `${formatBytes(size)}. Let its SSH server forward ports, which needs no room. Nothing was changed.`,
    );
  }
  await shell.run(`trap 'rm -f ${copy}' EXIT`);
  const copied = await shell.feed(`cat >${copy}`, size, createReadStream(file));
  const answer = copied.ok ? await shell.run(`rauc install ${copy}`) : copied;
  await shell.run(`rm -f ${copy}`);
  return answer;
}

/** The board streams the bundle through ssh, so it needs no room for it, and takes only the blocks that it lacks. */
async function install(shell: RemoteShell, server: BundleServer, file: string): Promise<string> {
  server.file = file;
  const streamed = await shell.run(`no_proxy=127.0.0.1 rauc install ${quote(server.url)}`);
  const isUnreached = !streamed.ok && server.sent === 0;
  const { ok, text } = isUnreached ? await installCopy(shell, file) : streamed;
  const { size } = statSync(file);
  if (ok) return `${formatBytes(isUnreached ? size : server.sent)} of the bundle's ${formatBytes(size)}`;
  const said = text.split('\n').filter((line) => line.trim() && !/^ *\d+% |^Installing `/.test(line));
  const reason = said.slice(-4).map((line) => `\n  ${printable(line)}`);
  throw new BuildFailure(
    `${shell.destination.to} did not install the bundle, and runs on as it was:${reason.join('')}`,
  );
}

/** Installs the bundle, restarts the board, and waits until the new slot is kept. Gives a line that says so. */
export async function deployUpdate(request: UpdateRequest): Promise<string> {
  const { project, destination, bundle, signal } = request;
  const [{ update }, { to }] = [project, destination];
  if (!update) throw new InputFailure(`--update: ${project.file} has no "update". Add it, or leave the flag out.`);
  if (bundle !== undefined && kindOf(bundle) !== 'file')
    throw new InputFailure(`--bundle: there is no file ${bundle}.`);
  if (bundle !== undefined && isThrowaway((await claimsOfBundle(bundle)).signers[0]))
    throw new InputFailure(`--bundle: ${bundle} is unsigned, so no board takes it. Run "embtk-docker sign" on it.`);
  if (bundle === undefined && !update.key) {
    const message = 'no board takes an unsigned bundle. Add "key" here, or name a signed bundle with --bundle.';
    throw new InputFailure([{ at: update.at, message }]);
  }

  const server = await BundleServer.listen();
  const loopback = `127.0.0.1:${server.port}`;
  const shell = new RemoteShell(destination, signal, [
    '-o',
    'ExitOnForwardFailure=no',
    '-R',
    `${loopback}:${loopback}`,
  ]);
  let before: Running;
  try {
    await shell.greet();
    await keptSlotOf(shell, update.timeout, signal);
    const file = bundle ?? (await request.build()).outputs[0]!.path;
    before = await keptSlotOf(shell, update.timeout, signal);
    say(`${to} runs ${before.title}. Installing…`);
    say(`It took ${await install(shell, server, file)}. Restarting…`);
  } catch (error) {
    await shell.close();
    if (!(error instanceof LostConnection)) throw error;
    const lost = `the connection to ${to} was lost: ${error.message}`;
    throw new UnavailableFailure(`${lost}. Its next start is of the old version, or of all the new.`);
  } finally {
    server.close();
  }
  // The board may hang up before it answers.
  await shell.run('reboot').catch(() => signal.throwIfAborted());
  await shell.close();

  const seconds = (update.tries + 1) * (update.timeout + secondsAroundStart);
  const now = await followRestarts(destination, before, seconds, signal);
  if (typeof now === 'string')
    throw new UnavailableFailure(
      `${to} has installed the bundle, but was not seen to keep it: ${now}. Look at its console.`,
    );
  if (now.slot !== before.slot) return `${to} runs ${now.title}, which is kept.`;
  const reason = now.failure ? `did not pass in time.\n  ${now.failure}` : 'did not start. Its console shows why.';
  throw new BuildFailure(`${to} has rolled back to ${now.title}, since the new slot ${reason}`);
}

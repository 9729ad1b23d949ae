import { existsSync, readFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { digestOf } from '../../base/system/digest.js';
import { errorCode, errorMessage, UnavailableFailure } from '../../base/errors.js';

/** A place where an engine may listen. */
export interface Endpoint {
  /** As in DOCKER_HOST. */
  host: string;
  /** What named it, for messages. */
  origin: string;
  /** The folder of ca.pem, cert.pem and key.pem, any of which may be missing. */
  tls?: { folder: string; verify: boolean };
}

export interface Search {
  /** Whether the user has named the engine. */
  chosen: boolean;
  endpoints: Endpoint[];
}

type Environment = Record<string, string | undefined>;

const home = (env: Environment): string => env.HOME || homedir();
const dockerFolder = (env: Environment): string => env.DOCKER_CONFIG || join(home(env), '.docker');

function readJson<T>(file: string): T | undefined {
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(file)).trim() || '{}') as T;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    // A parser's message quotes the file, which may hold registry passwords.
    const reason = error instanceof SyntaxError ? 'it is not valid JSON' : errorMessage(error);
    throw new UnavailableFailure(`Cannot read ${file}: ${reason}. Repair it, or set DOCKER_HOST.`);
  }
}

function fromDockerHost(env: Environment): Endpoint | undefined {
  if (!env.DOCKER_HOST) return undefined;
  const verify = Boolean(env.DOCKER_TLS_VERIFY);
  const tls = verify || env.DOCKER_TLS ? { folder: env.DOCKER_CERT_PATH || dockerFolder(env), verify } : undefined;
  return { host: env.DOCKER_HOST.trim(), origin: 'DOCKER_HOST', tls };
}

interface ContextFile {
  Endpoints?: { docker?: { Host?: string; SkipTLSVerify?: boolean } };
}

function fromContext(env: Environment): Endpoint | undefined {
  const folder = dockerFolder(env);
  const name = env.DOCKER_CONTEXT || readJson<{ currentContext?: string }>(join(folder, 'config.json'))?.currentContext;
  if (typeof name !== 'string' || name === '' || name === 'default') return undefined;
  const id = digestOf(name);
  const context = readJson<ContextFile>(join(folder, 'contexts/meta', id, 'meta.json'))?.Endpoints?.docker;
  if (typeof context?.Host !== 'string') {
    throw new UnavailableFailure(
      `The Docker context "${name}" does not exist in ${folder}. Choose another with "docker context use", or set DOCKER_HOST.`,
    );
  }
  const tls = { folder: join(folder, 'contexts/tls', id, 'docker'), verify: !context.SkipTLSVerify };
  const secured = existsSync(tls.folder) || !tls.verify;
  return { host: context.Host, origin: `the Docker context "${name}"`, tls: secured ? tls : undefined };
}

function knownSockets(env: Environment): Endpoint[] {
  const runtime = env.XDG_RUNTIME_DIR || `/run/user/${process.getuid?.()}`;
  const config = env.XDG_CONFIG_HOME || join(home(env), '.config');
  const sockets: [origin: string, path: string][] = [
    ['Docker', '/var/run/docker.sock'],
    ['Docker Desktop', join(home(env), '.docker/run/docker.sock')],
    ['Docker Desktop', join(home(env), '.docker/desktop/docker.sock')],
    ['Colima', join(env.COLIMA_HOME || join(home(env), '.colima'), 'default/docker.sock')],
    ['Colima', join(config, 'colima/default/docker.sock')],
    ['OrbStack', join(home(env), '.orbstack/run/docker.sock')],
    ['Rancher Desktop', join(home(env), '.rd/docker.sock')],
    ['rootless Docker', join(runtime, 'docker.sock')],
    ['rootless Podman', join(runtime, 'podman/podman.sock')],
    ['Podman', '/var/run/podman/podman.sock'],
    ['a Podman machine', join(home(env), '.local/share/containers/podman/machine/podman.sock')],
    ['a Podman machine', join(env.TMPDIR || tmpdir(), 'podman/podman-machine-default-api.sock')],
  ];
  return sockets.map(([origin, path]) => ({ host: `unix://${path}`, origin }));
}

/** Where to look, in order. An engine that the user has chosen is the only one: no build goes elsewhere unasked. */
export function endpointsToTry(env: Environment): Search {
  const chosen = fromDockerHost(env) ?? fromContext(env);
  return chosen ? { chosen: true, endpoints: [chosen] } : { chosen: false, endpoints: knownSockets(env) };
}

/** An endpoint's address with no password in it. */
export function addressOf({ host }: Endpoint): string {
  return host.startsWith('unix://') ? host : host.replace(/^((?:\w+:\/\/)?[^:@/]*):(?!\/\/).*@/s, '$1@');
}

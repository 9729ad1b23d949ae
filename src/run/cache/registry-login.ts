import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { errorCode } from '../../base/errors.js';
import { decodeText } from '../../base/yaml/text-file.js';
import { runProgram } from '../../base/system/program.js';
import { canonicalHost, dockerHub } from './registry-name.js';

/** A user and password, or a refresh token for the registry's token service. */
export type Login = { user: string; password: string } | { refreshToken: string };

interface LoginFile {
  auths?: Record<string, { auth?: string; username?: string; password?: string; identitytoken?: string } | null>;
  credHelpers?: Record<string, string>;
  credsStore?: string;
}

/** A parser's own message would quote the text, which holds passwords. */
function parseSecret<T>(text: string, what: string): T {
  try {
    return (JSON.parse(text.trim() || '{}') ?? {}) as T;
  } catch {
    throw new Error(`${what} is not valid JSON`);
  }
}

/** GitLab CI's variable, Docker's file, and Podman's. */
function* loginFiles(env: NodeJS.ProcessEnv): Generator<LoginFile> {
  if (env.DOCKER_AUTH_CONFIG) yield parseSecret(env.DOCKER_AUTH_CONFIG, 'DOCKER_AUTH_CONFIG');
  const home = env.HOME || homedir();
  const files = [
    env.REGISTRY_AUTH_FILE,
    join(env.DOCKER_CONFIG || join(home, '.docker'), 'config.json'),
    env.XDG_RUNTIME_DIR && join(env.XDG_RUNTIME_DIR, 'containers', 'auth.json'),
    join(env.XDG_CONFIG_HOME || join(home, '.config'), 'containers', 'auth.json'),
  ];
  for (const file of files) if (file && existsSync(file)) yield parseSecret(decodeText(readFileSync(file), file), file);
}

/** Keys are host names, or URLs such as `https://index.docker.io/v1/`. */
function entryFor<T>(entries: Record<string, T> | undefined, host: string): T | undefined {
  const hostOf = (key: string): string => canonicalHost(key.replace(/^https?:\/\/|\/.*/g, '').toLowerCase());
  return entries?.[host] ?? Object.entries(entries ?? {}).find(([key]) => hostOf(key) === host)?.[1];
}

async function askHelper(helper: string, host: string, env: NodeJS.ProcessEnv): Promise<Login | undefined> {
  const program = `docker-credential-${helper}`;
  const input = host === dockerHub ? 'https://index.docker.io/v1/' : host;
  const { ok, stdout, complaint } = await runProgram(program, ['get'], { input, env }).catch((error: unknown) => {
    throw errorCode(error) === 'ENOENT' ? new Error(`the credential helper ${program} is not on the PATH`) : error;
  });
  if (!ok) {
    if (/credentials not found/i.test(stdout.toString() + complaint)) return undefined;
    throw new Error(`the credential helper ${program} failed; run "echo ${input} | ${program} get" to see why`);
  }
  const answer = parseSecret<{ Username?: string; Secret?: string }>(stdout.toString(), `the answer of ${program}`);
  const { Username: user = '', Secret: password } = answer;
  return !password ? undefined : user === '<token>' ? { refreshToken: password } : { user, password };
}

/** What `docker login` or `podman login` stored for a registry. */
export async function findLogin(host: string, env = process.env): Promise<Login | undefined> {
  for (const file of loginFiles(env)) {
    const helper = entryFor(file.credHelpers, host) ?? file.credsStore;
    const kept = helper ? await askHelper(helper, host, env) : undefined;
    if (kept) return kept;
    const { auth, username, password, identitytoken } = entryFor(file.auths, host) ?? {};
    if (identitytoken) return { refreshToken: identitytoken };
    const [user, ...rest] = Buffer.from(auth ?? '', 'base64')
      .toString()
      .split(':');
    if (user) return { user, password: rest.join(':') };
    if (username && password) return { user: username, password };
  }
  return undefined;
}

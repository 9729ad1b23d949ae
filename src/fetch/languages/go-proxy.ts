// Which module proxies to ask, by Go's own settings: https://go.dev/ref/mod#environment-variables.
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { errorCode } from '../../base/errors.js';
import { globMatcher } from '../../formats/glob.js';
import { isRegistryUrl, type LockedFile } from './lock-format.js';

const usualProxies = 'https://proxy.golang.org,direct';

/** The variables over what "go env -w" has saved. */
async function settingsOf(env: NodeJS.ProcessEnv): Promise<(name: string) => string> {
  const home = env.HOME ?? homedir();
  const folder =
    process.platform === 'darwin'
      ? join(home, 'Library/Application Support')
      : env.XDG_CONFIG_HOME || join(home, '.config');
  const saved = env.GOENV === 'off' ? '' : await readFile(env.GOENV || join(folder, 'go/env'), 'utf8').catch(() => '');
  return (name) => env[name] || (new RegExp(`^${name}=(.*)`, 'm').exec(saved)?.[1] ?? '');
}

/** Whether one of these patterns, with commas between, matches the first parts of a module's path. */
function matchesStart(patterns: string, module: string, variable: string): boolean {
  return patterns.split(',').some((pattern) => {
    const parts = pattern.trim().replace(/\/$/, '').replace(/\*+/g, '*').split('/');
    return globMatcher(parts.join('/'), 'paths', variable)(module.split('/', parts.length).join('/'));
  });
}

export async function proxiesFor(
  module: string,
  path: string,
  env: NodeJS.ProcessEnv,
): ReturnType<LockedFile['locate']> {
  const setting = await settingsOf(env);
  const privateKey = setting('GONOPROXY') ? 'GONOPROXY' : 'GOPRIVATE';
  if (matchesStart(setting(privateKey), module, privateKey)) {
    throw new Error(`${privateKey} keeps it from every proxy. If yours has it, set GONOPROXY=none`);
  }
  const urls: string[] = [];
  const guarding = new Set<string>();
  for (const [, entry = '', separator] of (setting('GOPROXY') || usualProxies).matchAll(/([^,|\s]+)\s*([,|]?)/g)) {
    if (entry === 'direct' || entry === 'off') break;
    const url = `${entry.includes('://') ? '' : 'https://'}${entry.replace(/\/+$/, '')}/${path}`;
    if (!isRegistryUrl(url) && !url.startsWith('file:///')) throw new Error('GOPROXY has an entry that is not a URL');
    urls.push(url);
    if (separator === ',') guarding.add(url);
  }
  if (urls.length === 0) throw new Error('GOPROXY names no proxy, and modules are not fetched from their repositories');
  // After a comma, the next proxy is asked only for what this one does not have. So a company's can forbid a module.
  const isFinal = (url: string, error: unknown): boolean =>
    guarding.has(url) && !['404', '410', 'ENOENT'].includes(errorCode(error) ?? '');
  return { urls, isFinal };
}

import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { pathToFileURL } from 'node:url';
import { kindOf } from '../../base/yaml/scalars.js';
import { readTree } from '../local/local-tree.js';
import { privateAuthorityFiles } from '../../base/http/authorities.js';
import { decodeLogin, proxyExceptions, proxyFrom } from '../../base/http/proxy.js';
import { withoutLogin } from '../../base/text/redact.js';
import { type Export, indented, isPath, refusal, requireAllowed, runClient, unavailable } from './version-control.js';

/** Subversion reads neither the proxy variables nor those that name an authority. */
export function serverOptions(url: string, env = process.env): string[] {
  if (!/^https?:/i.test(url)) return [];
  const settings: Record<string, string> = { 'ssl-authority-files': privateAuthorityFiles(env).join(';') };
  const proxy = proxyFrom(env, /^https/i.test(url) ? 'HTTPS_PROXY' : 'HTTP_PROXY');
  if (proxy) {
    const { hostname, port, username, password } = new URL(proxy);
    const domains = proxyExceptions(env).map((name) => name.replace(/^\*?\.|:\d+$/g, ''));
    settings['http-proxy-host'] = hostname;
    settings['http-proxy-port'] = port || '80';
    settings['http-proxy-username'] = decodeLogin(username);
    settings['http-proxy-password'] = decodeLogin(password);
    settings['http-proxy-exceptions'] = domains.flatMap((name) => [name, `*.${name}`]).join();
  }
  const given = Object.entries(settings).filter(([, value]) => value !== '');
  return given.map(([name, value]) => `--config-option=servers:global:${name}=${value}`);
}

/** The first line of `svn propget svn:externals` that names no revision. */
export function floatingExternal(definitions: string): string | undefined {
  const lines = definitions.split('\n').map((line) => line.replace(/^\S+:\/\/\S+ - /, '').trim());
  return lines.find((line) => /^[^#]/.test(line) && !/(^|\s)-r\s*\d+\s|@\d+["']?\s/.test(line));
}

/** Packs one revision of a folder of a repository, and gives that revision. */
export async function exportSubversion(job: Export): Promise<string> {
  requireAllowed(job, job.url);
  const address = isPath(job.url) ? pathToFileURL(job.url).href : job.url;
  const { username = '', password = '' } = URL.canParse(address) ? new URL(address) : {};
  const url = password ? withoutLogin(address) : address;
  const login = password ? ['--no-auth-cache', `--username=${decodeLogin(username)}`, '--password-from-stdin'] : [];
  // In any other locale, svn refuses names that are not ASCII.
  const env = { LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' };
  const svn = async (...args: string[]): Promise<string> => {
    const all = ['--non-interactive', ...login, ...serverOptions(url), ...args];
    const { ok, stdout, complaint } = await runClient('svn', job, all, { env, input: `${decodeLogin(password)}\n` });
    if (ok) return stdout.toString().trim();
    const remedy =
      'Check the URL, branch and revision, and that "svn info" can read them without asking for a password.';
    throw unavailable(job, `Subversion cannot read ${url}:\n${indented(complaint)}\n${remedy}`);
  };

  const revision = job.pinned ?? (await svn('info', '--show-item=revision', '--', `${url}@${job.ref}`));
  const floating = floatingExternal(await svn('propget', '--recursive', 'svn:externals', '--', `${url}@${revision}`));
  if (floating) {
    throw refusal(
      job,
      `the external "${floating}" names no revision, so it cannot be pinned. Add @REVISION to its URL.`,
    );
  }
  // Keywords would bring the time zone and the URL into files, and native line ends the host's system.
  const tree = join(job.scratch, 'tree');
  await svn('export', '--quiet', '--ignore-keywords', '--native-eol=LF', '--', `${url}@${revision}`, `${tree}@`);
  if (kindOf(tree) !== 'folder') throw refusal(job, `${url} is a file. Name the folder that holds the source.`);
  const content = await readTree(tree, { role: 'data', exclude: [] });
  await pipeline(content.open(), createWriteStream(job.into));
  return revision;
}

// Cargo's settings for sources, and its sparse registries: https://doc.rust-lang.org/cargo/reference/registry-index.html.
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { errorCode, InputFailure } from '../../base/errors.js';
import { withoutLogin } from '../../base/text/redact.js';
import { isRegistryUrl, LockFault, type Network } from './lock-format.js';
import { readToml, type Table, tableOf, tablesIn, textOf } from './toml.js';

/** What every Cargo.lock calls the public registry, wherever its crates came from. */
export const cratesIo = 'registry+https://github.com/rust-lang/crates.io-index';
const cratesIoIndex = 'sparse+https://index.crates.io/';

/** The tables `source` and `registries` of Cargo's configuration. */
export type Settings = Record<'source' | 'registries', Map<string, Table>>;

/** The first file wins. */
export function settingsOf(files: Table[]): Settings {
  const merged = (key: string): Map<string, Table> => {
    const all = new Map<string, Table>();
    for (const file of files) {
      for (const [name, table] of tablesIn(file[key])) all.set(name, { ...table, ...all.get(name) });
    }
    return all;
  };
  return { source: merged('source'), registries: merged('registries') };
}

/** A source of a lock as the settings write it. */
export const addressOf = (source: string): string => source.replace(/^(registry|git)\+|[?#].*/g, '');

const isSame = (stated: unknown, address: string): boolean =>
  textOf(stated)?.replace(/(\.git)?\/*$/, '') === address.replace(/(\.git)?\/*$/, '');

/** The name under `source` of a source of a lock, if the settings have one. */
export function nameOf(source: string, settings: Settings): string | undefined {
  if (source === cratesIo) return 'crates-io';
  return [...settings.source].find(([, { registry, git }]) => isSame(registry ?? git, addressOf(source)))?.[0];
}

/** Follows `replace-with` to the name of the source that is finally used. */
export function replacementOf(name: string, settings: Settings): string {
  const seen = new Set<string>();
  let [last, next]: [string, string | undefined] = [name, name];
  for (; next && !seen.has(next); next = textOf(settings.source.get(next)?.['replace-with'])) seen.add((last = next));
  return last;
}

const cargoHome = (env: NodeJS.ProcessEnv): string => env.CARGO_HOME || join(env.HOME ?? homedir(), '.cargo');

async function usersFile(name: string, env: NodeJS.ProcessEnv): Promise<Table> {
  const file = join(cargoHome(env), name);
  for (const path of [file, `${file}.toml`]) {
    const bytes = await readFile(path).catch(() => undefined);
    try {
      if (bytes) return readToml(new TextDecoder().decode(bytes), path);
    } catch (error) {
      throw error instanceof LockFault ? new Error(`${path}:${error.line} is not TOML`) : error;
    }
  }
  return {};
}

/** The settings of the source that finally replaces a lock's source, if there is one. */
export function standInFor(source: string, settings: Settings): Table | undefined {
  const name = nameOf(source, settings);
  return name === undefined ? undefined : settings.source.get(replacementOf(name, settings));
}

/**
 * The local registry that the user's settings put in place of a source. Their folder of unpacked crates is refused:
 * nothing ties its files to the lock, so the firmware would depend on the machine that builds it.
 */
export async function localRegistryOf(source: string, own: Table[], env: NodeJS.ProcessEnv): Promise<string[]> {
  const standIn = standInFor(source, settingsOf([...own, await usersFile('config', env)]));
  const [folder, unpacked] = [standIn?.['local-registry'], standIn?.directory].map(textOf);
  if (!unpacked) return folder ? [resolve(cargoHome(env), '..', folder)] : [];
  throw new InputFailure(
    `Cargo's settings in ${cargoHome(env)} take crates from the directory ${unpacked}, whose files cannot be checked against ` +
      'Cargo.lock. Run "cargo vendor --respect-source-config" in the source, which copies them into its vendor folder. ' +
      'To download them instead, set CARGO_HOME to an empty folder.',
  );
}

export interface Registry {
  /** The address of a crate, or the start of it. */
  template: string;
  headers?: Record<string, string>;
}

/** Asks the index of a source, or of its mirror, where its crates are. `own` are the settings files of the project. */
export async function registryOf(source: string, own: Table[], { env, downloads }: Network): Promise<Registry> {
  const settings = settingsOf([...own, await usersFile('credentials', env), await usersFile('config', env)]);
  const variable = (name: string, key: string): string =>
    `CARGO_REGISTRIES_${name}_${key}`.toUpperCase().replaceAll('-', '_');
  const stated = (name: string, key: string): string | undefined =>
    env[variable(name, key)] || textOf(settings.registries.get(name)?.[key]);

  const name = nameOf(source, settings);
  const last = name && replacementOf(name, settings);
  const mirror = last && (textOf(settings.source.get(last)?.registry) ?? stated(last, 'index'));
  const index = mirror || (source === cratesIo ? cratesIoIndex : addressOf(source));
  const address = index.replace(/^sparse\+/, '').replace(/\/*$/, '/config.json');
  if (!index.startsWith('sparse+') || !isRegistryUrl(address)) {
    throw new Error(`the index ${withoutLogin(index)} is a Git repository, and only a "sparse+" one can be asked`);
  }

  const known = [...(last ? [last] : []), ...settings.registries.keys()];
  const registry = known.find((each) => isSame(stated(each, 'index'), index));
  const token = registry && stated(registry, 'token');
  let headers: Registry['headers'];
  const text = await downloads.readNow(address).catch((error: Error) => {
    if (errorCode(error.cause) !== '401') throw error;
    if (!token) throw new Error(`${error.message}. Set ${variable(registry ?? 'name', 'token')}`);
    return downloads.readNow(address, (headers = { authorization: token }));
  });
  const config = tableOf(await new Response(text).json().catch(() => undefined));
  const template = textOf(config.dl);
  if (!template || !isRegistryUrl(template))
    throw new Error(`${withoutLogin(address)} is not a registry's config.json`);
  return { template, headers: token && config['auth-required'] === true ? { authorization: token } : headers };
}

export function crateUrl(template: string, crate: { name: string; version: string; sha256: string }): string {
  const { name, version, sha256 } = crate;
  const prefix =
    name.length < 3
      ? String(name.length)
      : name.length === 3
        ? `3/${name[0]}`
        : `${name.slice(0, 2)}/${name.slice(2, 4)}`;
  const markers: Table = { crate: name, version, prefix, lowerprefix: prefix.toLowerCase(), 'sha256-checksum': sha256 };
  const filled = template.replace(/\{(crate|version|prefix|lowerprefix|sha256-checksum)\}/g, (_, key: string) =>
    String(markers[key]),
  );
  return filled === template ? `${template.replace(/\/$/, '')}/${name}/${version}/download` : filled;
}

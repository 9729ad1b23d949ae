import { setMaxListeners } from 'node:events';
import { existsSync } from 'node:fs';
import { access, constants, copyFile, mkdir, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digestOfFile } from '../system/digest.js';
import { UnavailableFailure } from '../errors.js';
import type { Pin } from '../recipe/source.js';
import { partialName, writeWhole } from '../system/whole-file.js';
import { fileOfUrl } from '../recipe/download.js';
import type { HttpDownload } from './http-download.js';
import { Apt } from './apt.js';
import { onDebianMirror } from './debian-addresses.js';
import { DebianIndex } from './debian-index.js';
import type { Http } from '../network/http.js';
import { limiter } from '../network/limiter.js';
import { type Delay, Pace, type Patience } from '../network/pace.js';
import { setbackOf } from '../network/setback.js';
import { reasonOfMiss, unwritable } from './miss.js';
import { redact } from '../text/redact.js';
import { makePrivateFolder } from '../system/private-folder.js';

type HttpModules = [typeof import('../network/http.js'), typeof import('./http-download.js')];
let httpModules: Promise<HttpModules> | undefined;

/** In turn and once: under Jest, two imports at a time that share a module fail to link. */
const loadHttp = async (): Promise<HttpModules> => [
  await import('../network/http.js'),
  await import('./http-download.js'),
];

export type PlaceName = 'mirror' | 'apt' | 'url' | 'snapshot';

export interface DownloadProgress {
  file: string;
  received: number;
  total?: number;
  done: boolean;
}

/** Somewhere that may have a file. `get` writes it to a path, or throws the reason why not. */
export interface Origin {
  label: string;
  /** With `brief` it does not wait long for a server, and after a setback it may be asked again without. */
  get(into: string, brief: boolean): Promise<void>;
}

export interface DownloadOptions {
  folder: string;
  mirrors: readonly string[];
  places: readonly PlaceName[];
  /** A copy of Debian's archive. It is asked as a mirror is. */
  debianMirror?: string;
  /** Leaves only the download cache and mirrors that are folders. */
  offline?: boolean;
  signal?: AbortSignal;
  onProgress?: (progress: DownloadProgress) => void;
  onDelay?: (delay: Delay) => void;
  patience?: Patience;
  /** Where Debian's snapshot archive is. */
  snapshotArchive?: string;
  /** Shared caches that may hold a file. They are asked before the places. */
  caches?: (pin: Pin) => Origin[];
}

const transfersForEachServer = 6;

const isUrl = (mirror: string): boolean => /^https?:\/\//i.test(mirror);

/** The download cache, and the places that fill it. A file has its name there only once its hash is right. */
export class Downloads {
  readonly apt: Apt;
  readonly debian: DebianIndex;
  private readonly fetches = new Map<string, Promise<string>>();
  private readonly fewReads = limiter(4);
  private readonly paces = new Map<string, Pace>();
  private http?: Http;

  constructor(private readonly options: DownloadOptions) {
    makePrivateFolder(options.folder);
    // Each transfer listens, and there may be many at once.
    if (options.signal) setMaxListeners(0, options.signal);
    this.apt = new Apt(options.folder, options.signal);
    const may = (place: PlaceName): boolean => options.places.includes(place);
    const ways = { mirror: may('mirror') && Boolean(options.debianMirror), apt: may('apt'), url: may('url') };
    this.debian = new DebianIndex(this, ways, options.signal);
  }

  /** The path of the file, which has been checked against its hash. */
  fetch(pin: Pin): Promise<string> {
    const fetching = this.fetches.get(pin.sha256) ?? this.obtain(pin);
    this.fetches.set(pin.sha256, fetching);
    return fetching;
  }

  /** As `fetch`, for a pin that may have places which an earlier one of its hash lacked. */
  fetchAnew(pin: Pin): Promise<string> {
    return this.obtain(pin);
  }

  /** Downloads a file whose hash is not known yet from the first of these URLs that gives it, and keeps it. */
  async learnHash(urls: string[]): Promise<string> {
    const { folder, places, signal, onProgress } = this.options;
    const file = fileOfUrl(urls[0]);
    const failure = (reasons: string[], remedy: string): UnavailableFailure =>
      new UnavailableFailure([`Cannot pin ${file}.`, ...reasons, `${remedy}, or give the file's "sha256".`].join('\n'));
    if (!places.includes('url')) throw failure([], 'Add url to EMBTK_FETCH_FROM');
    const into = partialName(join(folder, 'sha256', 'new'));
    await mkdir(dirname(into), { recursive: true }).catch((error: unknown) =>
      Promise.reject(unwritable(folder, error)),
    );
    const progress = (received: number, total?: number): void => onProgress?.({ file, received, total, done: false });
    const misses: string[] = [];
    for (const url of urls) {
      try {
        await this.transfer({ url, into, progress }, false);
        if (!/\.html?$/.test(file) && (await isWebPage(into))) throw new Error('it gave a web page');
        const [sha256, { size }] = await Promise.all([digestOfFile(into), stat(into)]);
        await rename(into, join(dirname(into), sha256));
        onProgress?.({ file, received: size, total: size, done: true });
        return sha256;
      } catch (error) {
        await rm(into, { force: true });
        misses.push(`  url ${redact(url)}: ${reasonOfMiss(error, folder, signal)}`);
      }
    }
    throw failure(misses, 'Check the network and the "url"');
  }

  /** The text that an address of Debian's has now, on the Debian mirror if there is one. It is not kept. */
  async readNow(address: string): Promise<string> {
    const { folder, places, debianMirror, signal } = this.options;
    const [url = address] = places.includes('mirror') ? onDebianMirror(address, debianMirror) : [];
    const into = partialName(join(folder, 'now'));
    try {
      await mkdir(folder, { recursive: true });
      await this.transfer({ url, into, progress: () => {} }, false);
      return await readFile(into, 'utf8');
    } catch (error) {
      throw new Error(`${redact(url)}: ${reasonOfMiss(error, folder, signal)}`, { cause: error });
    } finally {
      await rm(into, { force: true });
    }
  }

  /** Where the cache keeps the file, whether or not it is there. */
  pathOf(pin: Pin): string {
    return join(this.options.folder, 'sha256', pin.sha256);
  }

  private async obtain(pin: Pin): Promise<string> {
    const { folder, signal, onProgress } = this.options;
    const file = this.pathOf(pin);
    const damage: string[] = [];
    if (existsSync(file)) {
      if ((await this.fewReads(() => digestOfFile(file))) === pin.sha256) return file;
      damage.push('download cache: its copy was damaged');
    }
    await mkdir(join(folder, 'sha256'), { recursive: true })
      .then(() => access(join(folder, 'sha256'), constants.W_OK))
      .then(() => (damage.length > 0 ? rm(file, { force: true }) : undefined))
      .catch((error: unknown) => Promise.reject(unwritable(folder, error)));
    let received = 0;
    const misses = new Map<Origin, string>();
    const origins = this.origins(pin);
    // No server is waited for until every other place has been asked.
    const turns = origins.map((origin) => ({ origin, brief: origins.length > 1 }));
    try {
      for (const { origin, brief } of turns) {
        try {
          await writeWhole(file, async (partial) => {
            await origin.get(partial, brief);
            await this.fewReads(() => checkHash(partial, pin.sha256));
          });
          received = (await stat(file)).size;
          return file;
        } catch (error) {
          misses.set(origin, `${redact(origin.label)}: ${reasonOfMiss(error, folder, signal)}`);
          if (brief && setbackOf(error)) turns.push({ origin, brief: false });
        }
      }
    } finally {
      onProgress?.({ file: pin.file, received, total: received, done: true });
    }
    throw new UnavailableFailure(this.describeFailure(pin, [...damage, ...misses.values()]));
  }

  private async transfer(download: HttpDownload, brief: boolean): Promise<void> {
    const [{ Http }, { HttpTransfer }] = await (httpModules ??= loadHttp());
    const http = (this.http ??= new Http(this.options.signal, process.env, this.options.patience?.silence));
    const transfer = new HttpTransfer(http, download);
    await this.paceOf(download.url).run(() => transfer.attempt(), brief);
  }

  private paceOf(url: string): Pace {
    const { host } = new URL(url);
    const pace = this.paces.get(host) ?? new Pace(host, transfersForEachServer, this.options);
    this.paces.set(host, pace);
    return pace;
  }

  private origins(pin: Pin): Origin[] {
    const { mirrors, debianMirror, places, offline, onProgress, caches } = this.options;
    const { snapshotArchive = 'https://snapshot.debian.org' } = this.options;
    const { file, sha256, apt, snapshot } = pin;
    const progress = (received: number, total?: number): void => onProgress?.({ file, received, total, done: false });
    const web = (place: PlaceName, url: string): Origin[] => {
      const get = (into: string, brief: boolean): Promise<void> =>
        this.transfer({ url, sha256, into, progress }, brief);
      return offline ? [] : [{ label: `${place} ${url}`, get }];
    };
    const fromApt = (from: NonNullable<Pin['apt']>): Origin => ({
      label: `apt ${from.name}/${from.suite}`,
      get: (into) => this.apt.get({ ...from, file, sha256, into, progress }),
    });
    // The second name of each mirror lets a copy of a download folder serve as one.
    const byPlace: Record<PlaceName, Origin[]> = {
      mirror: [
        ...mirrors.flatMap((mirror) =>
          isUrl(mirror)
            ? [encodeURIComponent(file), `sha256/${sha256}`].flatMap((name) => web('mirror', under(mirror, name)))
            : [mirrorFolder(mirror, [file, join('sha256', sha256)])],
        ),
        ...pin.urls.flatMap((url) => onDebianMirror(url, debianMirror)).flatMap((url) => web('mirror', url)),
      ],
      apt: apt && !offline ? [fromApt(apt)] : [],
      url: pin.urls.flatMap((url) => web('url', url)),
      snapshot: snapshot ? web('snapshot', under(snapshotArchive, `file/${snapshot}`)) : [],
    };
    const allowed = Object.entries(byPlace).filter(([place]) => places.includes(place as PlaceName));
    return [...(offline ? [] : (caches?.(pin) ?? [])), ...allowed.flatMap(([, origins]) => origins)];
  }

  private describeFailure(pin: Pin, misses: string[]): string {
    const { offline, places } = this.options;
    const limit = offline
      ? 'This run is offline: run "embtk-docker fetch" with a network first.'
      : places.length < 4
        ? `EMBTK_FETCH_FROM allows only ${places.join(', ')}.`
        : 'Check the network, the proxy settings and the source\'s "url" and "sha256".';
    return [
      `Cannot get ${pin.file} (sha256 ${pin.sha256}).`,
      ...misses.map((miss) => `  ${miss.replaceAll('\n', '\n    ')}`),
      `${limit} If you have the file, put it in a folder and name that in EMBTK_MIRRORS.`,
    ].join('\n');
  }
}

function under(base: string, name: string): string {
  return base.replace(/\/*(\?.*)?$/, (_, query: string = '') => `/${name}${query}`);
}

function mirrorFolder(mirror: string, names: string[]): Origin {
  return {
    label: `mirror ${mirror}`,
    async get(into) {
      const folder = mirror.startsWith('file://') ? fileURLToPath(mirror) : mirror;
      // The hash comes first: two sources may share a name such as v1.0.tar.gz.
      const found = names.map((name) => join(folder, name)).findLast((path) => existsSync(path));
      if (!found) throw new Error(existsSync(folder) ? 'it has no such file' : 'there is no such folder');
      await copyFile(found, into, constants.COPYFILE_FICLONE);
    },
  };
}

async function isWebPage(file: string): Promise<boolean> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(512)).finally(() => handle.close());
  return /<(!doctype )?html/i.test(buffer.toString('latin1'));
}

async function checkHash(file: string, sha256: string): Promise<void> {
  const found = await digestOfFile(file);
  if (found === sha256) return;
  const what = (await isWebPage(file)) ? 'a web page' : `${(await stat(file)).size} bytes`;
  throw new Error(`wrong hash: it gave ${what} with sha256 ${found}`);
}

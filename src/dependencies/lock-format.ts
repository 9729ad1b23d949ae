import type { Tree } from '../archives/text-tree.js';
import type { Pin } from '../recipe/pin.js';
import type { Downloads, Terms } from '../sources/downloads.js';

/** A library that is compiled into a package, and that the package's own lock names. */
export interface Dependency {
  name: string;
  version: string;
  /** Its package URL, by which scanners know it. */
  purl: string;
  /** Of its archive, if the lock has that. */
  sha256?: string;
}

/** What asking a registry takes. `env` has the user's settings for the language's own tool. */
export interface Network {
  env: NodeJS.ProcessEnv;
  downloads: Downloads;
}

/** A file that the language's tool would download. */
export interface LockedFile {
  /** Under /build/dependencies. */
  path: string;
  /** Its name in messages, and its line in the lock. */
  title: string;
  line: number;
  pin: Omit<Pin, 'urls'>;
  hash?: Terms['hash'];
  /** Called only for a file that is not in the download cache. It throws the reason why no registry can be asked. */
  locate(network: Network): Promise<{ urls: string[] } & Pick<Terms, 'headers' | 'isFinal'>>;
}

export interface Lock {
  /** Its path in the source. */
  path: string;
  dependencies: Dependency[];
  /** None when the source holds its dependencies. */
  files: LockedFile[];
  /** More files for /build/dependencies, by path. */
  texts: Record<string, string>;
}

/** All that is known of one language's lock and registries. What `read` gives depends on the source alone. */
export interface LockFormat {
  /** The files of a source whose text it needs. */
  reads: RegExp;
  /** `folder` is where in the source the build starts. Throws a LockFault. */
  read(source: Tree, folder: string): Lock;
  /** What to try when a download fails. */
  advice: string;
}

/** A mistake in a file of the source. With no line, the file is missing. */
export class LockFault extends Error {
  constructor(
    message: string,
    readonly path?: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

/** The starts of the paths in a folder and in each above it: "a/b/", "a/" and "". */
export function upFrom(folder: string): string[] {
  const names = folder.split('/').filter((name) => name && name !== '.');
  return [...names.map((_, index) => `${names.slice(0, names.length - index).join('/')}/`), ''];
}

export const isRegistryUrl = (url: string): boolean => /^https?:\/\//i.test(url) && URL.canParse(url);

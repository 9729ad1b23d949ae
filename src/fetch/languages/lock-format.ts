import { posix } from 'node:path';
import type { Tree } from '../../formats/text-tree.js';
import type { Pin } from '../../load/recipe/pin.js';
import type { VersionKey } from '../../load/recipe/recipe.js';
import type { Downloads, FetchOverrides } from '../downloads.js';

/** A library that is compiled into a package, and that the package's own lock names. */
export interface Dependency {
  name: string;
  version: string;
  /** Its package URL, by which scanners know it. */
  purl: string;
  /** Of its archive, if the lock has that. */
  sha256?: string;
}

/** What is needed to query a registry. `env` has the user's settings for the language's own tool. */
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
  hash?: FetchOverrides['hash'];
  /** As `locate`, but also offline: folders of this machine that the user's settings name as having the file. */
  folders?(env: NodeJS.ProcessEnv): Promise<string[]>;
  /** Called only for a file that is not in the download cache. It throws the reason why no registry can be asked. */
  locate(network: Network): Promise<{ urls: string[] } & Pick<FetchOverrides, 'headers' | 'isFinal'>>;
}

/** Returns the path of a verified copy of a file, or undefined if it cannot be fetched now. */
export type Obtain = (file: LockedFile) => Promise<string | undefined>;

/** A line of a file in the source. */
interface Line {
  path: string;
  line: number;
}

/** A file or folder that a project's settings name. `leadsTo` is absolute, or from the top of the source. */
export type NamedPath = Line & { written: string; leadsTo: string };

/** The oldest compiler that a module or crate accepts. */
export type CompilerRequirement = Line & { by: string; version: string };

export interface Lock {
  /** Its path in the source. */
  path: string;
  /** This may fetch files, since which entries of the lock are used can depend on their content. */
  dependencies(obtain: Obtain): Promise<Dependency[]>;
  /** None when the source holds its dependencies. */
  files(obtain: Obtain): Promise<LockedFile[]>;
  /** The compiler versions required by the parts that a build with these arguments will certainly compile. */
  compilerRequirements(obtain: Obtain, args: string[]): Promise<CompilerRequirement[]>;
  paths: NamedPath[];
  /**
   * A setting by which a build by hand uses other code than the stage, such as go.work, and the variable that turns it
   * off.
   */
  override?: Line & { message: string; variable: string };
  /** More files for /build/dependencies, by path. */
  texts: Record<string, string>;
}

/** All that is known of one language's lock and registries. What `read` gives depends on the source alone. */
export interface LockFormat {
  /** The files of a source whose text it needs. */
  reads: RegExp;
  /** `folder` is where in the source the build starts. Throws a LockFault. */
  read(source: Tree, folder: string): Lock;
  /** Its key under `toolchain`, and its name in messages. */
  compiler: { key: VersionKey; title: string };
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

/** Where a path leads that is written in a folder of the source. */
export const pathFrom = (folder: string, written: string): string =>
  posix.isAbsolute(written) ? posix.normalize(written) : posix.join(folder, written);

export const isRegistryUrl = (url: string): boolean => /^https?:\/\//i.test(url) && URL.canParse(url);

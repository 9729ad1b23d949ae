import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { posix } from 'node:path';
import { debianArchive } from '../catalogue/host-image.js';
import { compareDebianVersions } from '../recipe/debian-version.js';
import type { PinRequest } from '../recipe/download.js';
import { type Apt, sourceFiles } from './apt.js';
import { type Area, type Paragraph, suitesOf } from './apt-index.js';

export type DebianRequest = Extract<PinRequest, { kind: 'debian' }>;

/** A file that an index lists. */
export interface DebianFile extends Area {
  version: string;
  url: string;
  sha256: string;
}

const securityArchive = 'https://security.debian.org/debian-security/';

const namesOfPart = {
  // The second is a package that is Debian's own.
  source: /\.orig\.tar\.\w+$|^(?!.*\.(orig-[\w-]+|debian)\.tar).*\.tar\.\w+$/,
  patches: /\.(debian\.tar|diff)\.\w+$/,
  binary: /\.deb$/,
};

function filesOf(paragraph: Paragraph): { path: string; sha256: string }[] {
  const { Filename: path, SHA256: sha256, Directory } = paragraph;
  if (path && sha256) return [{ path, sha256 }];
  return sourceFiles(paragraph).map((each) => ({ path: `${Directory}/${each.file}`, sha256: each.sha256 }));
}

/** The newest first. Where several list one file, the release itself leads, since its pool keeps files longest. */
function inOrder(files: DebianFile[], release: string): DebianFile[] {
  const newestFirst = files.toSorted((a, b) => compareDebianVersions(b.version, a.version));
  return [...new Set(newestFirst.map(({ sha256 }) => sha256))].flatMap((hash) =>
    newestFirst
      .filter(({ sha256 }) => sha256 === hash)
      .sort((a, b) => Number(b.suite === release) - Number(a.suite === release)),
  );
}

/**
 * The request's file in each version of its package, the newest first. An index of updates that cannot be read is told
 * to `warn`.
 */
export async function listedFiles(
  apt: Apt,
  { name, part, suite, component: asked }: DebianRequest & { suite: string },
  warn: (error: unknown, suite: string) => void,
): Promise<DebianFile[]> {
  for (const component of await apt.components(asked)) {
    const inSuite = async (each: string): Promise<DebianFile[]> => {
      const index = apt.index(each, part === 'binary' ? 'deb' : 'deb-src', component);
      await index.refresh();
      const archive = each.endsWith('-security') ? securityArchive : debianArchive;
      return (await index.show([name])).flatMap((paragraph) =>
        filesOf(paragraph)
          .filter(({ path }) => namesOfPart[part].test(posix.basename(path)))
          .map(({ path, sha256 }) => ({
            suite: each,
            component,
            version: paragraph.Version ?? '',
            url: archive + path,
            sha256,
          })),
      );
    };
    const lists = suitesOf(suite).map((each) =>
      each === suite ? inSuite(each) : inSuite(each).catch((error: unknown) => (warn(error, each), [])),
    );
    const files = (await Promise.all(lists)).flat();
    if (files.length > 0) return inOrder(files, suite);
  }
  return [];
}

/** A file's address in the snapshot archive is its SHA-1, which Debian's indexes no longer list. */
export async function sha1OfFile(file: string): Promise<string> {
  const hash = createHash('sha1');
  for await (const chunk of createReadStream(file)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

// A test writes its manifest into a folder that is gone when it ends. A copy in the record lets its stage keys be worked
// out again later, with no test run and nothing built.
import { isUtf8 } from 'node:buffer';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { holdsPrivateKey } from '../../dist/base/text/private-keys.js';

export interface SavedProject {
  /** A path among `files`, or in the checkout if there are none. */
  manifest: string;
  files?: Record<string, string>;
}

const mostBytes = 64 << 10;
const marks = { folder: '<project>', root: '<checkout>' };

/** Output folders are left out. Undefined if the folder is large, or holds anything but text files. */
function textsIn(folder: string): Map<string, string> | undefined {
  const texts = new Map<string, string>();
  const folders = [folder];
  let bytes = 0;
  for (const parent of folders) {
    for (const entry of readdirSync(parent, { withFileTypes: true })) {
      const path = join(parent, entry.name);
      if (entry.isDirectory()) {
        if (entry.name !== 'generated') folders.push(path);
        continue;
      }
      if (!entry.isFile() || (bytes += statSync(path).size) > mostBytes) return undefined;
      const content = readFileSync(path);
      if (!isUtf8(content) || holdsPrivateKey(content)) return undefined;
      texts.set(relative(folder, path), String(content));
    }
  }
  return texts;
}

/** Undefined if the project has no place in a committed file, as when it names another folder of this machine. */
export function saveProject(manifest: string, root: string): SavedProject | undefined {
  if (manifest.startsWith(`${root}/`)) return { manifest: relative(root, manifest) };
  const folder = dirname(manifest);
  const texts = textsIn(folder);
  if (!texts) return undefined;
  const files = [...texts].map(([name, text]): [string, string] => [
    name,
    text.replaceAll(folder, marks.folder).replaceAll(root, marks.root),
  ]);
  const ofThisMachine = [`${homedir()}/`, join(tmpdir(), 'embtk-'), '/var/tmp/embtk-'];
  if (files.some(([, text]) => ofThisMachine.some((path) => text.includes(path)))) return undefined;
  return { manifest: basename(manifest), files: Object.fromEntries(files) };
}

/** Lends the path of the project's manifest. */
export async function withProject<T>(
  { manifest, files }: SavedProject,
  root: string,
  use: (manifest: string) => Promise<T>,
): Promise<T> {
  if (!files) return use(join(root, manifest));
  const folder = mkdtempSync(join(tmpdir(), 'embtk-saved-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text.replaceAll(marks.folder, folder).replaceAll(marks.root, root));
    }
    return await use(join(folder, manifest));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { firmware } from './firmware.js';
import { folderWith } from './folders.js';
import { sharedDownloads } from './tiny-project.js';

export const key = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
const code = randomUUID();
export const token = `it's $a "token" ${code}\n`;
/** Parts of the two secrets that no quoting changes. */
export const traces = [key.split('\n')[1], code];

export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => statSync(file).isFile());

/** The files that hold any of `sought`, even inside gzip. */
export function filesHolding(files, sought = traces) {
  return files.filter((file) => {
    const stored = readFileSync(file);
    const bytes = stored[0] === 0x1f && stored[1] === 0x8b ? gunzipSync(stored) : stored;
    return sought.some((trace) => bytes.includes(trace));
  });
}

/** A package that prints its two secrets, leaves them lying about, and installs their hashes. Its key is in its source folder. */
export function signingProject(more = '', { packages = {}, ...keys } = {}) {
  const app = {
    compiler: 'none',
    source: { path: './source' },
    secrets: { KEY: { file: './source/release.pem' }, TOKEN: { env: 'RELEASE_TOKEN' } },
    script: `cat "$KEY"; echo "token: $TOKEN"
      { sha256sum <"$KEY"; printf %s "$TOKEN" | sha256sum; stat -c %a "$KEY"; ls; } >"$DESTDIR/signature"
      for folder in . /tmp "$HOME"; do mkdir -p "$folder"; { cat "$KEY"; echo "$TOKEN"; } >"$folder/left"; done
      ${more}`,
  };
  const manifest = firmware(
    { packages: { app, ...packages }, ...keys },
    { 'source/COPYING': 'Ours\n', 'source/release.pem': key },
  );
  const cache = join(folderWith(), 'cache');
  const env = { EMBTK_CACHE_DIR: cache, EMBTK_DOWNLOAD_DIR: sharedDownloads, RELEASE_TOKEN: token };
  return { manifest, cache, env };
}

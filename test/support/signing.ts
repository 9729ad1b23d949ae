import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { firmware } from './firmware.js';
import { folderWith } from './folders.js';
import { sharedDownloads } from './tiny-project.js';

export const key = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
export const token = `it's $a "token" 51f3\n`;
/** Parts of the two secrets that no quoting changes. */
export const traces = [key.split('\n')[1], '51f3\n'];

/** A package that prints its two secrets and installs their hashes. Its key lies in its own source folder. */
export function signingProject(more = '') {
  const app = {
    compiler: 'none',
    source: { path: './source' },
    secrets: { KEY: { file: './source/release.pem' }, TOKEN: { env: 'RELEASE_TOKEN' } },
    script: `cat "$KEY"; echo "token: $TOKEN"
      { sha256sum <"$KEY"; printf %s "$TOKEN" | sha256sum; stat -c %a "$KEY"; ls; } >"$DESTDIR/signature"
      ${more}`,
  };
  const manifest = firmware({ packages: { app } }, { 'source/COPYING': 'Ours\n', 'source/release.pem': key });
  const cache = join(folderWith(), 'cache');
  const env = { EMBTK_CACHE_DIR: cache, EMBTK_DOWNLOAD_DIR: sharedDownloads, RELEASE_TOKEN: token };
  return { manifest, cache, env };
}

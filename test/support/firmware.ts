import { join } from 'node:path';
import { stringify } from 'yaml';
import { folderWith } from './folders.js';

/** Writes a manifest for the quick start's toolchain, with these keys and these files beside it. */
export function firmware(keys, files = {}) {
  const manifest = {
    name: 'board',
    target: { cpu: 'cortex-a9', hardening: 'full' },
    toolchain: { compiler: 'clang', libc: 'musl', languages: ['c', 'c++'] },
    ...keys,
  };
  return join(folderWith({ 'manifest.yaml': stringify(manifest), ...files }), 'manifest.yaml');
}

/** A recipe whose script runs in $DESTDIR. */
export const installing = (script, keys = {}) => ({ build: 'script', script: `cd "$DESTDIR"\n${script}`, ...keys });

import { tarball } from './debian-archive.js';

/**
 * A source package for `debianMirror`. `patches` are the names in its series, and `changes` its changelog's entries as
 * `{ version: text }`, the newest first.
 */
export function sourcePackage(name, version, patches = [], changes = {}) {
  const bare = version.replace(/^\d+:/, '');
  const upstream = bare.replace(/-[^-]*$/, '');
  const log = Object.entries(changes).map(([each, text]) => `${name} (${each}) trixie; urgency=low\n\n  * ${text}\n\n`);
  const debian = {
    'debian/changelog': log.join(''),
    'debian/control': `Source: ${name}\nVersion: ${version}\n`,
    'debian/patches/series': patches.map((each) => `${each}\n`).join(''),
    ...Object.fromEntries(patches.map((each) => [`debian/patches/${each}`, '--- a/x\n+++ b/x\n'])),
  };
  return {
    Package: name,
    Version: version,
    files: {
      [`${name}_${upstream}.orig.tar.gz`]: `${name} ${upstream}`,
      [`${name}_${bare}.debian.tar.xz`]: tarball(debian, 'xz'),
    },
  };
}
